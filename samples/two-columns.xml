<?xml version="1.0" encoding="UTF-8"?>
<alto xmlns="http://www.loc.gov/standards/alto/ns-v3#" xmlns:xlink="http://www.w3.org/1999/xlink" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.loc.gov/standards/alto/ns-v3# http://www.loc.gov/alto/v3/alto-3-0.xsd">
	<Description>
		<MeasurementUnit>pixel</MeasurementUnit>
		<sourceImageInformation>
			<fileName>two-columns.png</fileName>
		</sourceImageInformation>
		<OCRProcessing ID="OCR_0">
			<ocrProcessingStep>
				<processingSoftware>
					<softwareName>tesseract 5.3.0</softwareName>
				</processingSoftware>
			</ocrProcessingStep>
		</OCRProcessing>
	</Description>
	<Layout>
		<Page WIDTH="2481" HEIGHT="3507" PHYSICAL_IMG_NR="0" ID="page_0">
			<PrintSpace HPOS="0" VPOS="0" WIDTH="2481" HEIGHT="3507">
				<ComposedBlock ID="cblock_0" HPOS="821" VPOS="259" WIDTH="851" HEIGHT="73">
					<TextBlock ID="block_0" HPOS="821" VPOS="259" WIDTH="851" HEIGHT="73">
						<TextLine ID="line_0" HPOS="821" VPOS="259" WIDTH="851" HEIGHT="73">
							<String ID="string_0" HPOS="821" VPOS="262" WIDTH="268" HEIGHT="70" WC="0.96" CONTENT="Notes"/><SP WIDTH="33" VPOS="262" HPOS="1089"/>
							<String ID="string_1" HPOS="1122" VPOS="259" WIDTH="129" HEIGHT="73" WC="0.96" CONTENT="for"/><SP WIDTH="37" VPOS="259" HPOS="1251"/>
							<String ID="string_2" HPOS="1288" VPOS="259" WIDTH="384" HEIGHT="73" WC="0.95" CONTENT="Readers"/>
						</TextLine>
					</TextBlock>
				</ComposedBlock>
				<ComposedBlock ID="cblock_1" HPOS="240" VPOS="459" WIDTH="953" HEIGHT="2677">
					<TextBlock ID="block_1" HPOS="240" VPOS="459" WIDTH="953" HEIGHT="386">
						<TextLine ID="line_1" HPOS="315" VPOS="459" WIDTH="878" HEIGHT="42">
							<String ID="string_3" HPOS="315" VPOS="461" WIDTH="33" HEIGHT="30" WC="0.96" CONTENT="A"/><SP WIDTH="15" VPOS="461" HPOS="348"/>
							<String ID="string_4" HPOS="363" VPOS="459" WIDTH="114" HEIGHT="32" WC="0.96" CONTENT="reader"/><SP WIDTH="14" VPOS="459" HPOS="477"/>
							<String ID="string_5" HPOS="491" VPOS="459" WIDTH="77" HEIGHT="32" WC="0.96" CONTENT="who"/><SP WIDTH="16" VPOS="459" HPOS="568"/>
							<String ID="string_6" HPOS="584" VPOS="465" WIDTH="90" HEIGHT="26" WC="0.96" CONTENT="turns"/><SP WIDTH="16" VPOS="465" HPOS="674"/>
							<String ID="string_7" HPOS="690" VPOS="459" WIDTH="55" HEIGHT="32" WC="0.96" CONTENT="the"/><SP WIDTH="17" VPOS="459" HPOS="745"/>
							<String ID="string_8" HPOS="762" VPOS="468" WIDTH="101" HEIGHT="33" WC="0.96" CONTENT="pages"/><SP WIDTH="16" VPOS="468" HPOS="863"/>
							<String ID="string_9" HPOS="879" VPOS="459" WIDTH="103" HEIGHT="42" WC="0.96" CONTENT="today"/><SP WIDTH="16" VPOS="459" HPOS="982"/>
							<String ID="string_10" HPOS="998" VPOS="470" WIDTH="60" HEIGHT="21" WC="0.95" CONTENT="can"/><SP WIDTH="16" VPOS="470" HPOS="1058"/>
							<String ID="string_11" HPOS="1074" VPOS="459" WIDTH="119" HEIGHT="32" WC="0.96" CONTENT="follow"/>
						</TextLine>
						<TextLine ID="line_2" HPOS="240" VPOS="516" WIDTH="950" HEIGHT="32">
							<String ID="string_12" HPOS="240" VPOS="516" WIDTH="55" HEIGHT="32" WC="0.96" CONTENT="the"/><SP WIDTH="14" VPOS="516" HPOS="295"/>
							<String ID="string_13" HPOS="309" VPOS="516" WIDTH="91" HEIGHT="32" WC="0.96" CONTENT="trade"/><SP WIDTH="16" VPOS="516" HPOS="400"/>
							<String ID="string_14" HPOS="416" VPOS="516" WIDTH="36" HEIGHT="32" WC="0.96" CONTENT="of"/><SP WIDTH="14" VPOS="516" HPOS="452"/>
							<String ID="string_15" HPOS="466" VPOS="516" WIDTH="55" HEIGHT="32" WC="0.96" CONTENT="the"/><SP WIDTH="14" VPOS="516" HPOS="521"/>
							<String ID="string_16" HPOS="535" VPOS="516" WIDTH="111" HEIGHT="32" WC="0.96" CONTENT="whole"/><SP WIDTH="17" VPOS="516" HPOS="646"/>
							<String ID="string_17" HPOS="663" VPOS="522" WIDTH="92" HEIGHT="26" WC="0.96" CONTENT="coast"/><SP WIDTH="14" VPOS="522" HPOS="755"/>
							<String ID="string_18" HPOS="769" VPOS="516" WIDTH="88" HEIGHT="32" WC="0.96" CONTENT="from"/><SP WIDTH="16" VPOS="516" HPOS="857"/>
							<String ID="string_19" HPOS="873" VPOS="527" WIDTH="63" HEIGHT="21" WC="0.96" CONTENT="one"/><SP WIDTH="16" VPOS="527" HPOS="936"/>
							<String ID="string_20" HPOS="952" VPOS="527" WIDTH="120" HEIGHT="21" WC="0.96" CONTENT="season"/><SP WIDTH="14" VPOS="527" HPOS="1072"/>
							<String ID="string_21" HPOS="1086" VPOS="522" WIDTH="34" HEIGHT="26" WC="0.96" CONTENT="to"/><SP WIDTH="15" VPOS="522" HPOS="1120"/>
							<String ID="string_22" HPOS="1135" VPOS="516" WIDTH="55" HEIGHT="32" WC="0.96" CONTENT="the"/>
						</TextLine>
						<TextLine ID="line_3" HPOS="241" VPOS="574" WIDTH="948" HEIGHT="42">
							<String ID="string_23" HPOS="241" VPOS="580" WIDTH="86" HEIGHT="26" WC="0.96" CONTENT="next."/><SP WIDTH="24" VPOS="580" HPOS="327"/>
							<String ID="string_24" HPOS="351" VPOS="576" WIDTH="61" HEIGHT="30" WC="0.96" CONTENT="His"/><SP WIDTH="23" VPOS="576" HPOS="412"/>
							<String ID="string_25" HPOS="435" VPOS="574" WIDTH="124" HEIGHT="42" WC="0.96" CONTENT="figures"/><SP WIDTH="24" VPOS="574" HPOS="559"/>
							<String ID="string_26" HPOS="583" VPOS="585" WIDTH="53" HEIGHT="21" WC="0.96" CONTENT="are"/><SP WIDTH="22" VPOS="585" HPOS="636"/>
							<String ID="string_27" HPOS="658" VPOS="574" WIDTH="67" HEIGHT="32" WC="0.96" CONTENT="still"/><SP WIDTH="21" VPOS="574" HPOS="725"/>
							<String ID="string_28" HPOS="746" VPOS="574" WIDTH="82" HEIGHT="32" WC="0.96" CONTENT="used"/><SP WIDTH="21" VPOS="574" HPOS="828"/>
							<String ID="string_29" HPOS="849" VPOS="574" WIDTH="46" HEIGHT="42" WC="0.96" CONTENT="by"/><SP WIDTH="19" VPOS="574" HPOS="895"/>
							<String ID="string_30" HPOS="914" VPOS="574" WIDTH="55" HEIGHT="32" WC="0.96" CONTENT="the"/><SP WIDTH="22" VPOS="574" HPOS="969"/>
							<String ID="string_31" HPOS="991" VPOS="574" WIDTH="99" HEIGHT="42" WC="0.96" CONTENT="pilots"/><SP WIDTH="22" VPOS="574" HPOS="1090"/>
							<String ID="string_32" HPOS="1112" VPOS="574" WIDTH="77" HEIGHT="32" WC="0.96" CONTENT="who"/>
						</TextLine>
						<TextLine ID="line_4" HPOS="240" VPOS="631" WIDTH="951" HEIGHT="42">
							<String ID="string_33" HPOS="240" VPOS="631" WIDTH="96" HEIGHT="42" WC="0.94" CONTENT="bring"/><SP WIDTH="31" VPOS="631" HPOS="336"/>
							<String ID="string_34" HPOS="367" VPOS="631" WIDTH="95" HEIGHT="32" WC="0.96" CONTENT="boats"/><SP WIDTH="33" VPOS="631" HPOS="462"/>
							<String ID="string_35" HPOS="495" VPOS="633" WIDTH="68" HEIGHT="30" WC="0.95" CONTENT="into"/><SP WIDTH="32" VPOS="633" HPOS="563"/>
							<String ID="string_36" HPOS="595" VPOS="631" WIDTH="55" HEIGHT="32" WC="0.95" CONTENT="the"/><SP WIDTH="32" VPOS="631" HPOS="650"/>
							<String ID="string_37" HPOS="682" VPOS="633" WIDTH="92" HEIGHT="30" WC="0.95" CONTENT="river."/><SP WIDTH="34" VPOS="633" HPOS="774"/>
							<String ID="string_38" HPOS="808" VPOS="633" WIDTH="109" HEIGHT="30" WC="0.96" CONTENT="Prices"/><SP WIDTH="33" VPOS="633" HPOS="917"/>
							<String ID="string_39" HPOS="950" VPOS="642" WIDTH="74" HEIGHT="21" WC="0.94" CONTENT="rose"/><SP WIDTH="34" VPOS="642" HPOS="1024"/>
							<String ID="string_40" HPOS="1058" VPOS="631" WIDTH="133" HEIGHT="42" WC="0.94" CONTENT="sharply"/>
						</TextLine>
						<TextLine ID="line_5" HPOS="242" VPOS="688" WIDTH="949" HEIGHT="42">
							<String ID="string_41" HPOS="242" VPOS="688" WIDTH="117" HEIGHT="42" WC="0.96" CONTENT="during"/><SP WIDTH="13" VPOS="688" HPOS="359"/>
							<String ID="string_42" HPOS="372" VPOS="688" WIDTH="55" HEIGHT="32" WC="0.96" CONTENT="the"/><SP WIDTH="15" VPOS="688" HPOS="427"/>
							<String ID="string_43" HPOS="442" VPOS="688" WIDTH="80" HEIGHT="42" WC="0.96" CONTENT="long"/><SP WIDTH="14" VPOS="688" HPOS="522"/>
							<String ID="string_44" HPOS="536" VPOS="688" WIDTH="92" HEIGHT="39" WC="0.96" CONTENT="frost,"/><SP WIDTH="15" VPOS="688" HPOS="628"/>
							<String ID="string_45" HPOS="643" VPOS="688" WIDTH="99" HEIGHT="32" WC="0.96" CONTENT="when"/><SP WIDTH="14" VPOS="688" HPOS="742"/>
							<String ID="string_46" HPOS="756" VPOS="688" WIDTH="139" HEIGHT="42" WC="0.96" CONTENT="nothing"/><SP WIDTH="15" VPOS="688" HPOS="895"/>
							<String ID="string_47" HPOS="910" VPOS="688" WIDTH="99" HEIGHT="32" WC="0.95" CONTENT="could"/><SP WIDTH="15" VPOS="688" HPOS="1009"/>
							<String ID="string_48" HPOS="1024" VPOS="699" WIDTH="100" HEIGHT="21" WC="0.96" CONTENT="move"/><SP WIDTH="14" VPOS="699" HPOS="1124"/>
							<String ID="string_49" HPOS="1138" VPOS="688" WIDTH="53" HEIGHT="32" WC="0.96" CONTENT="for"/>
						</TextLine>
						<TextLine ID="line_6" HPOS="242" VPOS="745" WIDTH="948" HEIGHT="32">
							<String ID="string_50" HPOS="242" VPOS="745" WIDTH="117" HEIGHT="32" WC="0.96" CONTENT="eleven"/><SP WIDTH="33" VPOS="745" HPOS="359"/>
							<String ID="string_51" HPOS="392" VPOS="745" WIDTH="123" HEIGHT="32" WC="0.96" CONTENT="weeks."/><SP WIDTH="36" VPOS="745" HPOS="515"/>
							<String ID="string_52" HPOS="551" VPOS="745" WIDTH="69" HEIGHT="32" WC="0.96" CONTENT="The"/><SP WIDTH="35" VPOS="745" HPOS="620"/>
							<String ID="string_53" HPOS="655" VPOS="747" WIDTH="191" HEIGHT="30" WC="0.96" CONTENT="committee"/><SP WIDTH="33" VPOS="747" HPOS="846"/>
							<String ID="string_54" HPOS="879" VPOS="745" WIDTH="114" HEIGHT="32" WC="0.96" CONTENT="would"/><SP WIDTH="33" VPOS="745" HPOS="993"/>
							<String ID="string_55" HPOS="1026" VPOS="745" WIDTH="164" HEIGHT="32" WC="0.96" CONTENT="welcome"/>
						</TextLine>
						<TextLine ID="line_7" HPOS="241" VPOS="803" WIDTH="936" HEIGHT="42">
							<String ID="string_56" HPOS="241" VPOS="803" WIDTH="235" HEIGHT="42" WC="0.96" CONTENT="photographs,"/><SP WIDTH="16" VPOS="803" HPOS="476"/>
							<String ID="string_57" HPOS="492" VPOS="803" WIDTH="165" HEIGHT="42" WC="0.96" CONTENT="drawings"/><SP WIDTH="16" VPOS="803" HPOS="657"/>
							<String ID="string_58" HPOS="673" VPOS="803" WIDTH="63" HEIGHT="32" WC="0.96" CONTENT="and"/><SP WIDTH="13" VPOS="803" HPOS="736"/>
							<String ID="string_59" HPOS="749" VPOS="803" WIDTH="110" HEIGHT="32" WC="0.96" CONTENT="letters"/><SP WIDTH="14" VPOS="803" HPOS="859"/>
							<String ID="string_60" HPOS="873" VPOS="803" WIDTH="88" HEIGHT="32" WC="0.96" CONTENT="from"/><SP WIDTH="14" VPOS="803" HPOS="961"/>
							<String ID="string_61" HPOS="975" VPOS="814" WIDTH="65" HEIGHT="31" WC="0.96" CONTENT="any"/><SP WIDTH="12" VPOS="814" HPOS="1040"/>
							<String ID="string_62" HPOS="1052" VPOS="803" WIDTH="125" HEIGHT="42" WC="0.96" CONTENT="period."/>
						</TextLine>
					</TextBlock>
					<TextBlock ID="block_2" HPOS="240" VPOS="860" WIDTH="952" HEIGHT="386">
						<TextLine ID="line_8" HPOS="316" VPOS="860" WIDTH="875" HEIGHT="42">
							<String ID="string_63" HPOS="316" VPOS="860" WIDTH="103" HEIGHT="32" WC="0.95" CONTENT="Local"/><SP WIDTH="35" VPOS="860" HPOS="419"/>
							<String ID="string_64" HPOS="454" VPOS="860" WIDTH="135" HEIGHT="32" WC="0.96" CONTENT="schools"/><SP WIDTH="34" VPOS="860" HPOS="589"/>
							<String ID="string_65" HPOS="623" VPOS="860" WIDTH="86" HEIGHT="32" WC="0.96" CONTENT="have"/><SP WIDTH="36" VPOS="860" HPOS="709"/>
							<String ID="string_66" HPOS="745" VPOS="860" WIDTH="133" HEIGHT="42" WC="0.96" CONTENT="already"/><SP WIDTH="34" VPOS="860" HPOS="878"/>
							<String ID="string_67" HPOS="912" VPOS="860" WIDTH="82" HEIGHT="32" WC="0.96" CONTENT="used"/><SP WIDTH="34" VPOS="860" HPOS="994"/>
							<String ID="string_68" HPOS="1028" VPOS="860" WIDTH="55" HEIGHT="32" WC="0.81" CONTENT="the"/><SP WIDTH="35" VPOS="860" HPOS="1083"/>
							<String ID="string_69" HPOS="1118" VPOS="860" WIDTH="73" HEIGHT="32" WC="0.81" CONTENT="first"/>
						</TextLine>
						<TextLine ID="line_9" HPOS="241" VPOS="917" WIDTH="949" HEIGHT="42">
							<String ID="string_70" HPOS="241" VPOS="917" WIDTH="117" HEIGHT="32" WC="0.94" CONTENT="results"/><SP WIDTH="40" VPOS="917" HPOS="358"/>
							<String ID="string_71" HPOS="398" VPOS="919" WIDTH="33" HEIGHT="30" WC="0.94" CONTENT="in"/><SP WIDTH="38" VPOS="919" HPOS="431"/>
							<String ID="string_72" HPOS="469" VPOS="917" WIDTH="84" HEIGHT="32" WC="0.96" CONTENT="their"/><SP WIDTH="37" VPOS="917" HPOS="553"/>
							<String ID="string_73" HPOS="590" VPOS="917" WIDTH="127" HEIGHT="42" WC="0.96" CONTENT="history"/><SP WIDTH="38" VPOS="917" HPOS="717"/>
							<String ID="string_74" HPOS="755" VPOS="917" WIDTH="140" HEIGHT="32" WC="0.96" CONTENT="lessons."/><SP WIDTH="41" VPOS="917" HPOS="895"/>
							<String ID="string_75" HPOS="936" VPOS="917" WIDTH="105" HEIGHT="32" WC="0.96" CONTENT="There"/><SP WIDTH="39" VPOS="917" HPOS="1041"/>
							<String ID="string_76" HPOS="1080" VPOS="919" WIDTH="27" HEIGHT="30" WC="0.91" CONTENT="is"/><SP WIDTH="40" VPOS="919" HPOS="1107"/>
							<String ID="string_77" HPOS="1147" VPOS="928" WIDTH="43" HEIGHT="21" WC="0.91" CONTENT="no"/>
						</TextLine>
						<TextLine ID="line_10" HPOS="242" VPOS="975" WIDTH="946" HEIGHT="42">
							<String ID="string_78" HPOS="242" VPOS="975" WIDTH="165" HEIGHT="42" WC="0.96" CONTENT="complete"/><SP WIDTH="17" VPOS="975" HPOS="407"/>
							<String ID="string_79" HPOS="424" VPOS="975" WIDTH="55" HEIGHT="32" WC="0.96" CONTENT="list"/><SP WIDTH="16" VPOS="975" HPOS="479"/>
							<String ID="string_80" HPOS="495" VPOS="975" WIDTH="36" HEIGHT="32" WC="0.97" CONTENT="of"/><SP WIDTH="15" VPOS="975" HPOS="531"/>
							<String ID="string_81" HPOS="546" VPOS="975" WIDTH="55" HEIGHT="32" WC="0.96" CONTENT="the"/><SP WIDTH="17" VPOS="975" HPOS="601"/>
							<String ID="string_82" HPOS="618" VPOS="975" WIDTH="91" HEIGHT="42" WC="0.96" CONTENT="ships"/><SP WIDTH="16" VPOS="975" HPOS="709"/>
							<String ID="string_83" HPOS="725" VPOS="975" WIDTH="69" HEIGHT="32" WC="0.95" CONTENT="that"/><SP WIDTH="14" VPOS="975" HPOS="794"/>
							<String ID="string_84" HPOS="808" VPOS="986" WIDTH="88" HEIGHT="21" WC="0.96" CONTENT="were"/><SP WIDTH="17" VPOS="986" HPOS="896"/>
							<String ID="string_85" HPOS="913" VPOS="975" WIDTH="66" HEIGHT="32" WC="0.96" CONTENT="lost"/><SP WIDTH="16" VPOS="975" HPOS="979"/>
							<String ID="string_86" HPOS="995" VPOS="986" WIDTH="43" HEIGHT="21" WC="0.96" CONTENT="on"/><SP WIDTH="15" VPOS="986" HPOS="1038"/>
							<String ID="string_87" HPOS="1053" VPOS="975" WIDTH="55" HEIGHT="32" WC="0.96" CONTENT="the"/><SP WIDTH="15" VPOS="975" HPOS="1108"/>
							<String ID="string_88" HPOS="1123" VPOS="975" WIDTH="65" HEIGHT="32" WC="0.96" CONTENT="bar."/>
						</TextLine>
						<TextLine ID="line_11" HPOS="240" VPOS="1032" WIDTH="952" HEIGHT="42">
							<String ID="string_89" HPOS="240" VPOS="1034" WIDTH="33" HEIGHT="30" WC="0.95" CONTENT="A"/><SP WIDTH="16" VPOS="1034" HPOS="273"/>
							<String ID="string_90" HPOS="289" VPOS="1032" WIDTH="97" HEIGHT="32" WC="0.95" CONTENT="small"/><SP WIDTH="15" VPOS="1032" HPOS="386"/>
							<String ID="string_91" HPOS="401" VPOS="1043" WIDTH="154" HEIGHT="21" WC="0.96" CONTENT="museum"/><SP WIDTH="15" VPOS="1043" HPOS="555"/>
							<String ID="string_92" HPOS="570" VPOS="1043" WIDTH="78" HEIGHT="21" WC="0.96" CONTENT="now"/><SP WIDTH="16" VPOS="1043" HPOS="648"/>
							<String ID="string_93" HPOS="664" VPOS="1032" WIDTH="111" HEIGHT="32" WC="0.96" CONTENT="stands"/><SP WIDTH="15" VPOS="1032" HPOS="775"/>
							<String ID="string_94" HPOS="790" VPOS="1032" WIDTH="111" HEIGHT="32" WC="0.96" CONTENT="where"/><SP WIDTH="15" VPOS="1032" HPOS="901"/>
							<String ID="string_95" HPOS="916" VPOS="1032" WIDTH="55" HEIGHT="32" WC="0.96" CONTENT="the"/><SP WIDTH="16" VPOS="1032" HPOS="971"/>
							<String ID="string_96" HPOS="987" VPOS="1043" WIDTH="79" HEIGHT="31" WC="0.96" CONTENT="rope"/><SP WIDTH="15" VPOS="1043" HPOS="1066"/>
							<String ID="string_97" HPOS="1081" VPOS="1032" WIDTH="111" HEIGHT="32" WC="0.96" CONTENT="works"/>
						</TextLine>
						<TextLine ID="line_12" HPOS="241" VPOS="1089" WIDTH="949" HEIGHT="42">
							<String ID="string_98" HPOS="241" VPOS="1089" WIDTH="82" HEIGHT="32" WC="0.97" CONTENT="used"/><SP WIDTH="21" VPOS="1089" HPOS="323"/>
							<String ID="string_99" HPOS="344" VPOS="1095" WIDTH="34" HEIGHT="26" WC="0.96" CONTENT="to"/><SP WIDTH="22" VPOS="1095" HPOS="378"/>
							<String ID="string_100" HPOS="400" VPOS="1089" WIDTH="51" HEIGHT="32" WC="0.96" CONTENT="be."/><SP WIDTH="26" VPOS="1089" HPOS="451"/>
							<String ID="string_101" HPOS="477" VPOS="1091" WIDTH="101" HEIGHT="30" WC="0.96" CONTENT="Some"/><SP WIDTH="21" VPOS="1091" HPOS="578"/>
							<String ID="string_102" HPOS="599" VPOS="1089" WIDTH="154" HEIGHT="32" WC="0.96" CONTENT="volumes"/><SP WIDTH="21" VPOS="1089" HPOS="753"/>
							<String ID="string_103" HPOS="774" VPOS="1100" WIDTH="88" HEIGHT="21" WC="0.96" CONTENT="were"/><SP WIDTH="23" VPOS="1100" HPOS="862"/>
							<String ID="string_104" HPOS="885" VPOS="1089" WIDTH="163" HEIGHT="42" WC="0.96" CONTENT="damaged"/><SP WIDTH="21" VPOS="1089" HPOS="1048"/>
							<String ID="string_105" HPOS="1069" VPOS="1089" WIDTH="46" HEIGHT="42" WC="0.95" CONTENT="by"/><SP WIDTH="20" VPOS="1089" HPOS="1115"/>
							<String ID="string_106" HPOS="1135" VPOS="1089" WIDTH="55" HEIGHT="32" WC="0.96" CONTENT="the"/>
						</TextLine>
						<TextLine ID="line_13" HPOS="241" VPOS="1147" WIDTH="950" HEIGHT="42">
							<String ID="string_107" HPOS="241" VPOS="1147" WIDTH="95" HEIGHT="32" WC="0.96" CONTENT="flood"/><SP WIDTH="25" VPOS="1147" HPOS="336"/>
							<String ID="string_108" HPOS="361" VPOS="1147" WIDTH="63" HEIGHT="32" WC="0.96" CONTENT="and"/><SP WIDTH="24" VPOS="1147" HPOS="424"/>
							<String ID="string_109" HPOS="448" VPOS="1153" WIDTH="88" HEIGHT="26" WC="0.96" CONTENT="must"/><SP WIDTH="23" VPOS="1153" HPOS="536"/>
							<String ID="string_110" HPOS="559" VPOS="1147" WIDTH="73" HEIGHT="32" WC="0.96" CONTENT="first"/><SP WIDTH="21" VPOS="1147" HPOS="632"/>
							<String ID="string_111" HPOS="653" VPOS="1147" WIDTH="42" HEIGHT="32" WC="0.96" CONTENT="be"/><SP WIDTH="24" VPOS="1147" HPOS="695"/>
							<String ID="string_112" HPOS="719" VPOS="1147" WIDTH="158" HEIGHT="42" WC="0.96" CONTENT="repaired."/><SP WIDTH="25" VPOS="1147" HPOS="877"/>
							<String ID="string_113" HPOS="902" VPOS="1147" WIDTH="101" HEIGHT="32" WC="0.96" CONTENT="Work"/><SP WIDTH="22" VPOS="1147" HPOS="1003"/>
							<String ID="string_114" HPOS="1025" VPOS="1147" WIDTH="108" HEIGHT="42" WC="0.96" CONTENT="began"/><SP WIDTH="24" VPOS="1147" HPOS="1133"/>
							<String ID="string_115" HPOS="1157" VPOS="1149" WIDTH="34" HEIGHT="30" WC="0.96" CONTENT="in"/>
						</TextLine>
						<TextLine ID="line_14" HPOS="241" VPOS="1204" WIDTH="860" HEIGHT="42">
							<String ID="string_116" HPOS="241" VPOS="1204" WIDTH="118" HEIGHT="32" WC="0.96" CONTENT="March"/><SP WIDTH="15" VPOS="1204" HPOS="359"/>
							<String ID="string_117" HPOS="374" VPOS="1204" WIDTH="63" HEIGHT="32" WC="0.96" CONTENT="and"/><SP WIDTH="13" VPOS="1204" HPOS="437"/>
							<String ID="string_118" HPOS="450" VPOS="1206" WIDTH="28" HEIGHT="30" WC="0.96" CONTENT="is"/><SP WIDTH="16" VPOS="1206" HPOS="478"/>
							<String ID="string_119" HPOS="494" VPOS="1204" WIDTH="160" HEIGHT="42" WC="0.96" CONTENT="expected"/><SP WIDTH="13" VPOS="1204" HPOS="654"/>
							<String ID="string_120" HPOS="667" VPOS="1210" WIDTH="33" HEIGHT="26" WC="0.96" CONTENT="to"/><SP WIDTH="14" VPOS="1210" HPOS="700"/>
							<String ID="string_121" HPOS="714" VPOS="1204" WIDTH="75" HEIGHT="32" WC="0.96" CONTENT="take"/><SP WIDTH="15" VPOS="1204" HPOS="789"/>
							<String ID="string_122" HPOS="804" VPOS="1204" WIDTH="100" HEIGHT="32" WC="0.96" CONTENT="about"/><SP WIDTH="12" VPOS="1204" HPOS="904"/>
							<String ID="string_123" HPOS="916" VPOS="1210" WIDTH="67" HEIGHT="26" WC="0.96" CONTENT="two"/><SP WIDTH="14" VPOS="1210" HPOS="983"/>
							<String ID="string_124" HPOS="997" VPOS="1215" WIDTH="104" HEIGHT="31" WC="0.96" CONTENT="years."/>
						</TextLine>
					</TextBlock>
					<TextBlock ID="block_3" HPOS="240" VPOS="1261" WIDTH="951" HEIGHT="376">
						<TextLine ID="line_15" HPOS="315" VPOS="1261" WIDTH="876" HEIGHT="42">
							<String ID="string_125" HPOS="315" VPOS="1261" WIDTH="194" HEIGHT="32" WC="0.96" CONTENT="Volunteers"/><SP WIDTH="20" VPOS="1261" HPOS="509"/>
							<String ID="string_126" HPOS="529" VPOS="1267" WIDTH="89" HEIGHT="26" WC="0.96" CONTENT="meet"/><SP WIDTH="19" VPOS="1267" HPOS="618"/>
							<String ID="string_127" HPOS="637" VPOS="1272" WIDTH="43" HEIGHT="21" WC="0.96" CONTENT="on"/><SP WIDTH="18" VPOS="1272" HPOS="680"/>
							<String ID="string_128" HPOS="698" VPOS="1261" WIDTH="55" HEIGHT="32" WC="0.96" CONTENT="the"/><SP WIDTH="19" VPOS="1261" HPOS="753"/>
							<String ID="string_129" HPOS="772" VPOS="1261" WIDTH="74" HEIGHT="32" WC="0.96" CONTENT="first"/><SP WIDTH="18" VPOS="1261" HPOS="846"/>
							<String ID="string_130" HPOS="864" VPOS="1261" WIDTH="152" HEIGHT="42" WC="0.96" CONTENT="Monday"/><SP WIDTH="19" VPOS="1261" HPOS="1016"/>
							<String ID="string_131" HPOS="1035" VPOS="1261" WIDTH="36" HEIGHT="32" WC="0.96" CONTENT="of"/><SP WIDTH="20" VPOS="1261" HPOS="1071"/>
							<String ID="string_132" HPOS="1091" VPOS="1272" WIDTH="100" HEIGHT="31" WC="0.96" CONTENT="every"/>
						</TextLine>
						<TextLine ID="line_16" HPOS="241" VPOS="1318" WIDTH="950" HEIGHT="42">
							<String ID="string_133" HPOS="241" VPOS="1318" WIDTH="116" HEIGHT="32" WC="0.96" CONTENT="month"/><SP WIDTH="17" VPOS="1318" HPOS="357"/>
							<String ID="string_134" HPOS="374" VPOS="1324" WIDTH="34" HEIGHT="26" WC="0.96" CONTENT="to"/><SP WIDTH="20" VPOS="1324" HPOS="408"/>
							<String ID="string_135" HPOS="428" VPOS="1329" WIDTH="155" HEIGHT="31" WC="0.96" CONTENT="compare"/><SP WIDTH="18" VPOS="1329" HPOS="583"/>
							<String ID="string_136" HPOS="601" VPOS="1318" WIDTH="84" HEIGHT="32" WC="0.96" CONTENT="their"/><SP WIDTH="17" VPOS="1318" HPOS="685"/>
							<String ID="string_137" HPOS="702" VPOS="1324" WIDTH="104" HEIGHT="26" WC="0.96" CONTENT="notes."/><SP WIDTH="21" VPOS="1324" HPOS="806"/>
							<String ID="string_138" HPOS="827" VPOS="1318" WIDTH="133" HEIGHT="32" WC="0.96" CONTENT="Timber"/><SP WIDTH="18" VPOS="1318" HPOS="960"/>
							<String ID="string_139" HPOS="978" VPOS="1329" WIDTH="94" HEIGHT="21" WC="0.96" CONTENT="came"/><SP WIDTH="20" VPOS="1329" HPOS="1072"/>
							<String ID="string_140" HPOS="1092" VPOS="1318" WIDTH="99" HEIGHT="32" WC="0.96" CONTENT="down"/>
						</TextLine>
						<TextLine ID="line_17" HPOS="241" VPOS="1376" WIDTH="949" HEIGHT="42">
							<String ID="string_141" HPOS="241" VPOS="1376" WIDTH="88" HEIGHT="32" WC="0.96" CONTENT="from"/><SP WIDTH="15" VPOS="1376" HPOS="329"/>
							<String ID="string_142" HPOS="344" VPOS="1376" WIDTH="55" HEIGHT="32" WC="0.96" CONTENT="the"/><SP WIDTH="17" VPOS="1376" HPOS="399"/>
							<String ID="string_143" HPOS="416" VPOS="1376" WIDTH="95" HEIGHT="32" WC="0.96" CONTENT="north"/><SP WIDTH="16" VPOS="1376" HPOS="511"/>
							<String ID="string_144" HPOS="527" VPOS="1378" WIDTH="34" HEIGHT="30" WC="0.96" CONTENT="in"/><SP WIDTH="17" VPOS="1378" HPOS="561"/>
							<String ID="string_145" HPOS="578" VPOS="1378" WIDTH="122" HEIGHT="40" WC="0.96" CONTENT="spring,"/><SP WIDTH="19" VPOS="1378" HPOS="700"/>
							<String ID="string_146" HPOS="719" VPOS="1376" WIDTH="64" HEIGHT="32" WC="0.96" CONTENT="and"/><SP WIDTH="17" VPOS="1376" HPOS="783"/>
							<String ID="string_147" HPOS="800" VPOS="1378" WIDTH="92" HEIGHT="40" WC="0.96" CONTENT="grain"/><SP WIDTH="15" VPOS="1378" HPOS="892"/>
							<String ID="string_148" HPOS="907" VPOS="1382" WIDTH="90" HEIGHT="26" WC="0.96" CONTENT="went"/><SP WIDTH="16" VPOS="1382" HPOS="997"/>
							<String ID="string_149" HPOS="1013" VPOS="1382" WIDTH="57" HEIGHT="26" WC="0.96" CONTENT="out"/><SP WIDTH="16" VPOS="1382" HPOS="1070"/>
							<String ID="string_150" HPOS="1086" VPOS="1378" WIDTH="33" HEIGHT="30" WC="0.96" CONTENT="in"/><SP WIDTH="16" VPOS="1378" HPOS="1119"/>
							<String ID="string_151" HPOS="1135" VPOS="1376" WIDTH="55" HEIGHT="32" WC="0.96" CONTENT="the"/>
						</TextLine>
						<TextLine ID="line_18" HPOS="242" VPOS="1433" WIDTH="949" HEIGHT="42">
							<String ID="string_152" HPOS="242" VPOS="1439" WIDTH="144" HEIGHT="26" WC="0.96" CONTENT="autumn."/><SP WIDTH="21" VPOS="1439" HPOS="386"/>
							<String ID="string_153" HPOS="407" VPOS="1433" WIDTH="90" HEIGHT="32" WC="0.96" CONTENT="Each"/><SP WIDTH="18" VPOS="1433" HPOS="497"/>
							<String ID="string_154" HPOS="515" VPOS="1442" WIDTH="85" HEIGHT="33" WC="0.96" CONTENT="page"/><SP WIDTH="19" VPOS="1442" HPOS="600"/>
							<String ID="string_155" HPOS="619" VPOS="1435" WIDTH="28" HEIGHT="30" WC="0.96" CONTENT="is"/><SP WIDTH="19" VPOS="1435" HPOS="647"/>
							<String ID="string_156" HPOS="666" VPOS="1433" WIDTH="118" HEIGHT="42" WC="0.96" CONTENT="placed"/><SP WIDTH="19" VPOS="1433" HPOS="784"/>
							<String ID="string_157" HPOS="803" VPOS="1433" WIDTH="103" HEIGHT="32" WC="0.96" CONTENT="under"/><SP WIDTH="17" VPOS="1433" HPOS="906"/>
							<String ID="string_158" HPOS="923" VPOS="1433" WIDTH="55" HEIGHT="32" WC="0.96" CONTENT="the"/><SP WIDTH="20" VPOS="1433" HPOS="978"/>
							<String ID="string_159" HPOS="998" VPOS="1444" WIDTH="130" HEIGHT="21" WC="0.96" CONTENT="camera"/><SP WIDTH="17" VPOS="1444" HPOS="1128"/>
							<String ID="string_160" HPOS="1145" VPOS="1433" WIDTH="46" HEIGHT="42" WC="0.96" CONTENT="by"/>
						</TextLine>
						<TextLine ID="line_19" HPOS="240" VPOS="1490" WIDTH="951" HEIGHT="42">
							<String ID="string_161" HPOS="240" VPOS="1490" WIDTH="88" HEIGHT="32" WC="0.96" CONTENT="hand"/><SP WIDTH="22" VPOS="1490" HPOS="328"/>
							<String ID="string_162" HPOS="350" VPOS="1490" WIDTH="63" HEIGHT="32" WC="0.95" CONTENT="and"/><SP WIDTH="22" VPOS="1490" HPOS="413"/>
							<String ID="string_163" HPOS="435" VPOS="1490" WIDTH="148" HEIGHT="32" WC="0.96" CONTENT="checked"/><SP WIDTH="21" VPOS="1490" HPOS="583"/>
							<String ID="string_164" HPOS="604" VPOS="1501" WIDTH="43" HEIGHT="21" WC="0.95" CONTENT="on"/><SP WIDTH="20" VPOS="1501" HPOS="647"/>
							<String ID="string_165" HPOS="667" VPOS="1490" WIDTH="55" HEIGHT="32" WC="0.95" CONTENT="the"/><SP WIDTH="21" VPOS="1490" HPOS="722"/>
							<String ID="string_166" HPOS="743" VPOS="1501" WIDTH="124" HEIGHT="21" WC="0.95" CONTENT="screen."/><SP WIDTH="23" VPOS="1501" HPOS="867"/>
							<String ID="string_167" HPOS="890" VPOS="1490" WIDTH="69" HEIGHT="32" WC="0.96" CONTENT="The"/><SP WIDTH="21" VPOS="1490" HPOS="959"/>
							<String ID="string_168" HPOS="980" VPOS="1490" WIDTH="122" HEIGHT="42" WC="0.96" CONTENT="library"/><SP WIDTH="18" VPOS="1490" HPOS="1102"/>
							<String ID="string_169" HPOS="1120" VPOS="1490" WIDTH="71" HEIGHT="32" WC="0.96" CONTENT="will"/>
						</TextLine>
						<TextLine ID="line_20" HPOS="241" VPOS="1548" WIDTH="950" HEIGHT="42">
							<String ID="string_170" HPOS="241" VPOS="1548" WIDTH="97" HEIGHT="32" WC="0.96" CONTENT="make"/><SP WIDTH="18" VPOS="1548" HPOS="338"/>
							<String ID="string_171" HPOS="356" VPOS="1548" WIDTH="55" HEIGHT="32" WC="0.96" CONTENT="the"/><SP WIDTH="20" VPOS="1548" HPOS="411"/>
							<String ID="string_172" HPOS="431" VPOS="1550" WIDTH="113" HEIGHT="40" WC="0.96" CONTENT="copies"/><SP WIDTH="20" VPOS="1550" HPOS="544"/>
							<String ID="string_173" HPOS="564" VPOS="1548" WIDTH="163" HEIGHT="32" WC="0.96" CONTENT="available"/><SP WIDTH="18" VPOS="1548" HPOS="727"/>
							<String ID="string_174" HPOS="745" VPOS="1554" WIDTH="34" HEIGHT="26" WC="0.96" CONTENT="to"/><SP WIDTH="20" VPOS="1554" HPOS="779"/>
							<String ID="string_175" HPOS="799" VPOS="1559" WIDTH="129" HEIGHT="31" WC="0.96" CONTENT="anyone"/><SP WIDTH="18" VPOS="1559" HPOS="928"/>
							<String ID="string_176" HPOS="946" VPOS="1548" WIDTH="77" HEIGHT="32" WC="0.96" CONTENT="who"/><SP WIDTH="21" VPOS="1548" HPOS="1023"/>
							<String ID="string_177" HPOS="1044" VPOS="1548" WIDTH="75" HEIGHT="32" WC="0.96" CONTENT="asks"/><SP WIDTH="19" VPOS="1548" HPOS="1119"/>
							<String ID="string_178" HPOS="1138" VPOS="1548" WIDTH="53" HEIGHT="32" WC="0.96" CONTENT="for"/>
						</TextLine>
						<TextLine ID="line_21" HPOS="240" VPOS="1605" WIDTH="100" HEIGHT="32">
							<String ID="string_179" HPOS="240" VPOS="1605" WIDTH="100" HEIGHT="32" WC="0.96" CONTENT="them."/>
						</TextLine>
					</TextBlock>
					<TextBlock ID="block_4" HPOS="241" VPOS="1662" WIDTH="951" HEIGHT="271">
						<TextLine ID="line_22" HPOS="316" VPOS="1662" WIDTH="875" HEIGHT="42">
							<String ID="string_180" HPOS="316" VPOS="1662" WIDTH="69" HEIGHT="32" WC="0.96" CONTENT="The"/><SP WIDTH="25" VPOS="1662" HPOS="385"/>
							<String ID="string_181" HPOS="410" VPOS="1664" WIDTH="156" HEIGHT="40" WC="0.96" CONTENT="engineer"/><SP WIDTH="21" VPOS="1664" HPOS="566"/>
							<String ID="string_182" HPOS="587" VPOS="1662" WIDTH="77" HEIGHT="32" WC="0.96" CONTENT="who"/><SP WIDTH="23" VPOS="1662" HPOS="664"/>
							<String ID="string_183" HPOS="687" VPOS="1662" WIDTH="85" HEIGHT="32" WC="0.96" CONTENT="built"/><SP WIDTH="21" VPOS="1662" HPOS="772"/>
							<String ID="string_184" HPOS="793" VPOS="1662" WIDTH="54" HEIGHT="32" WC="0.96" CONTENT="the"/><SP WIDTH="24" VPOS="1662" HPOS="847"/>
							<String ID="string_185" HPOS="871" VPOS="1662" WIDTH="95" HEIGHT="32" WC="0.96" CONTENT="north"/><SP WIDTH="22" VPOS="1662" HPOS="966"/>
							<String ID="string_186" HPOS="988" VPOS="1662" WIDTH="78" HEIGHT="32" WC="0.95" CONTENT="wall"/><SP WIDTH="23" VPOS="1662" HPOS="1066"/>
							<String ID="string_187" HPOS="1089" VPOS="1662" WIDTH="61" HEIGHT="32" WC="0.95" CONTENT="left"/><SP WIDTH="23" VPOS="1662" HPOS="1150"/>
							<String ID="string_188" HPOS="1173" VPOS="1673" WIDTH="18" HEIGHT="21" WC="0.96" CONTENT="a"/>
						</TextLine>
						<TextLine ID="line_23" HPOS="242" VPOS="1719" WIDTH="948" HEIGHT="32">
							<String ID="string_189" HPOS="242" VPOS="1719" WIDTH="125" HEIGHT="32" WC="0.96" CONTENT="careful"/><SP WIDTH="27" VPOS="1719" HPOS="367"/>
							<String ID="string_190" HPOS="394" VPOS="1725" WIDTH="141" HEIGHT="26" WC="0.96" CONTENT="account"/><SP WIDTH="25" VPOS="1725" HPOS="535"/>
							<String ID="string_191" HPOS="560" VPOS="1719" WIDTH="36" HEIGHT="32" WC="0.96" CONTENT="of"/><SP WIDTH="25" VPOS="1719" HPOS="596"/>
							<String ID="string_192" HPOS="621" VPOS="1719" WIDTH="54" HEIGHT="32" WC="0.96" CONTENT="the"/><SP WIDTH="26" VPOS="1719" HPOS="675"/>
							<String ID="string_193" HPOS="701" VPOS="1719" WIDTH="95" HEIGHT="32" WC="0.96" CONTENT="tides."/><SP WIDTH="28" VPOS="1719" HPOS="796"/>
							<String ID="string_194" HPOS="824" VPOS="1719" WIDTH="69" HEIGHT="32" WC="0.96" CONTENT="The"/><SP WIDTH="25" VPOS="1719" HPOS="893"/>
							<String ID="string_195" HPOS="918" VPOS="1719" WIDTH="143" HEIGHT="32" WC="0.96" CONTENT="harbour"/><SP WIDTH="26" VPOS="1719" HPOS="1061"/>
							<String ID="string_196" HPOS="1087" VPOS="1719" WIDTH="103" HEIGHT="32" WC="0.96" CONTENT="office"/>
						</TextLine>
						<TextLine ID="line_24" HPOS="241" VPOS="1777" WIDTH="948" HEIGHT="42">
							<String ID="string_197" HPOS="241" VPOS="1777" WIDTH="78" HEIGHT="42" WC="0.96" CONTENT="kept"/><SP WIDTH="19" VPOS="1777" HPOS="319"/>
							<String ID="string_198" HPOS="338" VPOS="1779" WIDTH="41" HEIGHT="30" WC="0.96" CONTENT="its"/><SP WIDTH="21" VPOS="1779" HPOS="379"/>
							<String ID="string_199" HPOS="400" VPOS="1777" WIDTH="132" HEIGHT="32" WC="0.96" CONTENT="records"/><SP WIDTH="21" VPOS="1777" HPOS="532"/>
							<String ID="string_200" HPOS="553" VPOS="1779" WIDTH="34" HEIGHT="30" WC="0.96" CONTENT="in"/><SP WIDTH="21" VPOS="1779" HPOS="587"/>
							<String ID="string_201" HPOS="608" VPOS="1788" WIDTH="18" HEIGHT="21" WC="0.96" CONTENT="a"/><SP WIDTH="20" VPOS="1788" HPOS="626"/>
							<String ID="string_202" HPOS="646" VPOS="1777" WIDTH="59" HEIGHT="42" WC="0.96" CONTENT="dry"/><SP WIDTH="19" VPOS="1777" HPOS="705"/>
							<String ID="string_203" HPOS="724" VPOS="1788" WIDTH="96" HEIGHT="21" WC="0.96" CONTENT="room"/><SP WIDTH="20" VPOS="1788" HPOS="820"/>
							<String ID="string_204" HPOS="840" VPOS="1777" WIDTH="107" HEIGHT="32" WC="0.96" CONTENT="above"/><SP WIDTH="19" VPOS="1777" HPOS="947"/>
							<String ID="string_205" HPOS="966" VPOS="1777" WIDTH="55" HEIGHT="32" WC="0.96" CONTENT="the"/><SP WIDTH="21" VPOS="1777" HPOS="1021"/>
							<String ID="string_206" HPOS="1042" VPOS="1783" WIDTH="147" HEIGHT="26" WC="0.96" CONTENT="customs"/>
						</TextLine>
						<TextLine ID="line_25" HPOS="242" VPOS="1834" WIDTH="950" HEIGHT="42">
							<String ID="string_207" HPOS="242" VPOS="1834" WIDTH="90" HEIGHT="32" WC="0.96" CONTENT="shed."/><SP WIDTH="16" VPOS="1834" HPOS="332"/>
							<String ID="string_208" HPOS="348" VPOS="1834" WIDTH="69" HEIGHT="32" WC="0.95" CONTENT="The"/><SP WIDTH="14" VPOS="1834" HPOS="417"/>
							<String ID="string_209" HPOS="431" VPOS="1834" WIDTH="137" HEIGHT="42" WC="0.95" CONTENT="railway"/><SP WIDTH="13" VPOS="1834" HPOS="568"/>
							<String ID="string_210" HPOS="581" VPOS="1834" WIDTH="141" HEIGHT="32" WC="0.96" CONTENT="reached"/><SP WIDTH="12" VPOS="1834" HPOS="722"/>
							<String ID="string_211" HPOS="734" VPOS="1834" WIDTH="55" HEIGHT="32" WC="0.96" CONTENT="the"/><SP WIDTH="13" VPOS="1834" HPOS="789"/>
							<String ID="string_212" HPOS="802" VPOS="1840" WIDTH="91" HEIGHT="26" WC="0.96" CONTENT="town"/><SP WIDTH="14" VPOS="1840" HPOS="893"/>
							<String ID="string_213" HPOS="907" VPOS="1834" WIDTH="74" HEIGHT="39" WC="0.96" CONTENT="late,"/><SP WIDTH="16" VPOS="1834" HPOS="981"/>
							<String ID="string_214" HPOS="997" VPOS="1834" WIDTH="63" HEIGHT="32" WC="0.96" CONTENT="and"/><SP WIDTH="14" VPOS="1834" HPOS="1060"/>
							<String ID="string_215" HPOS="1074" VPOS="1836" WIDTH="25" HEIGHT="30" WC="0.96" CONTENT="it"/><SP WIDTH="11" VPOS="1836" HPOS="1099"/>
							<String ID="string_216" HPOS="1110" VPOS="1834" WIDTH="82" HEIGHT="32" WC="0.96" CONTENT="took"/>
						</TextLine>
						<TextLine ID="line_26" HPOS="241" VPOS="1891" WIDTH="711" HEIGHT="42">
							<String ID="string_217" HPOS="241" VPOS="1897" WIDTH="89" HEIGHT="26" WC="0.96" CONTENT="most"/><SP WIDTH="13" VPOS="1897" HPOS="330"/>
							<String ID="string_218" HPOS="343" VPOS="1891" WIDTH="36" HEIGHT="32" WC="0.96" CONTENT="of"/><SP WIDTH="12" VPOS="1891" HPOS="379"/>
							<String ID="string_219" HPOS="391" VPOS="1891" WIDTH="55" HEIGHT="32" WC="0.96" CONTENT="the"/><SP WIDTH="14" VPOS="1891" HPOS="446"/>
							<String ID="string_220" HPOS="460" VPOS="1891" WIDTH="74" HEIGHT="32" WC="0.96" CONTENT="coal"/><SP WIDTH="13" VPOS="1891" HPOS="534"/>
							<String ID="string_221" HPOS="547" VPOS="1891" WIDTH="90" HEIGHT="32" WC="0.96" CONTENT="trade"/><SP WIDTH="13" VPOS="1891" HPOS="637"/>
							<String ID="string_222" HPOS="650" VPOS="1891" WIDTH="117" HEIGHT="32" WC="0.96" CONTENT="within"/><SP WIDTH="12" VPOS="1891" HPOS="767"/>
							<String ID="string_223" HPOS="779" VPOS="1897" WIDTH="55" HEIGHT="26" WC="0.96" CONTENT="ten"/><SP WIDTH="14" VPOS="1897" HPOS="834"/>
							<String ID="string_224" HPOS="848" VPOS="1902" WIDTH="104" HEIGHT="31" WC="0.96" CONTENT="years."/>
						</TextLine>
					</TextBlock>
					<TextBlock ID="block_5" HPOS="240" VPOS="1949" WIDTH="951" HEIGHT="271">
						<TextLine ID="line_27" HPOS="316" VPOS="1949" WIDTH="874" HEIGHT="42">
							<String ID="string_225" HPOS="316" VPOS="1951" WIDTH="125" HEIGHT="30" WC="0.95" CONTENT="Letters"/><SP WIDTH="17" VPOS="1951" HPOS="441"/>
							<String ID="string_226" HPOS="458" VPOS="1949" WIDTH="88" HEIGHT="32" WC="0.95" CONTENT="from"/><SP WIDTH="15" VPOS="1949" HPOS="546"/>
							<String ID="string_227" HPOS="561" VPOS="1949" WIDTH="54" HEIGHT="32" WC="0.95" CONTENT="the"/><SP WIDTH="18" VPOS="1949" HPOS="615"/>
							<String ID="string_228" HPOS="633" VPOS="1960" WIDTH="129" HEIGHT="21" WC="0.95" CONTENT="owners"/><SP WIDTH="18" VPOS="1960" HPOS="762"/>
							<String ID="string_229" HPOS="780" VPOS="1949" WIDTH="91" HEIGHT="32" WC="0.96" CONTENT="often"/><SP WIDTH="18" VPOS="1949" HPOS="871"/>
							<String ID="string_230" HPOS="889" VPOS="1951" WIDTH="75" HEIGHT="40" WC="0.95" CONTENT="give"/><SP WIDTH="17" VPOS="1951" HPOS="964"/>
							<String ID="string_231" HPOS="981" VPOS="1960" WIDTH="92" HEIGHT="21" WC="0.96" CONTENT="more"/><SP WIDTH="18" VPOS="1960" HPOS="1073"/>
							<String ID="string_232" HPOS="1091" VPOS="1949" WIDTH="99" HEIGHT="32" WC="0.96" CONTENT="detail"/>
						</TextLine>
						<TextLine ID="line_28" HPOS="240" VPOS="2006" WIDTH="949" HEIGHT="42">
							<String ID="string_233" HPOS="240" VPOS="2006" WIDTH="78" HEIGHT="32" WC="0.93" CONTENT="than"/><SP WIDTH="33" VPOS="2006" HPOS="318"/>
							<String ID="string_234" HPOS="351" VPOS="2006" WIDTH="55" HEIGHT="32" WC="0.95" CONTENT="the"/><SP WIDTH="35" VPOS="2006" HPOS="406"/>
							<String ID="string_235" HPOS="441" VPOS="2006" WIDTH="129" HEIGHT="32" WC="0.95" CONTENT="official"/><SP WIDTH="34" VPOS="2006" HPOS="570"/>
							<String ID="string_236" HPOS="604" VPOS="2012" WIDTH="134" HEIGHT="36" WC="0.96" CONTENT="reports."/><SP WIDTH="38" VPOS="2012" HPOS="738"/>
							<String ID="string_237" HPOS="776" VPOS="2008" WIDTH="35" HEIGHT="30" WC="0.96" CONTENT="In"/><SP WIDTH="33" VPOS="2008" HPOS="811"/>
							<String ID="string_238" HPOS="844" VPOS="2008" WIDTH="117" HEIGHT="30" WC="0.96" CONTENT="winter"/><SP WIDTH="32" VPOS="2008" HPOS="961"/>
							<String ID="string_239" HPOS="993" VPOS="2006" WIDTH="55" HEIGHT="32" WC="0.96" CONTENT="the"/><SP WIDTH="35" VPOS="2006" HPOS="1048"/>
							<String ID="string_240" HPOS="1083" VPOS="2006" WIDTH="106" HEIGHT="32" WC="0.96" CONTENT="clerks"/>
						</TextLine>
						<TextLine ID="line_29" HPOS="240" VPOS="2063" WIDTH="951" HEIGHT="42">
							<String ID="string_241" HPOS="240" VPOS="2063" WIDTH="137" HEIGHT="32" WC="0.96" CONTENT="worked"/><SP WIDTH="14" VPOS="2063" HPOS="377"/>
							<String ID="string_242" HPOS="391" VPOS="2063" WIDTH="46" HEIGHT="42" WC="0.96" CONTENT="by"/><SP WIDTH="14" VPOS="2063" HPOS="437"/>
							<String ID="string_243" HPOS="451" VPOS="2063" WIDTH="89" HEIGHT="42" WC="0.95" CONTENT="lamp"/><SP WIDTH="15" VPOS="2063" HPOS="540"/>
							<String ID="string_244" HPOS="555" VPOS="2063" WIDTH="84" HEIGHT="42" WC="0.96" CONTENT="light"/><SP WIDTH="14" VPOS="2063" HPOS="639"/>
							<String ID="string_245" HPOS="653" VPOS="2063" WIDTH="82" HEIGHT="32" WC="0.96" CONTENT="until"/><SP WIDTH="14" VPOS="2063" HPOS="735"/>
							<String ID="string_246" HPOS="749" VPOS="2063" WIDTH="55" HEIGHT="32" WC="0.97" CONTENT="the"/><SP WIDTH="15" VPOS="2063" HPOS="804"/>
							<String ID="string_247" HPOS="819" VPOS="2063" WIDTH="63" HEIGHT="32" WC="0.96" CONTENT="last"/><SP WIDTH="13" VPOS="2063" HPOS="882"/>
							<String ID="string_248" HPOS="895" VPOS="2063" WIDTH="79" HEIGHT="32" WC="0.96" CONTENT="boat"/><SP WIDTH="13" VPOS="2063" HPOS="974"/>
							<String ID="string_249" HPOS="987" VPOS="2074" WIDTH="69" HEIGHT="21" WC="0.96" CONTENT="was"/><SP WIDTH="17" VPOS="2074" HPOS="1056"/>
							<String ID="string_250" HPOS="1073" VPOS="2063" WIDTH="71" HEIGHT="32" WC="0.96" CONTENT="safe"/><SP WIDTH="16" VPOS="2063" HPOS="1144"/>
							<String ID="string_251" HPOS="1160" VPOS="2069" WIDTH="31" HEIGHT="26" WC="0.96" CONTENT="at"/>
						</TextLine>
						<TextLine ID="line_30" HPOS="240" VPOS="2120" WIDTH="951" HEIGHT="32">
							<String ID="string_252" HPOS="240" VPOS="2120" WIDTH="58" HEIGHT="32" WC="0.96" CONTENT="her"/><SP WIDTH="12" VPOS="2120" HPOS="298"/>
							<String ID="string_253" HPOS="310" VPOS="2120" WIDTH="103" HEIGHT="32" WC="0.96" CONTENT="berth."/><SP WIDTH="18" VPOS="2120" HPOS="413"/>
							<String ID="string_254" HPOS="431" VPOS="2120" WIDTH="134" HEIGHT="32" WC="0.96" CONTENT="Several"/><SP WIDTH="14" VPOS="2120" HPOS="565"/>
							<String ID="string_255" HPOS="579" VPOS="2120" WIDTH="145" HEIGHT="32" WC="0.96" CONTENT="families"/><SP WIDTH="14" VPOS="2120" HPOS="724"/>
							<String ID="string_256" HPOS="738" VPOS="2120" WIDTH="85" HEIGHT="32" WC="0.96" CONTENT="have"/><SP WIDTH="14" VPOS="2120" HPOS="823"/>
							<String ID="string_257" HPOS="837" VPOS="2120" WIDTH="106" HEIGHT="32" WC="0.96" CONTENT="found"/><SP WIDTH="12" VPOS="2120" HPOS="943"/>
							<String ID="string_258" HPOS="955" VPOS="2120" WIDTH="55" HEIGHT="32" WC="0.96" CONTENT="the"/><SP WIDTH="14" VPOS="2120" HPOS="1010"/>
							<String ID="string_259" HPOS="1024" VPOS="2131" WIDTH="115" HEIGHT="21" WC="0.96" CONTENT="names"/><SP WIDTH="16" VPOS="2131" HPOS="1139"/>
							<String ID="string_260" HPOS="1155" VPOS="2120" WIDTH="36" HEIGHT="32" WC="0.96" CONTENT="of"/>
						</TextLine>
						<TextLine ID="line_31" HPOS="240" VPOS="2178" WIDTH="640" HEIGHT="42">
							<String ID="string_261" HPOS="240" VPOS="2178" WIDTH="84" HEIGHT="32" WC="0.96" CONTENT="their"/><SP WIDTH="14" VPOS="2178" HPOS="324"/>
							<String ID="string_262" HPOS="338" VPOS="2189" WIDTH="76" HEIGHT="21" WC="0.95" CONTENT="own"/><SP WIDTH="14" VPOS="2189" HPOS="414"/>
							<String ID="string_263" HPOS="428" VPOS="2178" WIDTH="120" HEIGHT="42" WC="0.95" CONTENT="people"/><SP WIDTH="15" VPOS="2178" HPOS="548"/>
							<String ID="string_264" HPOS="563" VPOS="2187" WIDTH="122" HEIGHT="33" WC="0.96" CONTENT="among"/><SP WIDTH="12" VPOS="2187" HPOS="685"/>
							<String ID="string_265" HPOS="697" VPOS="2178" WIDTH="55" HEIGHT="32" WC="0.96" CONTENT="the"/><SP WIDTH="15" VPOS="2178" HPOS="752"/>
							<String ID="string_266" HPOS="767" VPOS="2189" WIDTH="113" HEIGHT="21" WC="0.96" CONTENT="crews."/>
						</TextLine>
					</TextBlock>
					<TextBlock ID="block_6" HPOS="241" VPOS="2235" WIDTH="951" HEIGHT="490">
						<TextLine ID="line_32" HPOS="316" VPOS="2235" WIDTH="874" HEIGHT="42">
							<String ID="string_267" HPOS="316" VPOS="2237" WIDTH="78" HEIGHT="30" WC="0.96" CONTENT="Few"/><SP WIDTH="14" VPOS="2237" HPOS="394"/>
							<String ID="string_268" HPOS="408" VPOS="2235" WIDTH="36" HEIGHT="32" WC="0.96" CONTENT="of"/><SP WIDTH="13" VPOS="2235" HPOS="444"/>
							<String ID="string_269" HPOS="457" VPOS="2235" WIDTH="93" HEIGHT="32" WC="0.96" CONTENT="these"/><SP WIDTH="13" VPOS="2235" HPOS="550"/>
							<String ID="string_270" HPOS="563" VPOS="2235" WIDTH="108" HEIGHT="32" WC="0.96" CONTENT="books"/><SP WIDTH="14" VPOS="2235" HPOS="671"/>
							<String ID="string_271" HPOS="685" VPOS="2235" WIDTH="86" HEIGHT="32" WC="0.96" CONTENT="have"/><SP WIDTH="13" VPOS="2235" HPOS="771"/>
							<String ID="string_272" HPOS="784" VPOS="2235" WIDTH="86" HEIGHT="32" WC="0.96" CONTENT="been"/><SP WIDTH="15" VPOS="2235" HPOS="870"/>
							<String ID="string_273" HPOS="885" VPOS="2235" WIDTH="130" HEIGHT="42" WC="0.96" CONTENT="opened"/><SP WIDTH="15" VPOS="2235" HPOS="1015"/>
							<String ID="string_274" HPOS="1030" VPOS="2237" WIDTH="91" HEIGHT="30" WC="0.96" CONTENT="since"/><SP WIDTH="14" VPOS="2237" HPOS="1121"/>
							<String ID="string_275" HPOS="1135" VPOS="2235" WIDTH="55" HEIGHT="32" WC="0.96" CONTENT="the"/>
						</TextLine>
						<TextLine ID="line_33" HPOS="241" VPOS="2292" WIDTH="949" HEIGHT="42">
							<String ID="string_276" HPOS="241" VPOS="2298" WIDTH="73" HEIGHT="36" WC="0.96" CONTENT="port"/><SP WIDTH="13" VPOS="2298" HPOS="314"/>
							<String ID="string_277" HPOS="327" VPOS="2303" WIDTH="69" HEIGHT="21" WC="0.95" CONTENT="was"/><SP WIDTH="17" VPOS="2303" HPOS="396"/>
							<String ID="string_278" HPOS="413" VPOS="2292" WIDTH="124" HEIGHT="32" WC="0.95" CONTENT="closed."/><SP WIDTH="17" VPOS="2292" HPOS="537"/>
							<String ID="string_279" HPOS="554" VPOS="2294" WIDTH="109" HEIGHT="40" WC="0.96" CONTENT="Every"/><SP WIDTH="14" VPOS="2294" HPOS="663"/>
							<String ID="string_280" HPOS="677" VPOS="2292" WIDTH="73" HEIGHT="42" WC="0.96" CONTENT="ship"/><SP WIDTH="15" VPOS="2292" HPOS="750"/>
							<String ID="string_281" HPOS="765" VPOS="2292" WIDTH="69" HEIGHT="32" WC="0.96" CONTENT="that"/><SP WIDTH="14" VPOS="2292" HPOS="834"/>
							<String ID="string_282" HPOS="848" VPOS="2303" WIDTH="94" HEIGHT="21" WC="0.96" CONTENT="came"/><SP WIDTH="15" VPOS="2303" HPOS="942"/>
							<String ID="string_283" HPOS="957" VPOS="2294" WIDTH="34" HEIGHT="30" WC="0.96" CONTENT="in"/><SP WIDTH="14" VPOS="2294" HPOS="991"/>
							<String ID="string_284" HPOS="1005" VPOS="2303" WIDTH="69" HEIGHT="21" WC="0.96" CONTENT="was"/><SP WIDTH="17" VPOS="2303" HPOS="1074"/>
							<String ID="string_285" HPOS="1091" VPOS="2294" WIDTH="99" HEIGHT="40" WC="0.96" CONTENT="given"/>
						</TextLine>
						<TextLine ID="line_34" HPOS="242" VPOS="2350" WIDTH="949" HEIGHT="42">
							<String ID="string_286" HPOS="242" VPOS="2361" WIDTH="18" HEIGHT="21" WC="0.96" CONTENT="a"/><SP WIDTH="25" VPOS="2361" HPOS="260"/>
							<String ID="string_287" HPOS="285" VPOS="2350" WIDTH="67" HEIGHT="32" WC="0.96" CONTENT="line"/><SP WIDTH="26" VPOS="2350" HPOS="352"/>
							<String ID="string_288" HPOS="378" VPOS="2352" WIDTH="34" HEIGHT="30" WC="0.96" CONTENT="in"/><SP WIDTH="25" VPOS="2352" HPOS="412"/>
							<String ID="string_289" HPOS="437" VPOS="2350" WIDTH="55" HEIGHT="32" WC="0.96" CONTENT="the"/><SP WIDTH="27" VPOS="2350" HPOS="492"/>
							<String ID="string_290" HPOS="519" VPOS="2356" WIDTH="90" HEIGHT="36" WC="0.96" CONTENT="great"/><SP WIDTH="24" VPOS="2356" HPOS="609"/>
							<String ID="string_291" HPOS="633" VPOS="2350" WIDTH="101" HEIGHT="39" WC="0.96" CONTENT="book,"/><SP WIDTH="27" VPOS="2350" HPOS="734"/>
							<String ID="string_292" HPOS="761" VPOS="2350" WIDTH="80" HEIGHT="32" WC="0.96" CONTENT="with"/><SP WIDTH="25" VPOS="2350" HPOS="841"/>
							<String ID="string_293" HPOS="866" VPOS="2350" WIDTH="55" HEIGHT="32" WC="0.95" CONTENT="the"/><SP WIDTH="26" VPOS="2350" HPOS="921"/>
							<String ID="string_294" HPOS="947" VPOS="2361" WIDTH="98" HEIGHT="21" WC="0.96" CONTENT="name"/><SP WIDTH="27" VPOS="2361" HPOS="1045"/>
							<String ID="string_295" HPOS="1072" VPOS="2350" WIDTH="36" HEIGHT="32" WC="0.96" CONTENT="of"/><SP WIDTH="24" VPOS="2350" HPOS="1108"/>
							<String ID="string_296" HPOS="1132" VPOS="2350" WIDTH="59" HEIGHT="32" WC="0.96" CONTENT="her"/>
						</TextLine>
						<TextLine ID="line_35" HPOS="241" VPOS="2407" WIDTH="951" HEIGHT="42">
							<String ID="string_297" HPOS="241" VPOS="2413" WIDTH="121" HEIGHT="26" WC="0.96" CONTENT="master"/><SP WIDTH="21" VPOS="2413" HPOS="362"/>
							<String ID="string_298" HPOS="383" VPOS="2407" WIDTH="64" HEIGHT="32" WC="0.96" CONTENT="and"/><SP WIDTH="19" VPOS="2407" HPOS="447"/>
							<String ID="string_299" HPOS="466" VPOS="2407" WIDTH="55" HEIGHT="32" WC="0.96" CONTENT="the"/><SP WIDTH="20" VPOS="2407" HPOS="521"/>
							<String ID="string_300" HPOS="541" VPOS="2407" WIDTH="126" HEIGHT="42" WC="0.96" CONTENT="weight"/><SP WIDTH="20" VPOS="2407" HPOS="667"/>
							<String ID="string_301" HPOS="687" VPOS="2407" WIDTH="36" HEIGHT="32" WC="0.96" CONTENT="of"/><SP WIDTH="19" VPOS="2407" HPOS="723"/>
							<String ID="string_302" HPOS="742" VPOS="2407" WIDTH="59" HEIGHT="32" WC="0.96" CONTENT="her"/><SP WIDTH="21" VPOS="2407" HPOS="801"/>
							<String ID="string_303" HPOS="822" VPOS="2416" WIDTH="107" HEIGHT="33" WC="0.96" CONTENT="cargo."/><SP WIDTH="22" VPOS="2416" HPOS="929"/>
							<String ID="string_304" HPOS="951" VPOS="2409" WIDTH="141" HEIGHT="30" WC="0.96" CONTENT="Visitors"/><SP WIDTH="22" VPOS="2409" HPOS="1092"/>
							<String ID="string_305" HPOS="1114" VPOS="2418" WIDTH="78" HEIGHT="31" WC="0.96" CONTENT="may"/>
						</TextLine>
						<TextLine ID="line_36" HPOS="242" VPOS="2464" WIDTH="947" HEIGHT="42">
							<String ID="string_306" HPOS="242" VPOS="2475" WIDTH="55" HEIGHT="21" WC="0.96" CONTENT="see"/><SP WIDTH="23" VPOS="2475" HPOS="297"/>
							<String ID="string_307" HPOS="320" VPOS="2464" WIDTH="55" HEIGHT="32" WC="0.96" CONTENT="the"/><SP WIDTH="24" VPOS="2464" HPOS="375"/>
							<String ID="string_308" HPOS="399" VPOS="2464" WIDTH="141" HEIGHT="42" WC="0.96" CONTENT="original"/><SP WIDTH="22" VPOS="2464" HPOS="540"/>
							<String ID="string_309" HPOS="562" VPOS="2464" WIDTH="170" HEIGHT="42" WC="0.96" CONTENT="weighing"/><SP WIDTH="23" VPOS="2464" HPOS="732"/>
							<String ID="string_310" HPOS="755" VPOS="2464" WIDTH="154" HEIGHT="32" WC="0.96" CONTENT="machine"/><SP WIDTH="24" VPOS="2464" HPOS="909"/>
							<String ID="string_311" HPOS="933" VPOS="2464" WIDTH="64" HEIGHT="32" WC="0.96" CONTENT="and"/><SP WIDTH="22" VPOS="2464" HPOS="997"/>
							<String ID="string_312" HPOS="1019" VPOS="2464" WIDTH="55" HEIGHT="32" WC="0.96" CONTENT="the"/><SP WIDTH="22" VPOS="2464" HPOS="1074"/>
							<String ID="string_313" HPOS="1096" VPOS="2464" WIDTH="93" HEIGHT="32" WC="0.96" CONTENT="brass"/>
						</TextLine>
						<TextLine ID="line_37" HPOS="241" VPOS="2522" WIDTH="951" HEIGHT="42">
							<String ID="string_314" HPOS="241" VPOS="2522" WIDTH="89" HEIGHT="42" WC="0.96" CONTENT="lamp"/><SP WIDTH="22" VPOS="2522" HPOS="330"/>
							<String ID="string_315" HPOS="352" VPOS="2522" WIDTH="87" HEIGHT="32" WC="0.96" CONTENT="from"/><SP WIDTH="19" VPOS="2522" HPOS="439"/>
							<String ID="string_316" HPOS="458" VPOS="2522" WIDTH="55" HEIGHT="32" WC="0.96" CONTENT="the"/><SP WIDTH="21" VPOS="2522" HPOS="513"/>
							<String ID="string_317" HPOS="534" VPOS="2524" WIDTH="76" HEIGHT="40" WC="0.96" CONTENT="pier."/><SP WIDTH="23" VPOS="2524" HPOS="610"/>
							<String ID="string_318" HPOS="633" VPOS="2522" WIDTH="69" HEIGHT="32" WC="0.96" CONTENT="The"/><SP WIDTH="20" VPOS="2522" HPOS="702"/>
							<String ID="string_319" HPOS="722" VPOS="2528" WIDTH="91" HEIGHT="26" WC="0.96" CONTENT="town"/><SP WIDTH="22" VPOS="2528" HPOS="813"/>
							<String ID="string_320" HPOS="835" VPOS="2522" WIDTH="132" HEIGHT="32" WC="0.96" CONTENT="council"/><SP WIDTH="22" VPOS="2522" HPOS="967"/>
							<String ID="string_321" HPOS="989" VPOS="2522" WIDTH="119" HEIGHT="42" WC="0.96" CONTENT="agreed"/><SP WIDTH="21" VPOS="2522" HPOS="1108"/>
							<String ID="string_322" HPOS="1129" VPOS="2522" WIDTH="63" HEIGHT="32" WC="0.96" CONTENT="last"/>
						</TextLine>
						<TextLine ID="line_38" HPOS="241" VPOS="2579" WIDTH="948" HEIGHT="42">
							<String ID="string_323" HPOS="241" VPOS="2590" WIDTH="78" HEIGHT="31" WC="0.95" CONTENT="year"/><SP WIDTH="27" VPOS="2590" HPOS="319"/>
							<String ID="string_324" HPOS="346" VPOS="2585" WIDTH="34" HEIGHT="26" WC="0.95" CONTENT="to"/><SP WIDTH="29" VPOS="2585" HPOS="380"/>
							<String ID="string_325" HPOS="409" VPOS="2579" WIDTH="85" HEIGHT="32" WC="0.96" CONTENT="have"/><SP WIDTH="29" VPOS="2579" HPOS="494"/>
							<String ID="string_326" HPOS="523" VPOS="2579" WIDTH="54" HEIGHT="32" WC="0.96" CONTENT="the"/><SP WIDTH="31" VPOS="2579" HPOS="577"/>
							<String ID="string_327" HPOS="608" VPOS="2579" WIDTH="178" HEIGHT="32" WC="0.96" CONTENT="collection"/><SP WIDTH="30" VPOS="2579" HPOS="786"/>
							<String ID="string_328" HPOS="816" VPOS="2579" WIDTH="120" HEIGHT="42" WC="0.96" CONTENT="copied"/><SP WIDTH="27" VPOS="2579" HPOS="936"/>
							<String ID="string_329" HPOS="963" VPOS="2579" WIDTH="117" HEIGHT="32" WC="0.96" CONTENT="before"/><SP WIDTH="29" VPOS="2579" HPOS="1080"/>
							<String ID="string_330" HPOS="1109" VPOS="2581" WIDTH="25" HEIGHT="30" WC="0.95" CONTENT="it"/><SP WIDTH="27" VPOS="2581" HPOS="1134"/>
							<String ID="string_331" HPOS="1161" VPOS="2581" WIDTH="28" HEIGHT="30" WC="0.96" CONTENT="is"/>
						</TextLine>
						<TextLine ID="line_39" HPOS="241" VPOS="2636" WIDTH="951" HEIGHT="42">
							<String ID="string_332" HPOS="241" VPOS="2636" WIDTH="132" HEIGHT="32" WC="0.96" CONTENT="moved."/><SP WIDTH="20" VPOS="2636" HPOS="373"/>
							<String ID="string_333" HPOS="393" VPOS="2636" WIDTH="69" HEIGHT="32" WC="0.96" CONTENT="The"/><SP WIDTH="17" VPOS="2636" HPOS="462"/>
							<String ID="string_334" HPOS="479" VPOS="2647" WIDTH="101" HEIGHT="31" WC="0.96" CONTENT="paper"/><SP WIDTH="17" VPOS="2647" HPOS="580"/>
							<String ID="string_335" HPOS="597" VPOS="2638" WIDTH="27" HEIGHT="30" WC="0.96" CONTENT="is"/><SP WIDTH="19" VPOS="2638" HPOS="624"/>
							<String ID="string_336" HPOS="643" VPOS="2642" WIDTH="112" HEIGHT="36" WC="0.96" CONTENT="strong"/><SP WIDTH="18" VPOS="2642" HPOS="755"/>
							<String ID="string_337" HPOS="773" VPOS="2636" WIDTH="64" HEIGHT="32" WC="0.96" CONTENT="and"/><SP WIDTH="16" VPOS="2636" HPOS="837"/>
							<String ID="string_338" HPOS="853" VPOS="2636" WIDTH="55" HEIGHT="32" WC="0.95" CONTENT="the"/><SP WIDTH="17" VPOS="2636" HPOS="908"/>
							<String ID="string_339" HPOS="925" VPOS="2636" WIDTH="58" HEIGHT="32" WC="0.95" CONTENT="ink"/><SP WIDTH="15" VPOS="2636" HPOS="983"/>
							<String ID="string_340" HPOS="998" VPOS="2636" WIDTH="59" HEIGHT="32" WC="0.96" CONTENT="has"/><SP WIDTH="17" VPOS="2636" HPOS="1057"/>
							<String ID="string_341" HPOS="1074" VPOS="2636" WIDTH="118" HEIGHT="42" WC="0.96" CONTENT="hardly"/>
						</TextLine>
						<TextLine ID="line_40" HPOS="241" VPOS="2693" WIDTH="109" HEIGHT="32">
							<String ID="string_342" HPOS="241" VPOS="2693" WIDTH="109" HEIGHT="32" WC="0.96" CONTENT="faded."/>
						</TextLine>
					</TextBlock>
					<TextBlock ID="block_7" HPOS="240" VPOS="2751" WIDTH="950" HEIGHT="385">
						<TextLine ID="line_41" HPOS="316" VPOS="2751" WIDTH="873" HEIGHT="42">
							<String ID="string_343" HPOS="316" VPOS="2751" WIDTH="132" HEIGHT="32" WC="0.95" CONTENT="Timber"/><SP WIDTH="22" VPOS="2751" HPOS="448"/>
							<String ID="string_344" HPOS="470" VPOS="2762" WIDTH="94" HEIGHT="21" WC="0.96" CONTENT="came"/><SP WIDTH="23" VPOS="2762" HPOS="564"/>
							<String ID="string_345" HPOS="587" VPOS="2751" WIDTH="99" HEIGHT="32" WC="0.95" CONTENT="down"/><SP WIDTH="22" VPOS="2751" HPOS="686"/>
							<String ID="string_346" HPOS="708" VPOS="2751" WIDTH="88" HEIGHT="32" WC="0.95" CONTENT="from"/><SP WIDTH="20" VPOS="2751" HPOS="796"/>
							<String ID="string_347" HPOS="816" VPOS="2751" WIDTH="55" HEIGHT="32" WC="0.96" CONTENT="the"/><SP WIDTH="22" VPOS="2751" HPOS="871"/>
							<String ID="string_348" HPOS="893" VPOS="2751" WIDTH="95" HEIGHT="32" WC="0.96" CONTENT="north"/><SP WIDTH="22" VPOS="2751" HPOS="988"/>
							<String ID="string_349" HPOS="1010" VPOS="2753" WIDTH="34" HEIGHT="30" WC="0.96" CONTENT="in"/><SP WIDTH="23" VPOS="2753" HPOS="1044"/>
							<String ID="string_350" HPOS="1067" VPOS="2753" WIDTH="122" HEIGHT="40" WC="0.96" CONTENT="spring,"/>
						</TextLine>
						<TextLine ID="line_42" HPOS="242" VPOS="2808" WIDTH="948" HEIGHT="42">
							<String ID="string_351" HPOS="242" VPOS="2808" WIDTH="63" HEIGHT="32" WC="0.96" CONTENT="and"/><SP WIDTH="20" VPOS="2808" HPOS="305"/>
							<String ID="string_352" HPOS="325" VPOS="2810" WIDTH="92" HEIGHT="40" WC="0.96" CONTENT="grain"/><SP WIDTH="18" VPOS="2810" HPOS="417"/>
							<String ID="string_353" HPOS="435" VPOS="2814" WIDTH="89" HEIGHT="26" WC="0.96" CONTENT="went"/><SP WIDTH="19" VPOS="2814" HPOS="524"/>
							<String ID="string_354" HPOS="543" VPOS="2814" WIDTH="57" HEIGHT="26" WC="0.96" CONTENT="out"/><SP WIDTH="18" VPOS="2814" HPOS="600"/>
							<String ID="string_355" HPOS="618" VPOS="2810" WIDTH="34" HEIGHT="30" WC="0.96" CONTENT="in"/><SP WIDTH="18" VPOS="2810" HPOS="652"/>
							<String ID="string_356" HPOS="670" VPOS="2808" WIDTH="54" HEIGHT="32" WC="0.96" CONTENT="the"/><SP WIDTH="21" VPOS="2808" HPOS="724"/>
							<String ID="string_357" HPOS="745" VPOS="2814" WIDTH="144" HEIGHT="26" WC="0.96" CONTENT="autumn."/><SP WIDTH="21" VPOS="2814" HPOS="889"/>
							<String ID="string_358" HPOS="910" VPOS="2810" WIDTH="61" HEIGHT="30" WC="0.96" CONTENT="His"/><SP WIDTH="20" VPOS="2810" HPOS="971"/>
							<String ID="string_359" HPOS="991" VPOS="2808" WIDTH="125" HEIGHT="42" WC="0.96" CONTENT="figures"/><SP WIDTH="21" VPOS="2808" HPOS="1116"/>
							<String ID="string_360" HPOS="1137" VPOS="2819" WIDTH="53" HEIGHT="21" WC="0.96" CONTENT="are"/>
						</TextLine>
						<TextLine ID="line_43" HPOS="242" VPOS="2865" WIDTH="948" HEIGHT="42">
							<String ID="string_361" HPOS="242" VPOS="2865" WIDTH="66" HEIGHT="32" WC="0.96" CONTENT="still"/><SP WIDTH="23" VPOS="2865" HPOS="308"/>
							<String ID="string_362" HPOS="331" VPOS="2865" WIDTH="83" HEIGHT="32" WC="0.96" CONTENT="used"/><SP WIDTH="22" VPOS="2865" HPOS="414"/>
							<String ID="string_363" HPOS="436" VPOS="2865" WIDTH="46" HEIGHT="42" WC="0.96" CONTENT="by"/><SP WIDTH="21" VPOS="2865" HPOS="482"/>
							<String ID="string_364" HPOS="503" VPOS="2865" WIDTH="55" HEIGHT="32" WC="0.96" CONTENT="the"/><SP WIDTH="24" VPOS="2865" HPOS="558"/>
							<String ID="string_365" HPOS="582" VPOS="2865" WIDTH="99" HEIGHT="42" WC="0.96" CONTENT="pilots"/><SP WIDTH="23" VPOS="2865" HPOS="681"/>
							<String ID="string_366" HPOS="704" VPOS="2865" WIDTH="78" HEIGHT="32" WC="0.95" CONTENT="who"/><SP WIDTH="23" VPOS="2865" HPOS="782"/>
							<String ID="string_367" HPOS="805" VPOS="2865" WIDTH="96" HEIGHT="42" WC="0.96" CONTENT="bring"/><SP WIDTH="22" VPOS="2865" HPOS="901"/>
							<String ID="string_368" HPOS="923" VPOS="2865" WIDTH="96" HEIGHT="32" WC="0.96" CONTENT="boats"/><SP WIDTH="24" VPOS="2865" HPOS="1019"/>
							<String ID="string_369" HPOS="1043" VPOS="2867" WIDTH="68" HEIGHT="30" WC="0.96" CONTENT="into"/><SP WIDTH="24" VPOS="2867" HPOS="1111"/>
							<String ID="string_370" HPOS="1135" VPOS="2865" WIDTH="55" HEIGHT="32" WC="0.96" CONTENT="the"/>
						</TextLine>
						<TextLine ID="line_44" HPOS="241" VPOS="2923" WIDTH="948" HEIGHT="42">
							<String ID="string_371" HPOS="241" VPOS="2925" WIDTH="91" HEIGHT="30" WC="0.95" CONTENT="river."/><SP WIDTH="30" VPOS="2925" HPOS="332"/>
							<String ID="string_372" HPOS="362" VPOS="2925" WIDTH="110" HEIGHT="30" WC="0.96" CONTENT="Prices"/><SP WIDTH="28" VPOS="2925" HPOS="472"/>
							<String ID="string_373" HPOS="500" VPOS="2934" WIDTH="74" HEIGHT="21" WC="0.96" CONTENT="rose"/><SP WIDTH="29" VPOS="2934" HPOS="574"/>
							<String ID="string_374" HPOS="603" VPOS="2923" WIDTH="133" HEIGHT="42" WC="0.96" CONTENT="sharply"/><SP WIDTH="27" VPOS="2923" HPOS="736"/>
							<String ID="string_375" HPOS="763" VPOS="2923" WIDTH="117" HEIGHT="42" WC="0.96" CONTENT="during"/><SP WIDTH="27" VPOS="2923" HPOS="880"/>
							<String ID="string_376" HPOS="907" VPOS="2923" WIDTH="54" HEIGHT="32" WC="0.96" CONTENT="the"/><SP WIDTH="28" VPOS="2923" HPOS="961"/>
							<String ID="string_377" HPOS="989" VPOS="2923" WIDTH="80" HEIGHT="42" WC="0.96" CONTENT="long"/><SP WIDTH="27" VPOS="2923" HPOS="1069"/>
							<String ID="string_378" HPOS="1096" VPOS="2923" WIDTH="93" HEIGHT="39" WC="0.96" CONTENT="frost,"/>
						</TextLine>
						<TextLine ID="line_45" HPOS="240" VPOS="2980" WIDTH="948" HEIGHT="42">
							<String ID="string_379" HPOS="240" VPOS="2980" WIDTH="99" HEIGHT="32" WC="0.95" CONTENT="when"/><SP WIDTH="36" VPOS="2980" HPOS="339"/>
							<String ID="string_380" HPOS="375" VPOS="2980" WIDTH="139" HEIGHT="42" WC="0.96" CONTENT="nothing"/><SP WIDTH="37" VPOS="2980" HPOS="514"/>
							<String ID="string_381" HPOS="551" VPOS="2980" WIDTH="99" HEIGHT="32" WC="0.96" CONTENT="could"/><SP WIDTH="37" VPOS="2980" HPOS="650"/>
							<String ID="string_382" HPOS="687" VPOS="2991" WIDTH="99" HEIGHT="21" WC="0.96" CONTENT="move"/><SP WIDTH="37" VPOS="2991" HPOS="786"/>
							<String ID="string_383" HPOS="823" VPOS="2980" WIDTH="52" HEIGHT="32" WC="0.96" CONTENT="for"/><SP WIDTH="37" VPOS="2980" HPOS="875"/>
							<String ID="string_384" HPOS="912" VPOS="2980" WIDTH="117" HEIGHT="32" WC="0.94" CONTENT="eleven"/><SP WIDTH="36" VPOS="2980" HPOS="1029"/>
							<String ID="string_385" HPOS="1065" VPOS="2980" WIDTH="123" HEIGHT="32" WC="0.94" CONTENT="weeks."/>
						</TextLine>
						<TextLine ID="line_46" HPOS="240" VPOS="3037" WIDTH="950" HEIGHT="42">
							<String ID="string_386" HPOS="240" VPOS="3039" WIDTH="141" HEIGHT="30" WC="0.95" CONTENT="Visitors"/><SP WIDTH="27" VPOS="3039" HPOS="381"/>
							<String ID="string_387" HPOS="408" VPOS="3048" WIDTH="78" HEIGHT="31" WC="0.96" CONTENT="may"/><SP WIDTH="26" VPOS="3048" HPOS="486"/>
							<String ID="string_388" HPOS="512" VPOS="3048" WIDTH="55" HEIGHT="21" WC="0.96" CONTENT="see"/><SP WIDTH="26" VPOS="3048" HPOS="567"/>
							<String ID="string_389" HPOS="593" VPOS="3037" WIDTH="55" HEIGHT="32" WC="0.96" CONTENT="the"/><SP WIDTH="27" VPOS="3037" HPOS="648"/>
							<String ID="string_390" HPOS="675" VPOS="3037" WIDTH="140" HEIGHT="42" WC="0.96" CONTENT="original"/><SP WIDTH="25" VPOS="3037" HPOS="815"/>
							<String ID="string_391" HPOS="840" VPOS="3037" WIDTH="170" HEIGHT="42" WC="0.95" CONTENT="weighing"/><SP WIDTH="26" VPOS="3037" HPOS="1010"/>
							<String ID="string_392" HPOS="1036" VPOS="3037" WIDTH="154" HEIGHT="32" WC="0.96" CONTENT="machine"/>
						</TextLine>
						<TextLine ID="line_47" HPOS="242" VPOS="3094" WIDTH="599" HEIGHT="42">
							<String ID="string_393" HPOS="242" VPOS="3094" WIDTH="63" HEIGHT="32" WC="0.96" CONTENT="and"/><SP WIDTH="13" VPOS="3094" HPOS="305"/>
							<String ID="string_394" HPOS="318" VPOS="3094" WIDTH="55" HEIGHT="32" WC="0.96" CONTENT="the"/><SP WIDTH="13" VPOS="3094" HPOS="373"/>
							<String ID="string_395" HPOS="386" VPOS="3094" WIDTH="92" HEIGHT="32" WC="0.96" CONTENT="brass"/><SP WIDTH="15" VPOS="3094" HPOS="478"/>
							<String ID="string_396" HPOS="493" VPOS="3094" WIDTH="89" HEIGHT="42" WC="0.95" CONTENT="lamp"/><SP WIDTH="14" VPOS="3094" HPOS="582"/>
							<String ID="string_397" HPOS="596" VPOS="3094" WIDTH="88" HEIGHT="32" WC="0.95" CONTENT="from"/><SP WIDTH="12" VPOS="3094" HPOS="684"/>
							<String ID="string_398" HPOS="696" VPOS="3094" WIDTH="55" HEIGHT="32" WC="0.95" CONTENT="the"/><SP WIDTH="14" VPOS="3094" HPOS="751"/>
							<String ID="string_399" HPOS="765" VPOS="3096" WIDTH="76" HEIGHT="40" WC="0.96" CONTENT="pier."/>
						</TextLine>
					</TextBlock>
				</ComposedBlock>
				<ComposedBlock ID="cblock_2" HPOS="1296" VPOS="459" WIDTH="955" HEIGHT="2735">
					<TextBlock ID="block_8" HPOS="1296" VPOS="459" WIDTH="955" HEIGHT="386">
						<TextLine ID="line_48" HPOS="1374" VPOS="459" WIDTH="872" HEIGHT="42">
							<String ID="string_400" HPOS="1374" VPOS="461" WIDTH="100" HEIGHT="30" WC="0.96" CONTENT="Some"/><SP WIDTH="15" VPOS="461" HPOS="1474"/>
							<String ID="string_401" HPOS="1489" VPOS="459" WIDTH="154" HEIGHT="32" WC="0.96" CONTENT="volumes"/><SP WIDTH="16" VPOS="459" HPOS="1643"/>
							<String ID="string_402" HPOS="1659" VPOS="470" WIDTH="88" HEIGHT="21" WC="0.96" CONTENT="were"/><SP WIDTH="16" VPOS="470" HPOS="1747"/>
							<String ID="string_403" HPOS="1763" VPOS="459" WIDTH="163" HEIGHT="42" WC="0.96" CONTENT="damaged"/><SP WIDTH="15" VPOS="459" HPOS="1926"/>
							<String ID="string_404" HPOS="1941" VPOS="459" WIDTH="46" HEIGHT="42" WC="0.96" CONTENT="by"/><SP WIDTH="13" VPOS="459" HPOS="1987"/>
							<String ID="string_405" HPOS="2000" VPOS="459" WIDTH="55" HEIGHT="32" WC="0.96" CONTENT="the"/><SP WIDTH="16" VPOS="459" HPOS="2055"/>
							<String ID="string_406" HPOS="2071" VPOS="459" WIDTH="95" HEIGHT="32" WC="0.96" CONTENT="flood"/><SP WIDTH="17" VPOS="459" HPOS="2166"/>
							<String ID="string_407" HPOS="2183" VPOS="459" WIDTH="63" HEIGHT="32" WC="0.97" CONTENT="and"/>
						</TextLine>
						<TextLine ID="line_49" HPOS="1297" VPOS="516" WIDTH="949" HEIGHT="42">
							<String ID="string_408" HPOS="1297" VPOS="522" WIDTH="89" HEIGHT="26" WC="0.96" CONTENT="must"/><SP WIDTH="14" VPOS="522" HPOS="1386"/>
							<String ID="string_409" HPOS="1400" VPOS="516" WIDTH="73" HEIGHT="32" WC="0.96" CONTENT="first"/><SP WIDTH="13" VPOS="516" HPOS="1473"/>
							<String ID="string_410" HPOS="1486" VPOS="516" WIDTH="42" HEIGHT="32" WC="0.96" CONTENT="be"/><SP WIDTH="16" VPOS="516" HPOS="1528"/>
							<String ID="string_411" HPOS="1544" VPOS="516" WIDTH="157" HEIGHT="42" WC="0.96" CONTENT="repaired."/><SP WIDTH="17" VPOS="516" HPOS="1701"/>
							<String ID="string_412" HPOS="1718" VPOS="516" WIDTH="101" HEIGHT="32" WC="0.96" CONTENT="Work"/><SP WIDTH="13" VPOS="516" HPOS="1819"/>
							<String ID="string_413" HPOS="1832" VPOS="516" WIDTH="109" HEIGHT="42" WC="0.96" CONTENT="began"/><SP WIDTH="15" VPOS="516" HPOS="1941"/>
							<String ID="string_414" HPOS="1956" VPOS="518" WIDTH="34" HEIGHT="30" WC="0.96" CONTENT="in"/><SP WIDTH="15" VPOS="518" HPOS="1990"/>
							<String ID="string_415" HPOS="2005" VPOS="516" WIDTH="118" HEIGHT="32" WC="0.96" CONTENT="March"/><SP WIDTH="17" VPOS="516" HPOS="2123"/>
							<String ID="string_416" HPOS="2140" VPOS="516" WIDTH="63" HEIGHT="32" WC="0.96" CONTENT="and"/><SP WIDTH="15" VPOS="516" HPOS="2203"/>
							<String ID="string_417" HPOS="2218" VPOS="518" WIDTH="28" HEIGHT="30" WC="0.96" CONTENT="is"/>
						</TextLine>
						<TextLine ID="line_50" HPOS="1298" VPOS="574" WIDTH="950" HEIGHT="42">
							<String ID="string_418" HPOS="1298" VPOS="574" WIDTH="160" HEIGHT="42" WC="0.96" CONTENT="expected"/><SP WIDTH="25" VPOS="574" HPOS="1458"/>
							<String ID="string_419" HPOS="1483" VPOS="580" WIDTH="34" HEIGHT="26" WC="0.96" CONTENT="to"/><SP WIDTH="26" VPOS="580" HPOS="1517"/>
							<String ID="string_420" HPOS="1543" VPOS="574" WIDTH="75" HEIGHT="32" WC="0.96" CONTENT="take"/><SP WIDTH="27" VPOS="574" HPOS="1618"/>
							<String ID="string_421" HPOS="1645" VPOS="574" WIDTH="101" HEIGHT="32" WC="0.96" CONTENT="about"/><SP WIDTH="23" VPOS="574" HPOS="1746"/>
							<String ID="string_422" HPOS="1769" VPOS="580" WIDTH="67" HEIGHT="26" WC="0.96" CONTENT="two"/><SP WIDTH="27" VPOS="580" HPOS="1836"/>
							<String ID="string_423" HPOS="1863" VPOS="585" WIDTH="104" HEIGHT="31" WC="0.95" CONTENT="years."/><SP WIDTH="28" VPOS="585" HPOS="1967"/>
							<String ID="string_424" HPOS="1995" VPOS="574" WIDTH="69" HEIGHT="32" WC="0.96" CONTENT="The"/><SP WIDTH="27" VPOS="574" HPOS="2064"/>
							<String ID="string_425" HPOS="2091" VPOS="576" WIDTH="157" HEIGHT="40" WC="0.96" CONTENT="engineer"/>
						</TextLine>
						<TextLine ID="line_51" HPOS="1296" VPOS="631" WIDTH="951" HEIGHT="32">
							<String ID="string_426" HPOS="1296" VPOS="631" WIDTH="77" HEIGHT="32" WC="0.96" CONTENT="who"/><SP WIDTH="20" VPOS="631" HPOS="1373"/>
							<String ID="string_427" HPOS="1393" VPOS="631" WIDTH="85" HEIGHT="32" WC="0.96" CONTENT="built"/><SP WIDTH="18" VPOS="631" HPOS="1478"/>
							<String ID="string_428" HPOS="1496" VPOS="631" WIDTH="55" HEIGHT="32" WC="0.96" CONTENT="the"/><SP WIDTH="20" VPOS="631" HPOS="1551"/>
							<String ID="string_429" HPOS="1571" VPOS="631" WIDTH="96" HEIGHT="32" WC="0.96" CONTENT="north"/><SP WIDTH="19" VPOS="631" HPOS="1667"/>
							<String ID="string_430" HPOS="1686" VPOS="631" WIDTH="78" HEIGHT="32" WC="0.95" CONTENT="wall"/><SP WIDTH="20" VPOS="631" HPOS="1764"/>
							<String ID="string_431" HPOS="1784" VPOS="631" WIDTH="61" HEIGHT="32" WC="0.95" CONTENT="left"/><SP WIDTH="20" VPOS="631" HPOS="1845"/>
							<String ID="string_432" HPOS="1865" VPOS="642" WIDTH="18" HEIGHT="21" WC="0.96" CONTENT="a"/><SP WIDTH="20" VPOS="642" HPOS="1883"/>
							<String ID="string_433" HPOS="1903" VPOS="631" WIDTH="125" HEIGHT="32" WC="0.96" CONTENT="careful"/><SP WIDTH="21" VPOS="631" HPOS="2028"/>
							<String ID="string_434" HPOS="2049" VPOS="637" WIDTH="142" HEIGHT="26" WC="0.96" CONTENT="account"/><SP WIDTH="20" VPOS="637" HPOS="2191"/>
							<String ID="string_435" HPOS="2211" VPOS="631" WIDTH="36" HEIGHT="32" WC="0.96" CONTENT="of"/>
						</TextLine>
						<TextLine ID="line_52" HPOS="1296" VPOS="688" WIDTH="955" HEIGHT="32">
							<String ID="string_436" HPOS="1296" VPOS="688" WIDTH="55" HEIGHT="32" WC="0.96" CONTENT="the"/><SP WIDTH="20" VPOS="688" HPOS="1351"/>
							<String ID="string_437" HPOS="1371" VPOS="688" WIDTH="95" HEIGHT="32" WC="0.96" CONTENT="tides."/><SP WIDTH="22" VPOS="688" HPOS="1466"/>
							<String ID="string_438" HPOS="1488" VPOS="690" WIDTH="33" HEIGHT="30" WC="0.96" CONTENT="A"/><SP WIDTH="21" VPOS="690" HPOS="1521"/>
							<String ID="string_439" HPOS="1542" VPOS="688" WIDTH="97" HEIGHT="32" WC="0.95" CONTENT="small"/><SP WIDTH="20" VPOS="688" HPOS="1639"/>
							<String ID="string_440" HPOS="1659" VPOS="699" WIDTH="155" HEIGHT="21" WC="0.96" CONTENT="museum"/><SP WIDTH="20" VPOS="699" HPOS="1814"/>
							<String ID="string_441" HPOS="1834" VPOS="699" WIDTH="78" HEIGHT="21" WC="0.96" CONTENT="now"/><SP WIDTH="21" VPOS="699" HPOS="1912"/>
							<String ID="string_442" HPOS="1933" VPOS="688" WIDTH="111" HEIGHT="32" WC="0.96" CONTENT="stands"/><SP WIDTH="21" VPOS="688" HPOS="2044"/>
							<String ID="string_443" HPOS="2065" VPOS="688" WIDTH="111" HEIGHT="32" WC="0.96" CONTENT="where"/><SP WIDTH="20" VPOS="688" HPOS="2176"/>
							<String ID="string_444" HPOS="2196" VPOS="688" WIDTH="55" HEIGHT="32" WC="0.96" CONTENT="the"/>
						</TextLine>
						<TextLine ID="line_53" HPOS="1297" VPOS="745" WIDTH="950" HEIGHT="42">
							<String ID="string_445" HPOS="1297" VPOS="756" WIDTH="79" HEIGHT="31" WC="0.96" CONTENT="rope"/><SP WIDTH="18" VPOS="756" HPOS="1376"/>
							<String ID="string_446" HPOS="1394" VPOS="745" WIDTH="111" HEIGHT="32" WC="0.96" CONTENT="works"/><SP WIDTH="19" VPOS="745" HPOS="1505"/>
							<String ID="string_447" HPOS="1524" VPOS="745" WIDTH="82" HEIGHT="32" WC="0.96" CONTENT="used"/><SP WIDTH="18" VPOS="745" HPOS="1606"/>
							<String ID="string_448" HPOS="1624" VPOS="751" WIDTH="33" HEIGHT="26" WC="0.96" CONTENT="to"/><SP WIDTH="19" VPOS="751" HPOS="1657"/>
							<String ID="string_449" HPOS="1676" VPOS="745" WIDTH="51" HEIGHT="32" WC="0.96" CONTENT="be."/><SP WIDTH="21" VPOS="745" HPOS="1727"/>
							<String ID="string_450" HPOS="1748" VPOS="745" WIDTH="90" HEIGHT="32" WC="0.96" CONTENT="Each"/><SP WIDTH="19" VPOS="745" HPOS="1838"/>
							<String ID="string_451" HPOS="1857" VPOS="754" WIDTH="84" HEIGHT="33" WC="0.96" CONTENT="page"/><SP WIDTH="19" VPOS="754" HPOS="1941"/>
							<String ID="string_452" HPOS="1960" VPOS="747" WIDTH="28" HEIGHT="30" WC="0.96" CONTENT="is"/><SP WIDTH="19" VPOS="747" HPOS="1988"/>
							<String ID="string_453" HPOS="2007" VPOS="745" WIDTH="118" HEIGHT="42" WC="0.96" CONTENT="placed"/><SP WIDTH="18" VPOS="745" HPOS="2125"/>
							<String ID="string_454" HPOS="2143" VPOS="745" WIDTH="104" HEIGHT="32" WC="0.96" CONTENT="under"/>
						</TextLine>
						<TextLine ID="line_54" HPOS="1296" VPOS="803" WIDTH="861" HEIGHT="42">
							<String ID="string_455" HPOS="1296" VPOS="803" WIDTH="55" HEIGHT="32" WC="0.96" CONTENT="the"/><SP WIDTH="15" VPOS="803" HPOS="1351"/>
							<String ID="string_456" HPOS="1366" VPOS="814" WIDTH="130" HEIGHT="21" WC="0.96" CONTENT="camera"/><SP WIDTH="12" VPOS="814" HPOS="1496"/>
							<String ID="string_457" HPOS="1508" VPOS="803" WIDTH="46" HEIGHT="42" WC="0.95" CONTENT="by"/><SP WIDTH="11" VPOS="803" HPOS="1554"/>
							<String ID="string_458" HPOS="1565" VPOS="803" WIDTH="89" HEIGHT="32" WC="0.95" CONTENT="hand"/><SP WIDTH="14" VPOS="803" HPOS="1654"/>
							<String ID="string_459" HPOS="1668" VPOS="803" WIDTH="64" HEIGHT="32" WC="0.95" CONTENT="and"/><SP WIDTH="14" VPOS="803" HPOS="1732"/>
							<String ID="string_460" HPOS="1746" VPOS="803" WIDTH="148" HEIGHT="32" WC="0.96" CONTENT="checked"/><SP WIDTH="15" VPOS="803" HPOS="1894"/>
							<String ID="string_461" HPOS="1909" VPOS="814" WIDTH="43" HEIGHT="21" WC="0.96" CONTENT="on"/><SP WIDTH="12" VPOS="814" HPOS="1952"/>
							<String ID="string_462" HPOS="1964" VPOS="803" WIDTH="55" HEIGHT="32" WC="0.96" CONTENT="the"/><SP WIDTH="15" VPOS="803" HPOS="2019"/>
							<String ID="string_463" HPOS="2034" VPOS="814" WIDTH="123" HEIGHT="21" WC="0.96" CONTENT="screen."/>
						</TextLine>
					</TextBlock>
					<TextBlock ID="block_9" HPOS="1296" VPOS="860" WIDTH="952" HEIGHT="605">
						<TextLine ID="line_55" HPOS="1372" VPOS="860" WIDTH="874" HEIGHT="42">
							<String ID="string_464" HPOS="1372" VPOS="860" WIDTH="69" HEIGHT="32" WC="0.96" CONTENT="The"/><SP WIDTH="18" VPOS="860" HPOS="1441"/>
							<String ID="string_465" HPOS="1459" VPOS="866" WIDTH="91" HEIGHT="26" WC="0.96" CONTENT="town"/><SP WIDTH="20" VPOS="866" HPOS="1550"/>
							<String ID="string_466" HPOS="1570" VPOS="860" WIDTH="132" HEIGHT="32" WC="0.96" CONTENT="council"/><SP WIDTH="20" VPOS="860" HPOS="1702"/>
							<String ID="string_467" HPOS="1722" VPOS="860" WIDTH="119" HEIGHT="42" WC="0.96" CONTENT="agreed"/><SP WIDTH="19" VPOS="860" HPOS="1841"/>
							<String ID="string_468" HPOS="1860" VPOS="860" WIDTH="63" HEIGHT="32" WC="0.96" CONTENT="last"/><SP WIDTH="17" VPOS="860" HPOS="1923"/>
							<String ID="string_469" HPOS="1940" VPOS="871" WIDTH="78" HEIGHT="31" WC="0.96" CONTENT="year"/><SP WIDTH="17" VPOS="871" HPOS="2018"/>
							<String ID="string_470" HPOS="2035" VPOS="866" WIDTH="34" HEIGHT="26" WC="0.96" CONTENT="to"/><SP WIDTH="18" VPOS="866" HPOS="2069"/>
							<String ID="string_471" HPOS="2087" VPOS="860" WIDTH="86" HEIGHT="32" WC="0.96" CONTENT="have"/><SP WIDTH="18" VPOS="860" HPOS="2173"/>
							<String ID="string_472" HPOS="2191" VPOS="860" WIDTH="55" HEIGHT="32" WC="0.96" CONTENT="the"/>
						</TextLine>
						<TextLine ID="line_56" HPOS="1298" VPOS="917" WIDTH="948" HEIGHT="42">
							<String ID="string_473" HPOS="1298" VPOS="917" WIDTH="178" HEIGHT="32" WC="0.96" CONTENT="collection"/><SP WIDTH="19" VPOS="917" HPOS="1476"/>
							<String ID="string_474" HPOS="1495" VPOS="917" WIDTH="120" HEIGHT="42" WC="0.96" CONTENT="copied"/><SP WIDTH="16" VPOS="917" HPOS="1615"/>
							<String ID="string_475" HPOS="1631" VPOS="917" WIDTH="116" HEIGHT="32" WC="0.96" CONTENT="before"/><SP WIDTH="18" VPOS="917" HPOS="1747"/>
							<String ID="string_476" HPOS="1765" VPOS="919" WIDTH="25" HEIGHT="30" WC="0.96" CONTENT="it"/><SP WIDTH="16" VPOS="919" HPOS="1790"/>
							<String ID="string_477" HPOS="1806" VPOS="919" WIDTH="28" HEIGHT="30" WC="0.95" CONTENT="is"/><SP WIDTH="19" VPOS="919" HPOS="1834"/>
							<String ID="string_478" HPOS="1853" VPOS="917" WIDTH="132" HEIGHT="32" WC="0.95" CONTENT="moved."/><SP WIDTH="20" VPOS="917" HPOS="1985"/>
							<String ID="string_479" HPOS="2005" VPOS="919" WIDTH="78" HEIGHT="30" WC="0.96" CONTENT="Few"/><SP WIDTH="18" VPOS="919" HPOS="2083"/>
							<String ID="string_480" HPOS="2101" VPOS="917" WIDTH="36" HEIGHT="32" WC="0.96" CONTENT="of"/><SP WIDTH="15" VPOS="917" HPOS="2137"/>
							<String ID="string_481" HPOS="2152" VPOS="917" WIDTH="94" HEIGHT="32" WC="0.96" CONTENT="these"/>
						</TextLine>
						<TextLine ID="line_57" HPOS="1296" VPOS="975" WIDTH="948" HEIGHT="42">
							<String ID="string_482" HPOS="1296" VPOS="975" WIDTH="108" HEIGHT="32" WC="0.96" CONTENT="books"/><SP WIDTH="16" VPOS="975" HPOS="1404"/>
							<String ID="string_483" HPOS="1420" VPOS="975" WIDTH="85" HEIGHT="32" WC="0.96" CONTENT="have"/><SP WIDTH="15" VPOS="975" HPOS="1505"/>
							<String ID="string_484" HPOS="1520" VPOS="975" WIDTH="86" HEIGHT="32" WC="0.96" CONTENT="been"/><SP WIDTH="17" VPOS="975" HPOS="1606"/>
							<String ID="string_485" HPOS="1623" VPOS="975" WIDTH="129" HEIGHT="42" WC="0.95" CONTENT="opened"/><SP WIDTH="17" VPOS="975" HPOS="1752"/>
							<String ID="string_486" HPOS="1769" VPOS="977" WIDTH="91" HEIGHT="30" WC="0.96" CONTENT="since"/><SP WIDTH="15" VPOS="977" HPOS="1860"/>
							<String ID="string_487" HPOS="1875" VPOS="975" WIDTH="55" HEIGHT="32" WC="0.96" CONTENT="the"/><SP WIDTH="16" VPOS="975" HPOS="1930"/>
							<String ID="string_488" HPOS="1946" VPOS="981" WIDTH="73" HEIGHT="36" WC="0.96" CONTENT="port"/><SP WIDTH="14" VPOS="981" HPOS="2019"/>
							<String ID="string_489" HPOS="2033" VPOS="986" WIDTH="69" HEIGHT="21" WC="0.96" CONTENT="was"/><SP WIDTH="18" VPOS="986" HPOS="2102"/>
							<String ID="string_490" HPOS="2120" VPOS="975" WIDTH="124" HEIGHT="32" WC="0.96" CONTENT="closed."/>
						</TextLine>
						<TextLine ID="line_58" HPOS="1297" VPOS="1032" WIDTH="949" HEIGHT="42">
							<String ID="string_491" HPOS="1297" VPOS="1034" WIDTH="109" HEIGHT="40" WC="0.96" CONTENT="Every"/><SP WIDTH="23" VPOS="1034" HPOS="1406"/>
							<String ID="string_492" HPOS="1429" VPOS="1032" WIDTH="72" HEIGHT="42" WC="0.96" CONTENT="ship"/><SP WIDTH="23" VPOS="1032" HPOS="1501"/>
							<String ID="string_493" HPOS="1524" VPOS="1032" WIDTH="69" HEIGHT="32" WC="0.96" CONTENT="that"/><SP WIDTH="23" VPOS="1032" HPOS="1593"/>
							<String ID="string_494" HPOS="1616" VPOS="1043" WIDTH="93" HEIGHT="21" WC="0.96" CONTENT="came"/><SP WIDTH="24" VPOS="1043" HPOS="1709"/>
							<String ID="string_495" HPOS="1733" VPOS="1034" WIDTH="33" HEIGHT="30" WC="0.95" CONTENT="in"/><SP WIDTH="22" VPOS="1034" HPOS="1766"/>
							<String ID="string_496" HPOS="1788" VPOS="1043" WIDTH="70" HEIGHT="21" WC="0.96" CONTENT="was"/><SP WIDTH="24" VPOS="1043" HPOS="1858"/>
							<String ID="string_497" HPOS="1882" VPOS="1034" WIDTH="100" HEIGHT="40" WC="0.96" CONTENT="given"/><SP WIDTH="11" VPOS="1034" HPOS="1982"/>
							<String ID="string_498" HPOS="1993" VPOS="1028" WIDTH="21" HEIGHT="50" WC="0.96" CONTENT="a"/><SP WIDTH="32" VPOS="1028" HPOS="2014"/>
							<String ID="string_499" HPOS="2046" VPOS="1032" WIDTH="66" HEIGHT="32" WC="0.96" CONTENT="line"/><SP WIDTH="23" VPOS="1032" HPOS="2112"/>
							<String ID="string_500" HPOS="2135" VPOS="1034" WIDTH="34" HEIGHT="30" WC="0.96" CONTENT="in"/><SP WIDTH="22" VPOS="1034" HPOS="2169"/>
							<String ID="string_501" HPOS="2191" VPOS="1032" WIDTH="55" HEIGHT="32" WC="0.96" CONTENT="the"/>
						</TextLine>
						<TextLine ID="line_59" HPOS="1298" VPOS="1089" WIDTH="948" HEIGHT="42">
							<String ID="string_502" HPOS="1298" VPOS="1095" WIDTH="90" HEIGHT="36" WC="0.96" CONTENT="great"/><SP WIDTH="19" VPOS="1095" HPOS="1388"/>
							<String ID="string_503" HPOS="1407" VPOS="1089" WIDTH="101" HEIGHT="39" WC="0.96" CONTENT="book,"/><SP WIDTH="22" VPOS="1089" HPOS="1508"/>
							<String ID="string_504" HPOS="1530" VPOS="1089" WIDTH="81" HEIGHT="32" WC="0.96" CONTENT="with"/><SP WIDTH="21" VPOS="1089" HPOS="1611"/>
							<String ID="string_505" HPOS="1632" VPOS="1089" WIDTH="55" HEIGHT="32" WC="0.96" CONTENT="the"/><SP WIDTH="21" VPOS="1089" HPOS="1687"/>
							<String ID="string_506" HPOS="1708" VPOS="1100" WIDTH="98" HEIGHT="21" WC="0.96" CONTENT="name"/><SP WIDTH="23" VPOS="1100" HPOS="1806"/>
							<String ID="string_507" HPOS="1829" VPOS="1089" WIDTH="36" HEIGHT="32" WC="0.95" CONTENT="of"/><SP WIDTH="19" VPOS="1089" HPOS="1865"/>
							<String ID="string_508" HPOS="1884" VPOS="1089" WIDTH="59" HEIGHT="32" WC="0.96" CONTENT="her"/><SP WIDTH="21" VPOS="1089" HPOS="1943"/>
							<String ID="string_509" HPOS="1964" VPOS="1095" WIDTH="121" HEIGHT="26" WC="0.96" CONTENT="master"/><SP WIDTH="22" VPOS="1095" HPOS="2085"/>
							<String ID="string_510" HPOS="2107" VPOS="1089" WIDTH="63" HEIGHT="32" WC="0.95" CONTENT="and"/><SP WIDTH="21" VPOS="1089" HPOS="2170"/>
							<String ID="string_511" HPOS="2191" VPOS="1089" WIDTH="55" HEIGHT="32" WC="0.96" CONTENT="the"/>
						</TextLine>
						<TextLine ID="line_60" HPOS="1296" VPOS="1147" WIDTH="951" HEIGHT="42">
							<String ID="string_512" HPOS="1296" VPOS="1147" WIDTH="125" HEIGHT="42" WC="0.95" CONTENT="weight"/><SP WIDTH="42" VPOS="1147" HPOS="1421"/>
							<String ID="string_513" HPOS="1463" VPOS="1147" WIDTH="36" HEIGHT="32" WC="0.95" CONTENT="of"/><SP WIDTH="39" VPOS="1147" HPOS="1499"/>
							<String ID="string_514" HPOS="1538" VPOS="1147" WIDTH="59" HEIGHT="32" WC="0.96" CONTENT="her"/><SP WIDTH="41" VPOS="1147" HPOS="1597"/>
							<String ID="string_515" HPOS="1638" VPOS="1156" WIDTH="108" HEIGHT="33" WC="0.95" CONTENT="cargo."/><SP WIDTH="43" VPOS="1156" HPOS="1746"/>
							<String ID="string_516" HPOS="1789" VPOS="1147" WIDTH="70" HEIGHT="32" WC="0.96" CONTENT="The"/><SP WIDTH="42" VPOS="1147" HPOS="1859"/>
							<String ID="string_517" HPOS="1901" VPOS="1149" WIDTH="191" HEIGHT="30" WC="0.96" CONTENT="committee"/><SP WIDTH="41" VPOS="1149" HPOS="2092"/>
							<String ID="string_518" HPOS="2133" VPOS="1147" WIDTH="114" HEIGHT="32" WC="0.96" CONTENT="would"/>
						</TextLine>
						<TextLine ID="line_61" HPOS="1296" VPOS="1204" WIDTH="950" HEIGHT="42">
							<String ID="string_519" HPOS="1296" VPOS="1204" WIDTH="165" HEIGHT="32" WC="0.96" CONTENT="welcome"/><SP WIDTH="24" VPOS="1204" HPOS="1461"/>
							<String ID="string_520" HPOS="1485" VPOS="1204" WIDTH="235" HEIGHT="42" WC="0.96" CONTENT="photographs,"/><SP WIDTH="27" VPOS="1204" HPOS="1720"/>
							<String ID="string_521" HPOS="1747" VPOS="1204" WIDTH="164" HEIGHT="42" WC="0.96" CONTENT="drawings"/><SP WIDTH="26" VPOS="1204" HPOS="1911"/>
							<String ID="string_522" HPOS="1937" VPOS="1204" WIDTH="64" HEIGHT="32" WC="0.96" CONTENT="and"/><SP WIDTH="23" VPOS="1204" HPOS="2001"/>
							<String ID="string_523" HPOS="2024" VPOS="1204" WIDTH="110" HEIGHT="32" WC="0.96" CONTENT="letters"/><SP WIDTH="25" VPOS="1204" HPOS="2134"/>
							<String ID="string_524" HPOS="2159" VPOS="1204" WIDTH="87" HEIGHT="32" WC="0.96" CONTENT="from"/>
						</TextLine>
						<TextLine ID="line_62" HPOS="1298" VPOS="1261" WIDTH="950" HEIGHT="42">
							<String ID="string_525" HPOS="1298" VPOS="1272" WIDTH="64" HEIGHT="31" WC="0.96" CONTENT="any"/><SP WIDTH="14" VPOS="1272" HPOS="1362"/>
							<String ID="string_526" HPOS="1376" VPOS="1261" WIDTH="125" HEIGHT="42" WC="0.96" CONTENT="period."/><SP WIDTH="16" VPOS="1261" HPOS="1501"/>
							<String ID="string_527" HPOS="1517" VPOS="1261" WIDTH="194" HEIGHT="32" WC="0.96" CONTENT="Volunteers"/><SP WIDTH="16" VPOS="1261" HPOS="1711"/>
							<String ID="string_528" HPOS="1727" VPOS="1267" WIDTH="89" HEIGHT="26" WC="0.95" CONTENT="meet"/><SP WIDTH="14" VPOS="1267" HPOS="1816"/>
							<String ID="string_529" HPOS="1830" VPOS="1272" WIDTH="43" HEIGHT="21" WC="0.95" CONTENT="on"/><SP WIDTH="14" VPOS="1272" HPOS="1873"/>
							<String ID="string_530" HPOS="1887" VPOS="1261" WIDTH="55" HEIGHT="32" WC="0.96" CONTENT="the"/><SP WIDTH="15" VPOS="1261" HPOS="1942"/>
							<String ID="string_531" HPOS="1957" VPOS="1261" WIDTH="74" HEIGHT="32" WC="0.96" CONTENT="first"/><SP WIDTH="13" VPOS="1261" HPOS="2031"/>
							<String ID="string_532" HPOS="2044" VPOS="1261" WIDTH="153" HEIGHT="42" WC="0.96" CONTENT="Monday"/><SP WIDTH="15" VPOS="1261" HPOS="2197"/>
							<String ID="string_533" HPOS="2212" VPOS="1261" WIDTH="36" HEIGHT="32" WC="0.96" CONTENT="of"/>
						</TextLine>
						<TextLine ID="line_63" HPOS="1298" VPOS="1318" WIDTH="947" HEIGHT="42">
							<String ID="string_534" HPOS="1298" VPOS="1329" WIDTH="100" HEIGHT="31" WC="0.96" CONTENT="every"/><SP WIDTH="16" VPOS="1329" HPOS="1398"/>
							<String ID="string_535" HPOS="1414" VPOS="1318" WIDTH="115" HEIGHT="32" WC="0.96" CONTENT="month"/><SP WIDTH="16" VPOS="1318" HPOS="1529"/>
							<String ID="string_536" HPOS="1545" VPOS="1324" WIDTH="34" HEIGHT="26" WC="0.96" CONTENT="to"/><SP WIDTH="18" VPOS="1324" HPOS="1579"/>
							<String ID="string_537" HPOS="1597" VPOS="1329" WIDTH="155" HEIGHT="31" WC="0.96" CONTENT="compare"/><SP WIDTH="16" VPOS="1329" HPOS="1752"/>
							<String ID="string_538" HPOS="1768" VPOS="1318" WIDTH="84" HEIGHT="32" WC="0.96" CONTENT="their"/><SP WIDTH="16" VPOS="1318" HPOS="1852"/>
							<String ID="string_539" HPOS="1868" VPOS="1324" WIDTH="104" HEIGHT="26" WC="0.96" CONTENT="notes."/><SP WIDTH="19" VPOS="1324" HPOS="1972"/>
							<String ID="string_540" HPOS="1991" VPOS="1318" WIDTH="103" HEIGHT="32" WC="0.96" CONTENT="Local"/><SP WIDTH="17" VPOS="1318" HPOS="2094"/>
							<String ID="string_541" HPOS="2111" VPOS="1318" WIDTH="134" HEIGHT="32" WC="0.96" CONTENT="schools"/>
						</TextLine>
						<TextLine ID="line_64" HPOS="1296" VPOS="1376" WIDTH="951" HEIGHT="42">
							<String ID="string_542" HPOS="1296" VPOS="1376" WIDTH="85" HEIGHT="32" WC="0.96" CONTENT="have"/><SP WIDTH="22" VPOS="1376" HPOS="1381"/>
							<String ID="string_543" HPOS="1403" VPOS="1376" WIDTH="133" HEIGHT="42" WC="0.96" CONTENT="already"/><SP WIDTH="20" VPOS="1376" HPOS="1536"/>
							<String ID="string_544" HPOS="1556" VPOS="1376" WIDTH="82" HEIGHT="32" WC="0.96" CONTENT="used"/><SP WIDTH="19" VPOS="1376" HPOS="1638"/>
							<String ID="string_545" HPOS="1657" VPOS="1376" WIDTH="55" HEIGHT="32" WC="0.95" CONTENT="the"/><SP WIDTH="21" VPOS="1376" HPOS="1712"/>
							<String ID="string_546" HPOS="1733" VPOS="1376" WIDTH="73" HEIGHT="32" WC="0.95" CONTENT="first"/><SP WIDTH="19" VPOS="1376" HPOS="1806"/>
							<String ID="string_547" HPOS="1825" VPOS="1376" WIDTH="117" HEIGHT="32" WC="0.96" CONTENT="results"/><SP WIDTH="22" VPOS="1376" HPOS="1942"/>
							<String ID="string_548" HPOS="1964" VPOS="1378" WIDTH="33" HEIGHT="30" WC="0.96" CONTENT="in"/><SP WIDTH="20" VPOS="1378" HPOS="1997"/>
							<String ID="string_549" HPOS="2017" VPOS="1376" WIDTH="84" HEIGHT="32" WC="0.96" CONTENT="their"/><SP WIDTH="18" VPOS="1376" HPOS="2101"/>
							<String ID="string_550" HPOS="2119" VPOS="1376" WIDTH="128" HEIGHT="42" WC="0.96" CONTENT="history"/>
						</TextLine>
						<TextLine ID="line_65" HPOS="1297" VPOS="1433" WIDTH="140" HEIGHT="32">
							<String ID="string_551" HPOS="1297" VPOS="1433" WIDTH="140" HEIGHT="32" WC="0.96" CONTENT="lessons."/>
						</TextLine>
					</TextBlock>
					<TextBlock ID="block_10" HPOS="1296" VPOS="1490" WIDTH="954" HEIGHT="548">
						<TextLine ID="line_66" HPOS="1372" VPOS="1490" WIDTH="874" HEIGHT="42">
							<String ID="string_552" HPOS="1372" VPOS="1490" WIDTH="105" HEIGHT="32" WC="0.96" CONTENT="There"/><SP WIDTH="16" VPOS="1490" HPOS="1477"/>
							<String ID="string_553" HPOS="1493" VPOS="1492" WIDTH="27" HEIGHT="30" WC="0.97" CONTENT="is"/><SP WIDTH="17" VPOS="1492" HPOS="1520"/>
							<String ID="string_554" HPOS="1537" VPOS="1501" WIDTH="43" HEIGHT="21" WC="0.96" CONTENT="no"/><SP WIDTH="17" VPOS="1501" HPOS="1580"/>
							<String ID="string_555" HPOS="1597" VPOS="1490" WIDTH="165" HEIGHT="42" WC="0.96" CONTENT="complete"/><SP WIDTH="16" VPOS="1490" HPOS="1762"/>
							<String ID="string_556" HPOS="1778" VPOS="1490" WIDTH="55" HEIGHT="32" WC="0.96" CONTENT="list"/><SP WIDTH="15" VPOS="1490" HPOS="1833"/>
							<String ID="string_557" HPOS="1848" VPOS="1490" WIDTH="36" HEIGHT="32" WC="0.96" CONTENT="of"/><SP WIDTH="14" VPOS="1490" HPOS="1884"/>
							<String ID="string_558" HPOS="1898" VPOS="1490" WIDTH="55" HEIGHT="32" WC="0.96" CONTENT="the"/><SP WIDTH="16" VPOS="1490" HPOS="1953"/>
							<String ID="string_559" HPOS="1969" VPOS="1490" WIDTH="91" HEIGHT="42" WC="0.96" CONTENT="ships"/><SP WIDTH="15" VPOS="1490" HPOS="2060"/>
							<String ID="string_560" HPOS="2075" VPOS="1490" WIDTH="70" HEIGHT="32" WC="0.96" CONTENT="that"/><SP WIDTH="13" VPOS="1490" HPOS="2145"/>
							<String ID="string_561" HPOS="2158" VPOS="1501" WIDTH="88" HEIGHT="21" WC="0.96" CONTENT="were"/>
						</TextLine>
						<TextLine ID="line_67" HPOS="1297" VPOS="1548" WIDTH="948" HEIGHT="42">
							<String ID="string_562" HPOS="1297" VPOS="1548" WIDTH="66" HEIGHT="32" WC="0.96" CONTENT="lost"/><SP WIDTH="13" VPOS="1548" HPOS="1363"/>
							<String ID="string_563" HPOS="1376" VPOS="1559" WIDTH="43" HEIGHT="21" WC="0.96" CONTENT="on"/><SP WIDTH="13" VPOS="1559" HPOS="1419"/>
							<String ID="string_564" HPOS="1432" VPOS="1548" WIDTH="55" HEIGHT="32" WC="0.96" CONTENT="the"/><SP WIDTH="13" VPOS="1548" HPOS="1487"/>
							<String ID="string_565" HPOS="1500" VPOS="1548" WIDTH="64" HEIGHT="32" WC="0.95" CONTENT="bar."/><SP WIDTH="17" VPOS="1548" HPOS="1564"/>
							<String ID="string_566" HPOS="1581" VPOS="1550" WIDTH="35" HEIGHT="30" WC="0.96" CONTENT="In"/><SP WIDTH="13" VPOS="1550" HPOS="1616"/>
							<String ID="string_567" HPOS="1629" VPOS="1550" WIDTH="117" HEIGHT="30" WC="0.96" CONTENT="winter"/><SP WIDTH="12" VPOS="1550" HPOS="1746"/>
							<String ID="string_568" HPOS="1758" VPOS="1548" WIDTH="55" HEIGHT="32" WC="0.96" CONTENT="the"/><SP WIDTH="15" VPOS="1548" HPOS="1813"/>
							<String ID="string_569" HPOS="1828" VPOS="1548" WIDTH="106" HEIGHT="32" WC="0.96" CONTENT="clerks"/><SP WIDTH="14" VPOS="1548" HPOS="1934"/>
							<String ID="string_570" HPOS="1948" VPOS="1548" WIDTH="137" HEIGHT="32" WC="0.96" CONTENT="worked"/><SP WIDTH="12" VPOS="1548" HPOS="2085"/>
							<String ID="string_571" HPOS="2097" VPOS="1548" WIDTH="46" HEIGHT="42" WC="0.96" CONTENT="by"/><SP WIDTH="13" VPOS="1548" HPOS="2143"/>
							<String ID="string_572" HPOS="2156" VPOS="1548" WIDTH="89" HEIGHT="42" WC="0.96" CONTENT="lamp"/>
						</TextLine>
						<TextLine ID="line_68" HPOS="1297" VPOS="1605" WIDTH="949" HEIGHT="42">
							<String ID="string_573" HPOS="1297" VPOS="1605" WIDTH="84" HEIGHT="42" WC="0.96" CONTENT="light"/><SP WIDTH="17" VPOS="1605" HPOS="1381"/>
							<String ID="string_574" HPOS="1398" VPOS="1605" WIDTH="83" HEIGHT="32" WC="0.96" CONTENT="until"/><SP WIDTH="17" VPOS="1605" HPOS="1481"/>
							<String ID="string_575" HPOS="1498" VPOS="1605" WIDTH="55" HEIGHT="32" WC="0.96" CONTENT="the"/><SP WIDTH="20" VPOS="1605" HPOS="1553"/>
							<String ID="string_576" HPOS="1573" VPOS="1605" WIDTH="63" HEIGHT="32" WC="0.96" CONTENT="last"/><SP WIDTH="16" VPOS="1605" HPOS="1636"/>
							<String ID="string_577" HPOS="1652" VPOS="1605" WIDTH="80" HEIGHT="32" WC="0.96" CONTENT="boat"/><SP WIDTH="16" VPOS="1605" HPOS="1732"/>
							<String ID="string_578" HPOS="1748" VPOS="1616" WIDTH="70" HEIGHT="21" WC="0.96" CONTENT="was"/><SP WIDTH="21" VPOS="1616" HPOS="1818"/>
							<String ID="string_579" HPOS="1839" VPOS="1605" WIDTH="70" HEIGHT="32" WC="0.96" CONTENT="safe"/><SP WIDTH="21" VPOS="1605" HPOS="1909"/>
							<String ID="string_580" HPOS="1930" VPOS="1611" WIDTH="31" HEIGHT="26" WC="0.96" CONTENT="at"/><SP WIDTH="17" VPOS="1611" HPOS="1961"/>
							<String ID="string_581" HPOS="1978" VPOS="1605" WIDTH="58" HEIGHT="32" WC="0.96" CONTENT="her"/><SP WIDTH="17" VPOS="1605" HPOS="2036"/>
							<String ID="string_582" HPOS="2053" VPOS="1605" WIDTH="103" HEIGHT="32" WC="0.96" CONTENT="berth."/><SP WIDTH="21" VPOS="1605" HPOS="2156"/>
							<String ID="string_583" HPOS="2177" VPOS="1605" WIDTH="69" HEIGHT="32" WC="0.96" CONTENT="The"/>
						</TextLine>
						<TextLine ID="line_69" HPOS="1297" VPOS="1662" WIDTH="949" HEIGHT="42">
							<String ID="string_584" HPOS="1297" VPOS="1662" WIDTH="122" HEIGHT="42" WC="0.95" CONTENT="library"/><SP WIDTH="21" VPOS="1662" HPOS="1419"/>
							<String ID="string_585" HPOS="1440" VPOS="1662" WIDTH="71" HEIGHT="32" WC="0.96" CONTENT="will"/><SP WIDTH="23" VPOS="1662" HPOS="1511"/>
							<String ID="string_586" HPOS="1534" VPOS="1662" WIDTH="97" HEIGHT="32" WC="0.96" CONTENT="make"/><SP WIDTH="23" VPOS="1662" HPOS="1631"/>
							<String ID="string_587" HPOS="1654" VPOS="1662" WIDTH="54" HEIGHT="32" WC="0.96" CONTENT="the"/><SP WIDTH="25" VPOS="1662" HPOS="1708"/>
							<String ID="string_588" HPOS="1733" VPOS="1664" WIDTH="114" HEIGHT="40" WC="0.96" CONTENT="copies"/><SP WIDTH="25" VPOS="1664" HPOS="1847"/>
							<String ID="string_589" HPOS="1872" VPOS="1662" WIDTH="162" HEIGHT="32" WC="0.95" CONTENT="available"/><SP WIDTH="23" VPOS="1662" HPOS="2034"/>
							<String ID="string_590" HPOS="2057" VPOS="1668" WIDTH="34" HEIGHT="26" WC="0.96" CONTENT="to"/><SP WIDTH="25" VPOS="1668" HPOS="2091"/>
							<String ID="string_591" HPOS="2116" VPOS="1673" WIDTH="130" HEIGHT="31" WC="0.96" CONTENT="anyone"/>
						</TextLine>
						<TextLine ID="line_70" HPOS="1296" VPOS="1719" WIDTH="951" HEIGHT="42">
							<String ID="string_592" HPOS="1296" VPOS="1719" WIDTH="77" HEIGHT="32" WC="0.96" CONTENT="who"/><SP WIDTH="21" VPOS="1719" HPOS="1373"/>
							<String ID="string_593" HPOS="1394" VPOS="1719" WIDTH="75" HEIGHT="32" WC="0.95" CONTENT="asks"/><SP WIDTH="20" VPOS="1719" HPOS="1469"/>
							<String ID="string_594" HPOS="1489" VPOS="1719" WIDTH="53" HEIGHT="32" WC="0.95" CONTENT="for"/><SP WIDTH="17" VPOS="1719" HPOS="1542"/>
							<String ID="string_595" HPOS="1559" VPOS="1719" WIDTH="100" HEIGHT="32" WC="0.96" CONTENT="them."/><SP WIDTH="21" VPOS="1719" HPOS="1659"/>
							<String ID="string_596" HPOS="1680" VPOS="1719" WIDTH="69" HEIGHT="32" WC="0.96" CONTENT="The"/><SP WIDTH="20" VPOS="1719" HPOS="1749"/>
							<String ID="string_597" HPOS="1769" VPOS="1719" WIDTH="137" HEIGHT="42" WC="0.96" CONTENT="railway"/><SP WIDTH="18" VPOS="1719" HPOS="1906"/>
							<String ID="string_598" HPOS="1924" VPOS="1719" WIDTH="141" HEIGHT="32" WC="0.96" CONTENT="reached"/><SP WIDTH="18" VPOS="1719" HPOS="2065"/>
							<String ID="string_599" HPOS="2083" VPOS="1719" WIDTH="54" HEIGHT="32" WC="0.96" CONTENT="the"/><SP WIDTH="19" VPOS="1719" HPOS="2137"/>
							<String ID="string_600" HPOS="2156" VPOS="1725" WIDTH="91" HEIGHT="26" WC="0.96" CONTENT="town"/>
						</TextLine>
						<TextLine ID="line_71" HPOS="1297" VPOS="1777" WIDTH="949" HEIGHT="39">
							<String ID="string_601" HPOS="1297" VPOS="1777" WIDTH="74" HEIGHT="39" WC="0.96" CONTENT="late,"/><SP WIDTH="22" VPOS="1777" HPOS="1371"/>
							<String ID="string_602" HPOS="1393" VPOS="1777" WIDTH="64" HEIGHT="32" WC="0.95" CONTENT="and"/><SP WIDTH="19" VPOS="1777" HPOS="1457"/>
							<String ID="string_603" HPOS="1476" VPOS="1779" WIDTH="25" HEIGHT="30" WC="0.95" CONTENT="it"/><SP WIDTH="17" VPOS="1779" HPOS="1501"/>
							<String ID="string_604" HPOS="1518" VPOS="1777" WIDTH="82" HEIGHT="32" WC="0.96" CONTENT="took"/><SP WIDTH="18" VPOS="1777" HPOS="1600"/>
							<String ID="string_605" HPOS="1618" VPOS="1783" WIDTH="89" HEIGHT="26" WC="0.96" CONTENT="most"/><SP WIDTH="19" VPOS="1783" HPOS="1707"/>
							<String ID="string_606" HPOS="1726" VPOS="1777" WIDTH="36" HEIGHT="32" WC="0.96" CONTENT="of"/><SP WIDTH="17" VPOS="1777" HPOS="1762"/>
							<String ID="string_607" HPOS="1779" VPOS="1777" WIDTH="55" HEIGHT="32" WC="0.96" CONTENT="the"/><SP WIDTH="21" VPOS="1777" HPOS="1834"/>
							<String ID="string_608" HPOS="1855" VPOS="1777" WIDTH="74" HEIGHT="32" WC="0.96" CONTENT="coal"/><SP WIDTH="18" VPOS="1777" HPOS="1929"/>
							<String ID="string_609" HPOS="1947" VPOS="1777" WIDTH="90" HEIGHT="32" WC="0.96" CONTENT="trade"/><SP WIDTH="19" VPOS="1777" HPOS="2037"/>
							<String ID="string_610" HPOS="2056" VPOS="1777" WIDTH="116" HEIGHT="32" WC="0.96" CONTENT="within"/><SP WIDTH="19" VPOS="1777" HPOS="2172"/>
							<String ID="string_611" HPOS="2191" VPOS="1783" WIDTH="55" HEIGHT="26" WC="0.96" CONTENT="ten"/>
						</TextLine>
						<TextLine ID="line_72" HPOS="1297" VPOS="1834" WIDTH="950" HEIGHT="42">
							<String ID="string_612" HPOS="1297" VPOS="1845" WIDTH="104" HEIGHT="31" WC="0.96" CONTENT="years."/><SP WIDTH="28" VPOS="1845" HPOS="1401"/>
							<String ID="string_613" HPOS="1429" VPOS="1834" WIDTH="134" HEIGHT="32" WC="0.96" CONTENT="Several"/><SP WIDTH="23" VPOS="1834" HPOS="1563"/>
							<String ID="string_614" HPOS="1586" VPOS="1834" WIDTH="146" HEIGHT="32" WC="0.95" CONTENT="families"/><SP WIDTH="23" VPOS="1834" HPOS="1732"/>
							<String ID="string_615" HPOS="1755" VPOS="1834" WIDTH="85" HEIGHT="32" WC="0.96" CONTENT="have"/><SP WIDTH="24" VPOS="1834" HPOS="1840"/>
							<String ID="string_616" HPOS="1864" VPOS="1834" WIDTH="106" HEIGHT="32" WC="0.96" CONTENT="found"/><SP WIDTH="22" VPOS="1834" HPOS="1970"/>
							<String ID="string_617" HPOS="1992" VPOS="1834" WIDTH="55" HEIGHT="32" WC="0.96" CONTENT="the"/><SP WIDTH="24" VPOS="1834" HPOS="2047"/>
							<String ID="string_618" HPOS="2071" VPOS="1845" WIDTH="114" HEIGHT="21" WC="0.96" CONTENT="names"/><SP WIDTH="26" VPOS="1845" HPOS="2185"/>
							<String ID="string_619" HPOS="2211" VPOS="1834" WIDTH="36" HEIGHT="32" WC="0.96" CONTENT="of"/>
						</TextLine>
						<TextLine ID="line_73" HPOS="1296" VPOS="1891" WIDTH="954" HEIGHT="42">
							<String ID="string_620" HPOS="1296" VPOS="1891" WIDTH="84" HEIGHT="32" WC="0.96" CONTENT="their"/><SP WIDTH="20" VPOS="1891" HPOS="1380"/>
							<String ID="string_621" HPOS="1400" VPOS="1902" WIDTH="76" HEIGHT="21" WC="0.95" CONTENT="own"/><SP WIDTH="20" VPOS="1902" HPOS="1476"/>
							<String ID="string_622" HPOS="1496" VPOS="1891" WIDTH="120" HEIGHT="42" WC="0.96" CONTENT="people"/><SP WIDTH="22" VPOS="1891" HPOS="1616"/>
							<String ID="string_623" HPOS="1638" VPOS="1900" WIDTH="122" HEIGHT="33" WC="0.95" CONTENT="among"/><SP WIDTH="19" VPOS="1900" HPOS="1760"/>
							<String ID="string_624" HPOS="1779" VPOS="1891" WIDTH="54" HEIGHT="32" WC="0.95" CONTENT="the"/><SP WIDTH="22" VPOS="1891" HPOS="1833"/>
							<String ID="string_625" HPOS="1855" VPOS="1902" WIDTH="113" HEIGHT="21" WC="0.96" CONTENT="crews."/><SP WIDTH="21" VPOS="1902" HPOS="1968"/>
							<String ID="string_626" HPOS="1989" VPOS="1893" WIDTH="33" HEIGHT="30" WC="0.94" CONTENT="A"/><SP WIDTH="19" VPOS="1893" HPOS="2022"/>
							<String ID="string_627" HPOS="2041" VPOS="1891" WIDTH="114" HEIGHT="32" WC="0.94" CONTENT="reader"/><SP WIDTH="18" VPOS="1891" HPOS="2155"/>
							<String ID="string_628" HPOS="2173" VPOS="1891" WIDTH="77" HEIGHT="32" WC="0.96" CONTENT="who"/>
						</TextLine>
						<TextLine ID="line_74" HPOS="1296" VPOS="1949" WIDTH="950" HEIGHT="42">
							<String ID="string_629" HPOS="1296" VPOS="1955" WIDTH="90" HEIGHT="26" WC="0.96" CONTENT="turns"/><SP WIDTH="21" VPOS="1955" HPOS="1386"/>
							<String ID="string_630" HPOS="1407" VPOS="1949" WIDTH="55" HEIGHT="32" WC="0.96" CONTENT="the"/><SP WIDTH="21" VPOS="1949" HPOS="1462"/>
							<String ID="string_631" HPOS="1483" VPOS="1958" WIDTH="102" HEIGHT="33" WC="0.96" CONTENT="pages"/><SP WIDTH="20" VPOS="1958" HPOS="1585"/>
							<String ID="string_632" HPOS="1605" VPOS="1949" WIDTH="103" HEIGHT="42" WC="0.96" CONTENT="today"/><SP WIDTH="20" VPOS="1949" HPOS="1708"/>
							<String ID="string_633" HPOS="1728" VPOS="1960" WIDTH="61" HEIGHT="21" WC="0.96" CONTENT="can"/><SP WIDTH="21" VPOS="1960" HPOS="1789"/>
							<String ID="string_634" HPOS="1810" VPOS="1949" WIDTH="119" HEIGHT="32" WC="0.96" CONTENT="follow"/><SP WIDTH="19" VPOS="1949" HPOS="1929"/>
							<String ID="string_635" HPOS="1948" VPOS="1949" WIDTH="55" HEIGHT="32" WC="0.96" CONTENT="the"/><SP WIDTH="20" VPOS="1949" HPOS="2003"/>
							<String ID="string_636" HPOS="2023" VPOS="1949" WIDTH="90" HEIGHT="32" WC="0.96" CONTENT="trade"/><SP WIDTH="23" VPOS="1949" HPOS="2113"/>
							<String ID="string_637" HPOS="2136" VPOS="1949" WIDTH="36" HEIGHT="32" WC="0.96" CONTENT="of"/><SP WIDTH="19" VPOS="1949" HPOS="2172"/>
							<String ID="string_638" HPOS="2191" VPOS="1949" WIDTH="55" HEIGHT="32" WC="0.96" CONTENT="the"/>
						</TextLine>
						<TextLine ID="line_75" HPOS="1296" VPOS="2006" WIDTH="745" HEIGHT="32">
							<String ID="string_639" HPOS="1296" VPOS="2006" WIDTH="111" HEIGHT="32" WC="0.96" CONTENT="whole"/><SP WIDTH="15" VPOS="2006" HPOS="1407"/>
							<String ID="string_640" HPOS="1422" VPOS="2012" WIDTH="93" HEIGHT="26" WC="0.96" CONTENT="coast"/><SP WIDTH="12" VPOS="2012" HPOS="1515"/>
							<String ID="string_641" HPOS="1527" VPOS="2006" WIDTH="88" HEIGHT="32" WC="0.96" CONTENT="from"/><SP WIDTH="14" VPOS="2006" HPOS="1615"/>
							<String ID="string_642" HPOS="1629" VPOS="2017" WIDTH="63" HEIGHT="21" WC="0.96" CONTENT="one"/><SP WIDTH="15" VPOS="2017" HPOS="1692"/>
							<String ID="string_643" HPOS="1707" VPOS="2017" WIDTH="119" HEIGHT="21" WC="0.96" CONTENT="season"/><SP WIDTH="13" VPOS="2017" HPOS="1826"/>
							<String ID="string_644" HPOS="1839" VPOS="2012" WIDTH="34" HEIGHT="26" WC="0.96" CONTENT="to"/><SP WIDTH="13" VPOS="2012" HPOS="1873"/>
							<String ID="string_645" HPOS="1886" VPOS="2006" WIDTH="55" HEIGHT="32" WC="0.96" CONTENT="the"/><SP WIDTH="14" VPOS="2006" HPOS="1941"/>
							<String ID="string_646" HPOS="1955" VPOS="2012" WIDTH="86" HEIGHT="26" WC="0.96" CONTENT="next."/>
						</TextLine>
					</TextBlock>
					<TextBlock ID="block_11" HPOS="1296" VPOS="2063" WIDTH="951" HEIGHT="386">
						<TextLine ID="line_76" HPOS="1372" VPOS="2063" WIDTH="874" HEIGHT="42">
							<String ID="string_647" HPOS="1372" VPOS="2065" WIDTH="125" HEIGHT="30" WC="0.95" CONTENT="Letters"/><SP WIDTH="17" VPOS="2065" HPOS="1497"/>
							<String ID="string_648" HPOS="1514" VPOS="2063" WIDTH="88" HEIGHT="32" WC="0.95" CONTENT="from"/><SP WIDTH="15" VPOS="2063" HPOS="1602"/>
							<String ID="string_649" HPOS="1617" VPOS="2063" WIDTH="54" HEIGHT="32" WC="0.95" CONTENT="the"/><SP WIDTH="18" VPOS="2063" HPOS="1671"/>
							<String ID="string_650" HPOS="1689" VPOS="2074" WIDTH="129" HEIGHT="21" WC="0.95" CONTENT="owners"/><SP WIDTH="18" VPOS="2074" HPOS="1818"/>
							<String ID="string_651" HPOS="1836" VPOS="2063" WIDTH="91" HEIGHT="32" WC="0.96" CONTENT="often"/><SP WIDTH="18" VPOS="2063" HPOS="1927"/>
							<String ID="string_652" HPOS="1945" VPOS="2065" WIDTH="75" HEIGHT="40" WC="0.95" CONTENT="give"/><SP WIDTH="17" VPOS="2065" HPOS="2020"/>
							<String ID="string_653" HPOS="2037" VPOS="2074" WIDTH="92" HEIGHT="21" WC="0.96" CONTENT="more"/><SP WIDTH="18" VPOS="2074" HPOS="2129"/>
							<String ID="string_654" HPOS="2147" VPOS="2063" WIDTH="99" HEIGHT="32" WC="0.96" CONTENT="detail"/>
						</TextLine>
						<TextLine ID="line_77" HPOS="1296" VPOS="2120" WIDTH="950" HEIGHT="42">
							<String ID="string_655" HPOS="1296" VPOS="2120" WIDTH="78" HEIGHT="32" WC="0.96" CONTENT="than"/><SP WIDTH="14" VPOS="2120" HPOS="1374"/>
							<String ID="string_656" HPOS="1388" VPOS="2120" WIDTH="55" HEIGHT="32" WC="0.96" CONTENT="the"/><SP WIDTH="16" VPOS="2120" HPOS="1443"/>
							<String ID="string_657" HPOS="1459" VPOS="2120" WIDTH="129" HEIGHT="32" WC="0.96" CONTENT="official"/><SP WIDTH="14" VPOS="2120" HPOS="1588"/>
							<String ID="string_658" HPOS="1602" VPOS="2126" WIDTH="135" HEIGHT="36" WC="0.96" CONTENT="reports."/><SP WIDTH="17" VPOS="2126" HPOS="1737"/>
							<String ID="string_659" HPOS="1754" VPOS="2120" WIDTH="69" HEIGHT="32" WC="0.96" CONTENT="The"/><SP WIDTH="15" VPOS="2120" HPOS="1823"/>
							<String ID="string_660" HPOS="1838" VPOS="2120" WIDTH="142" HEIGHT="32" WC="0.96" CONTENT="harbour"/><SP WIDTH="15" VPOS="2120" HPOS="1980"/>
							<String ID="string_661" HPOS="1995" VPOS="2120" WIDTH="103" HEIGHT="32" WC="0.96" CONTENT="office"/><SP WIDTH="15" VPOS="2120" HPOS="2098"/>
							<String ID="string_662" HPOS="2113" VPOS="2120" WIDTH="79" HEIGHT="42" WC="0.96" CONTENT="kept"/><SP WIDTH="13" VPOS="2120" HPOS="2192"/>
							<String ID="string_663" HPOS="2205" VPOS="2122" WIDTH="41" HEIGHT="30" WC="0.96" CONTENT="its"/>
						</TextLine>
						<TextLine ID="line_78" HPOS="1297" VPOS="2178" WIDTH="949" HEIGHT="42">
							<String ID="string_664" HPOS="1297" VPOS="2178" WIDTH="132" HEIGHT="32" WC="0.96" CONTENT="records"/><SP WIDTH="16" VPOS="2178" HPOS="1429"/>
							<String ID="string_665" HPOS="1445" VPOS="2180" WIDTH="34" HEIGHT="30" WC="0.96" CONTENT="in"/><SP WIDTH="16" VPOS="2180" HPOS="1479"/>
							<String ID="string_666" HPOS="1495" VPOS="2189" WIDTH="18" HEIGHT="21" WC="0.96" CONTENT="a"/><SP WIDTH="16" VPOS="2189" HPOS="1513"/>
							<String ID="string_667" HPOS="1529" VPOS="2178" WIDTH="59" HEIGHT="42" WC="0.95" CONTENT="dry"/><SP WIDTH="14" VPOS="2178" HPOS="1588"/>
							<String ID="string_668" HPOS="1602" VPOS="2189" WIDTH="95" HEIGHT="21" WC="0.95" CONTENT="room"/><SP WIDTH="16" VPOS="2189" HPOS="1697"/>
							<String ID="string_669" HPOS="1713" VPOS="2178" WIDTH="107" HEIGHT="32" WC="0.96" CONTENT="above"/><SP WIDTH="14" VPOS="2178" HPOS="1820"/>
							<String ID="string_670" HPOS="1834" VPOS="2178" WIDTH="55" HEIGHT="32" WC="0.96" CONTENT="the"/><SP WIDTH="17" VPOS="2178" HPOS="1889"/>
							<String ID="string_671" HPOS="1906" VPOS="2184" WIDTH="146" HEIGHT="26" WC="0.96" CONTENT="customs"/><SP WIDTH="17" VPOS="2184" HPOS="2052"/>
							<String ID="string_672" HPOS="2069" VPOS="2178" WIDTH="91" HEIGHT="32" WC="0.96" CONTENT="shed."/><SP WIDTH="17" VPOS="2178" HPOS="2160"/>
							<String ID="string_673" HPOS="2177" VPOS="2178" WIDTH="69" HEIGHT="32" WC="0.96" CONTENT="The"/>
						</TextLine>
						<TextLine ID="line_79" HPOS="1297" VPOS="2235" WIDTH="949" HEIGHT="42">
							<String ID="string_674" HPOS="1297" VPOS="2246" WIDTH="101" HEIGHT="31" WC="0.96" CONTENT="paper"/><SP WIDTH="15" VPOS="2246" HPOS="1398"/>
							<String ID="string_675" HPOS="1413" VPOS="2237" WIDTH="28" HEIGHT="30" WC="0.96" CONTENT="is"/><SP WIDTH="18" VPOS="2237" HPOS="1441"/>
							<String ID="string_676" HPOS="1459" VPOS="2241" WIDTH="112" HEIGHT="36" WC="0.96" CONTENT="strong"/><SP WIDTH="16" VPOS="2241" HPOS="1571"/>
							<String ID="string_677" HPOS="1587" VPOS="2235" WIDTH="64" HEIGHT="32" WC="0.96" CONTENT="and"/><SP WIDTH="15" VPOS="2235" HPOS="1651"/>
							<String ID="string_678" HPOS="1666" VPOS="2235" WIDTH="54" HEIGHT="32" WC="0.96" CONTENT="the"/><SP WIDTH="17" VPOS="2235" HPOS="1720"/>
							<String ID="string_679" HPOS="1737" VPOS="2235" WIDTH="57" HEIGHT="32" WC="0.95" CONTENT="ink"/><SP WIDTH="14" VPOS="2235" HPOS="1794"/>
							<String ID="string_680" HPOS="1808" VPOS="2235" WIDTH="60" HEIGHT="32" WC="0.96" CONTENT="has"/><SP WIDTH="15" VPOS="2235" HPOS="1868"/>
							<String ID="string_681" HPOS="1883" VPOS="2235" WIDTH="118" HEIGHT="42" WC="0.96" CONTENT="hardly"/><SP WIDTH="15" VPOS="2235" HPOS="2001"/>
							<String ID="string_682" HPOS="2016" VPOS="2235" WIDTH="109" HEIGHT="32" WC="0.96" CONTENT="faded."/><SP WIDTH="18" VPOS="2235" HPOS="2125"/>
							<String ID="string_683" HPOS="2143" VPOS="2235" WIDTH="103" HEIGHT="32" WC="0.96" CONTENT="Local"/>
						</TextLine>
						<TextLine ID="line_80" HPOS="1298" VPOS="2292" WIDTH="949" HEIGHT="42">
							<String ID="string_684" HPOS="1298" VPOS="2292" WIDTH="134" HEIGHT="32" WC="0.95" CONTENT="schools"/><SP WIDTH="19" VPOS="2292" HPOS="1432"/>
							<String ID="string_685" HPOS="1451" VPOS="2292" WIDTH="85" HEIGHT="32" WC="0.96" CONTENT="have"/><SP WIDTH="21" VPOS="2292" HPOS="1536"/>
							<String ID="string_686" HPOS="1557" VPOS="2292" WIDTH="133" HEIGHT="42" WC="0.96" CONTENT="already"/><SP WIDTH="18" VPOS="2292" HPOS="1690"/>
							<String ID="string_687" HPOS="1708" VPOS="2292" WIDTH="83" HEIGHT="32" WC="0.96" CONTENT="used"/><SP WIDTH="18" VPOS="2292" HPOS="1791"/>
							<String ID="string_688" HPOS="1809" VPOS="2292" WIDTH="54" HEIGHT="32" WC="0.96" CONTENT="the"/><SP WIDTH="20" VPOS="2292" HPOS="1863"/>
							<String ID="string_689" HPOS="1883" VPOS="2292" WIDTH="73" HEIGHT="32" WC="0.96" CONTENT="first"/><SP WIDTH="18" VPOS="2292" HPOS="1956"/>
							<String ID="string_690" HPOS="1974" VPOS="2292" WIDTH="117" HEIGHT="32" WC="0.96" CONTENT="results"/><SP WIDTH="20" VPOS="2292" HPOS="2091"/>
							<String ID="string_691" HPOS="2111" VPOS="2294" WIDTH="34" HEIGHT="30" WC="0.96" CONTENT="in"/><SP WIDTH="18" VPOS="2294" HPOS="2145"/>
							<String ID="string_692" HPOS="2163" VPOS="2292" WIDTH="84" HEIGHT="32" WC="0.96" CONTENT="their"/>
						</TextLine>
						<TextLine ID="line_81" HPOS="1296" VPOS="2350" WIDTH="950" HEIGHT="42">
							<String ID="string_693" HPOS="1296" VPOS="2350" WIDTH="128" HEIGHT="42" WC="0.95" CONTENT="history"/><SP WIDTH="32" VPOS="2350" HPOS="1424"/>
							<String ID="string_694" HPOS="1456" VPOS="2350" WIDTH="140" HEIGHT="32" WC="0.96" CONTENT="lessons."/><SP WIDTH="34" VPOS="2350" HPOS="1596"/>
							<String ID="string_695" HPOS="1630" VPOS="2350" WIDTH="101" HEIGHT="32" WC="0.96" CONTENT="Work"/><SP WIDTH="31" VPOS="2350" HPOS="1731"/>
							<String ID="string_696" HPOS="1762" VPOS="2350" WIDTH="109" HEIGHT="42" WC="0.96" CONTENT="began"/><SP WIDTH="32" VPOS="2350" HPOS="1871"/>
							<String ID="string_697" HPOS="1903" VPOS="2352" WIDTH="34" HEIGHT="30" WC="0.96" CONTENT="in"/><SP WIDTH="33" VPOS="2352" HPOS="1937"/>
							<String ID="string_698" HPOS="1970" VPOS="2350" WIDTH="118" HEIGHT="32" WC="0.96" CONTENT="March"/><SP WIDTH="34" VPOS="2350" HPOS="2088"/>
							<String ID="string_699" HPOS="2122" VPOS="2350" WIDTH="63" HEIGHT="32" WC="0.95" CONTENT="and"/><SP WIDTH="33" VPOS="2350" HPOS="2185"/>
							<String ID="string_700" HPOS="2218" VPOS="2352" WIDTH="28" HEIGHT="30" WC="0.94" CONTENT="is"/>
						</TextLine>
						<TextLine ID="line_82" HPOS="1298" VPOS="2407" WIDTH="608" HEIGHT="42">
							<String ID="string_701" HPOS="1298" VPOS="2407" WIDTH="160" HEIGHT="42" WC="0.96" CONTENT="expected"/><SP WIDTH="13" VPOS="2407" HPOS="1458"/>
							<String ID="string_702" HPOS="1471" VPOS="2413" WIDTH="34" HEIGHT="26" WC="0.96" CONTENT="to"/><SP WIDTH="13" VPOS="2413" HPOS="1505"/>
							<String ID="string_703" HPOS="1518" VPOS="2407" WIDTH="75" HEIGHT="32" WC="0.96" CONTENT="take"/><SP WIDTH="15" VPOS="2407" HPOS="1593"/>
							<String ID="string_704" HPOS="1608" VPOS="2407" WIDTH="101" HEIGHT="32" WC="0.96" CONTENT="about"/><SP WIDTH="11" VPOS="2407" HPOS="1709"/>
							<String ID="string_705" HPOS="1720" VPOS="2413" WIDTH="67" HEIGHT="26" WC="0.96" CONTENT="two"/><SP WIDTH="15" VPOS="2413" HPOS="1787"/>
							<String ID="string_706" HPOS="1802" VPOS="2418" WIDTH="104" HEIGHT="31" WC="0.96" CONTENT="years."/>
						</TextLine>
					</TextBlock>
					<TextBlock ID="block_12" HPOS="1297" VPOS="2464" WIDTH="950" HEIGHT="261">
						<TextLine ID="line_83" HPOS="1374" VPOS="2464" WIDTH="873" HEIGHT="32">
							<String ID="string_707" HPOS="1374" VPOS="2464" WIDTH="134" HEIGHT="32" WC="0.95" CONTENT="Several"/><SP WIDTH="16" VPOS="2464" HPOS="1508"/>
							<String ID="string_708" HPOS="1524" VPOS="2464" WIDTH="145" HEIGHT="32" WC="0.95" CONTENT="families"/><SP WIDTH="17" VPOS="2464" HPOS="1669"/>
							<String ID="string_709" HPOS="1686" VPOS="2464" WIDTH="85" HEIGHT="32" WC="0.96" CONTENT="have"/><SP WIDTH="17" VPOS="2464" HPOS="1771"/>
							<String ID="string_710" HPOS="1788" VPOS="2464" WIDTH="105" HEIGHT="32" WC="0.96" CONTENT="found"/><SP WIDTH="15" VPOS="2464" HPOS="1893"/>
							<String ID="string_711" HPOS="1908" VPOS="2464" WIDTH="55" HEIGHT="32" WC="0.96" CONTENT="the"/><SP WIDTH="16" VPOS="2464" HPOS="1963"/>
							<String ID="string_712" HPOS="1979" VPOS="2475" WIDTH="115" HEIGHT="21" WC="0.95" CONTENT="names"/><SP WIDTH="18" VPOS="2475" HPOS="2094"/>
							<String ID="string_713" HPOS="2112" VPOS="2464" WIDTH="36" HEIGHT="32" WC="0.96" CONTENT="of"/><SP WIDTH="15" VPOS="2464" HPOS="2148"/>
							<String ID="string_714" HPOS="2163" VPOS="2464" WIDTH="84" HEIGHT="32" WC="0.97" CONTENT="their"/>
						</TextLine>
						<TextLine ID="line_84" HPOS="1298" VPOS="2522" WIDTH="948" HEIGHT="42">
							<String ID="string_715" HPOS="1298" VPOS="2533" WIDTH="76" HEIGHT="21" WC="0.96" CONTENT="own"/><SP WIDTH="19" VPOS="2533" HPOS="1374"/>
							<String ID="string_716" HPOS="1393" VPOS="2522" WIDTH="120" HEIGHT="42" WC="0.96" CONTENT="people"/><SP WIDTH="20" VPOS="2522" HPOS="1513"/>
							<String ID="string_717" HPOS="1533" VPOS="2531" WIDTH="122" HEIGHT="33" WC="0.96" CONTENT="among"/><SP WIDTH="18" VPOS="2531" HPOS="1655"/>
							<String ID="string_718" HPOS="1673" VPOS="2522" WIDTH="54" HEIGHT="32" WC="0.96" CONTENT="the"/><SP WIDTH="20" VPOS="2522" HPOS="1727"/>
							<String ID="string_719" HPOS="1747" VPOS="2533" WIDTH="114" HEIGHT="21" WC="0.95" CONTENT="crews."/><SP WIDTH="21" VPOS="2533" HPOS="1861"/>
							<String ID="string_720" HPOS="1882" VPOS="2524" WIDTH="61" HEIGHT="30" WC="0.96" CONTENT="His"/><SP WIDTH="19" VPOS="2524" HPOS="1943"/>
							<String ID="string_721" HPOS="1962" VPOS="2522" WIDTH="125" HEIGHT="42" WC="0.96" CONTENT="figures"/><SP WIDTH="20" VPOS="2522" HPOS="2087"/>
							<String ID="string_722" HPOS="2107" VPOS="2533" WIDTH="53" HEIGHT="21" WC="0.96" CONTENT="are"/><SP WIDTH="20" VPOS="2533" HPOS="2160"/>
							<String ID="string_723" HPOS="2180" VPOS="2522" WIDTH="66" HEIGHT="32" WC="0.96" CONTENT="still"/>
						</TextLine>
						<TextLine ID="line_85" HPOS="1297" VPOS="2579" WIDTH="947" HEIGHT="42">
							<String ID="string_724" HPOS="1297" VPOS="2579" WIDTH="82" HEIGHT="32" WC="0.96" CONTENT="used"/><SP WIDTH="20" VPOS="2579" HPOS="1379"/>
							<String ID="string_725" HPOS="1399" VPOS="2579" WIDTH="46" HEIGHT="42" WC="0.96" CONTENT="by"/><SP WIDTH="18" VPOS="2579" HPOS="1445"/>
							<String ID="string_726" HPOS="1463" VPOS="2579" WIDTH="55" HEIGHT="32" WC="0.96" CONTENT="the"/><SP WIDTH="21" VPOS="2579" HPOS="1518"/>
							<String ID="string_727" HPOS="1539" VPOS="2579" WIDTH="99" HEIGHT="42" WC="0.96" CONTENT="pilots"/><SP WIDTH="20" VPOS="2579" HPOS="1638"/>
							<String ID="string_728" HPOS="1658" VPOS="2579" WIDTH="77" HEIGHT="32" WC="0.96" CONTENT="who"/><SP WIDTH="21" VPOS="2579" HPOS="1735"/>
							<String ID="string_729" HPOS="1756" VPOS="2579" WIDTH="96" HEIGHT="42" WC="0.96" CONTENT="bring"/><SP WIDTH="19" VPOS="2579" HPOS="1852"/>
							<String ID="string_730" HPOS="1871" VPOS="2579" WIDTH="95" HEIGHT="32" WC="0.96" CONTENT="boats"/><SP WIDTH="22" VPOS="2579" HPOS="1966"/>
							<String ID="string_731" HPOS="1988" VPOS="2581" WIDTH="68" HEIGHT="30" WC="0.96" CONTENT="into"/><SP WIDTH="21" VPOS="2581" HPOS="2056"/>
							<String ID="string_732" HPOS="2077" VPOS="2579" WIDTH="54" HEIGHT="32" WC="0.96" CONTENT="the"/><SP WIDTH="21" VPOS="2579" HPOS="2131"/>
							<String ID="string_733" HPOS="2152" VPOS="2581" WIDTH="92" HEIGHT="30" WC="0.96" CONTENT="river."/>
						</TextLine>
						<TextLine ID="line_86" HPOS="1297" VPOS="2636" WIDTH="950" HEIGHT="42">
							<String ID="string_734" HPOS="1297" VPOS="2636" WIDTH="105" HEIGHT="32" WC="0.96" CONTENT="There"/><SP WIDTH="15" VPOS="2636" HPOS="1402"/>
							<String ID="string_735" HPOS="1417" VPOS="2638" WIDTH="28" HEIGHT="30" WC="0.96" CONTENT="is"/><SP WIDTH="16" VPOS="2638" HPOS="1445"/>
							<String ID="string_736" HPOS="1461" VPOS="2647" WIDTH="43" HEIGHT="21" WC="0.96" CONTENT="no"/><SP WIDTH="16" VPOS="2647" HPOS="1504"/>
							<String ID="string_737" HPOS="1520" VPOS="2636" WIDTH="166" HEIGHT="42" WC="0.96" CONTENT="complete"/><SP WIDTH="15" VPOS="2636" HPOS="1686"/>
							<String ID="string_738" HPOS="1701" VPOS="2636" WIDTH="55" HEIGHT="32" WC="0.96" CONTENT="list"/><SP WIDTH="15" VPOS="2636" HPOS="1756"/>
							<String ID="string_739" HPOS="1771" VPOS="2636" WIDTH="36" HEIGHT="32" WC="0.96" CONTENT="of"/><SP WIDTH="13" VPOS="2636" HPOS="1807"/>
							<String ID="string_740" HPOS="1820" VPOS="2636" WIDTH="55" HEIGHT="32" WC="0.96" CONTENT="the"/><SP WIDTH="16" VPOS="2636" HPOS="1875"/>
							<String ID="string_741" HPOS="1891" VPOS="2636" WIDTH="91" HEIGHT="42" WC="0.96" CONTENT="ships"/><SP WIDTH="15" VPOS="2636" HPOS="1982"/>
							<String ID="string_742" HPOS="1997" VPOS="2636" WIDTH="69" HEIGHT="32" WC="0.96" CONTENT="that"/><SP WIDTH="12" VPOS="2636" HPOS="2066"/>
							<String ID="string_743" HPOS="2078" VPOS="2647" WIDTH="88" HEIGHT="21" WC="0.96" CONTENT="were"/><SP WIDTH="16" VPOS="2647" HPOS="2166"/>
							<String ID="string_744" HPOS="2182" VPOS="2636" WIDTH="65" HEIGHT="32" WC="0.97" CONTENT="lost"/>
						</TextLine>
						<TextLine ID="line_87" HPOS="1298" VPOS="2693" WIDTH="187" HEIGHT="32">
							<String ID="string_745" HPOS="1298" VPOS="2704" WIDTH="43" HEIGHT="21" WC="0.96" CONTENT="on"/><SP WIDTH="13" VPOS="2704" HPOS="1341"/>
							<String ID="string_746" HPOS="1354" VPOS="2693" WIDTH="54" HEIGHT="32" WC="0.96" CONTENT="the"/><SP WIDTH="13" VPOS="2693" HPOS="1408"/>
							<String ID="string_747" HPOS="1421" VPOS="2693" WIDTH="64" HEIGHT="32" WC="0.95" CONTENT="bar."/>
						</TextLine>
					</TextBlock>
					<TextBlock ID="block_13" HPOS="1296" VPOS="2751" WIDTH="951" HEIGHT="443">
						<TextLine ID="line_88" HPOS="1372" VPOS="2751" WIDTH="875" HEIGHT="42">
							<String ID="string_748" HPOS="1372" VPOS="2751" WIDTH="69" HEIGHT="32" WC="0.96" CONTENT="The"/><SP WIDTH="27" VPOS="2751" HPOS="1441"/>
							<String ID="string_749" HPOS="1468" VPOS="2762" WIDTH="101" HEIGHT="31" WC="0.96" CONTENT="paper"/><SP WIDTH="26" VPOS="2762" HPOS="1569"/>
							<String ID="string_750" HPOS="1595" VPOS="2753" WIDTH="28" HEIGHT="30" WC="0.96" CONTENT="is"/><SP WIDTH="28" VPOS="2753" HPOS="1623"/>
							<String ID="string_751" HPOS="1651" VPOS="2757" WIDTH="112" HEIGHT="36" WC="0.96" CONTENT="strong"/><SP WIDTH="28" VPOS="2757" HPOS="1763"/>
							<String ID="string_752" HPOS="1791" VPOS="2751" WIDTH="63" HEIGHT="32" WC="0.96" CONTENT="and"/><SP WIDTH="26" VPOS="2751" HPOS="1854"/>
							<String ID="string_753" HPOS="1880" VPOS="2751" WIDTH="54" HEIGHT="32" WC="0.96" CONTENT="the"/><SP WIDTH="27" VPOS="2751" HPOS="1934"/>
							<String ID="string_754" HPOS="1961" VPOS="2751" WIDTH="58" HEIGHT="32" WC="0.96" CONTENT="ink"/><SP WIDTH="25" VPOS="2751" HPOS="2019"/>
							<String ID="string_755" HPOS="2044" VPOS="2751" WIDTH="59" HEIGHT="32" WC="0.96" CONTENT="has"/><SP WIDTH="26" VPOS="2751" HPOS="2103"/>
							<String ID="string_756" HPOS="2129" VPOS="2751" WIDTH="118" HEIGHT="42" WC="0.96" CONTENT="hardly"/>
						</TextLine>
						<TextLine ID="line_89" HPOS="1297" VPOS="2808" WIDTH="950" HEIGHT="42">
							<String ID="string_757" HPOS="1297" VPOS="2808" WIDTH="109" HEIGHT="32" WC="0.96" CONTENT="faded."/><SP WIDTH="19" VPOS="2808" HPOS="1406"/>
							<String ID="string_758" HPOS="1425" VPOS="2808" WIDTH="69" HEIGHT="32" WC="0.96" CONTENT="The"/><SP WIDTH="18" VPOS="2808" HPOS="1494"/>
							<String ID="string_759" HPOS="1512" VPOS="2810" WIDTH="156" HEIGHT="40" WC="0.96" CONTENT="engineer"/><SP WIDTH="15" VPOS="2810" HPOS="1668"/>
							<String ID="string_760" HPOS="1683" VPOS="2808" WIDTH="77" HEIGHT="32" WC="0.96" CONTENT="who"/><SP WIDTH="17" VPOS="2808" HPOS="1760"/>
							<String ID="string_761" HPOS="1777" VPOS="2808" WIDTH="84" HEIGHT="32" WC="0.96" CONTENT="built"/><SP WIDTH="15" VPOS="2808" HPOS="1861"/>
							<String ID="string_762" HPOS="1876" VPOS="2808" WIDTH="54" HEIGHT="32" WC="0.96" CONTENT="the"/><SP WIDTH="17" VPOS="2808" HPOS="1930"/>
							<String ID="string_763" HPOS="1947" VPOS="2808" WIDTH="95" HEIGHT="32" WC="0.96" CONTENT="north"/><SP WIDTH="16" VPOS="2808" HPOS="2042"/>
							<String ID="string_764" HPOS="2058" VPOS="2808" WIDTH="78" HEIGHT="32" WC="0.96" CONTENT="wall"/><SP WIDTH="17" VPOS="2808" HPOS="2136"/>
							<String ID="string_765" HPOS="2153" VPOS="2808" WIDTH="60" HEIGHT="32" WC="0.96" CONTENT="left"/><SP WIDTH="16" VPOS="2808" HPOS="2213"/>
							<String ID="string_766" HPOS="2229" VPOS="2819" WIDTH="18" HEIGHT="21" WC="0.96" CONTENT="a"/>
						</TextLine>
						<TextLine ID="line_90" HPOS="1298" VPOS="2865" WIDTH="948" HEIGHT="32">
							<String ID="string_767" HPOS="1298" VPOS="2865" WIDTH="125" HEIGHT="32" WC="0.96" CONTENT="careful"/><SP WIDTH="22" VPOS="2865" HPOS="1423"/>
							<String ID="string_768" HPOS="1445" VPOS="2871" WIDTH="142" HEIGHT="26" WC="0.96" CONTENT="account"/><SP WIDTH="21" VPOS="2871" HPOS="1587"/>
							<String ID="string_769" HPOS="1608" VPOS="2865" WIDTH="36" HEIGHT="32" WC="0.96" CONTENT="of"/><SP WIDTH="20" VPOS="2865" HPOS="1644"/>
							<String ID="string_770" HPOS="1664" VPOS="2865" WIDTH="55" HEIGHT="32" WC="0.96" CONTENT="the"/><SP WIDTH="21" VPOS="2865" HPOS="1719"/>
							<String ID="string_771" HPOS="1740" VPOS="2865" WIDTH="95" HEIGHT="32" WC="0.96" CONTENT="tides."/><SP WIDTH="26" VPOS="2865" HPOS="1835"/>
							<String ID="string_772" HPOS="1861" VPOS="2867" WIDTH="100" HEIGHT="30" WC="0.96" CONTENT="Some"/><SP WIDTH="21" VPOS="2867" HPOS="1961"/>
							<String ID="string_773" HPOS="1982" VPOS="2865" WIDTH="154" HEIGHT="32" WC="0.96" CONTENT="volumes"/><SP WIDTH="22" VPOS="2865" HPOS="2136"/>
							<String ID="string_774" HPOS="2158" VPOS="2876" WIDTH="88" HEIGHT="21" WC="0.96" CONTENT="were"/>
						</TextLine>
						<TextLine ID="line_91" HPOS="1298" VPOS="2923" WIDTH="946" HEIGHT="42">
							<String ID="string_775" HPOS="1298" VPOS="2923" WIDTH="163" HEIGHT="42" WC="0.96" CONTENT="damaged"/><SP WIDTH="20" VPOS="2923" HPOS="1461"/>
							<String ID="string_776" HPOS="1481" VPOS="2923" WIDTH="46" HEIGHT="42" WC="0.96" CONTENT="by"/><SP WIDTH="19" VPOS="2923" HPOS="1527"/>
							<String ID="string_777" HPOS="1546" VPOS="2923" WIDTH="54" HEIGHT="32" WC="0.96" CONTENT="the"/><SP WIDTH="22" VPOS="2923" HPOS="1600"/>
							<String ID="string_778" HPOS="1622" VPOS="2923" WIDTH="95" HEIGHT="32" WC="0.95" CONTENT="flood"/><SP WIDTH="21" VPOS="2923" HPOS="1717"/>
							<String ID="string_779" HPOS="1738" VPOS="2923" WIDTH="64" HEIGHT="32" WC="0.96" CONTENT="and"/><SP WIDTH="21" VPOS="2923" HPOS="1802"/>
							<String ID="string_780" HPOS="1823" VPOS="2929" WIDTH="88" HEIGHT="26" WC="0.96" CONTENT="must"/><SP WIDTH="20" VPOS="2929" HPOS="1911"/>
							<String ID="string_781" HPOS="1931" VPOS="2923" WIDTH="73" HEIGHT="32" WC="0.96" CONTENT="first"/><SP WIDTH="19" VPOS="2923" HPOS="2004"/>
							<String ID="string_782" HPOS="2023" VPOS="2923" WIDTH="42" HEIGHT="32" WC="0.96" CONTENT="be"/><SP WIDTH="21" VPOS="2923" HPOS="2065"/>
							<String ID="string_783" HPOS="2086" VPOS="2923" WIDTH="158" HEIGHT="42" WC="0.96" CONTENT="repaired."/>
						</TextLine>
						<TextLine ID="line_92" HPOS="1297" VPOS="2980" WIDTH="950" HEIGHT="42">
							<String ID="string_784" HPOS="1297" VPOS="2980" WIDTH="69" HEIGHT="32" WC="0.96" CONTENT="The"/><SP WIDTH="15" VPOS="2980" HPOS="1366"/>
							<String ID="string_785" HPOS="1381" VPOS="2980" WIDTH="137" HEIGHT="42" WC="0.96" CONTENT="railway"/><SP WIDTH="13" VPOS="2980" HPOS="1518"/>
							<String ID="string_786" HPOS="1531" VPOS="2980" WIDTH="141" HEIGHT="32" WC="0.96" CONTENT="reached"/><SP WIDTH="13" VPOS="2980" HPOS="1672"/>
							<String ID="string_787" HPOS="1685" VPOS="2980" WIDTH="55" HEIGHT="32" WC="0.96" CONTENT="the"/><SP WIDTH="13" VPOS="2980" HPOS="1740"/>
							<String ID="string_788" HPOS="1753" VPOS="2986" WIDTH="91" HEIGHT="26" WC="0.96" CONTENT="town"/><SP WIDTH="14" VPOS="2986" HPOS="1844"/>
							<String ID="string_789" HPOS="1858" VPOS="2980" WIDTH="75" HEIGHT="39" WC="0.96" CONTENT="late,"/><SP WIDTH="16" VPOS="2980" HPOS="1933"/>
							<String ID="string_790" HPOS="1949" VPOS="2980" WIDTH="64" HEIGHT="32" WC="0.96" CONTENT="and"/><SP WIDTH="14" VPOS="2980" HPOS="2013"/>
							<String ID="string_791" HPOS="2027" VPOS="2982" WIDTH="25" HEIGHT="30" WC="0.96" CONTENT="it"/><SP WIDTH="12" VPOS="2982" HPOS="2052"/>
							<String ID="string_792" HPOS="2064" VPOS="2980" WIDTH="81" HEIGHT="32" WC="0.96" CONTENT="took"/><SP WIDTH="14" VPOS="2980" HPOS="2145"/>
							<String ID="string_793" HPOS="2159" VPOS="2986" WIDTH="88" HEIGHT="26" WC="0.96" CONTENT="most"/>
						</TextLine>
						<TextLine ID="line_93" HPOS="1298" VPOS="3037" WIDTH="949" HEIGHT="42">
							<String ID="string_794" HPOS="1298" VPOS="3037" WIDTH="36" HEIGHT="32" WC="0.96" CONTENT="of"/><SP WIDTH="16" VPOS="3037" HPOS="1334"/>
							<String ID="string_795" HPOS="1350" VPOS="3037" WIDTH="55" HEIGHT="32" WC="0.96" CONTENT="the"/><SP WIDTH="19" VPOS="3037" HPOS="1405"/>
							<String ID="string_796" HPOS="1424" VPOS="3037" WIDTH="74" HEIGHT="32" WC="0.96" CONTENT="coal"/><SP WIDTH="16" VPOS="3037" HPOS="1498"/>
							<String ID="string_797" HPOS="1514" VPOS="3037" WIDTH="91" HEIGHT="32" WC="0.96" CONTENT="trade"/><SP WIDTH="17" VPOS="3037" HPOS="1605"/>
							<String ID="string_798" HPOS="1622" VPOS="3037" WIDTH="116" HEIGHT="32" WC="0.96" CONTENT="within"/><SP WIDTH="17" VPOS="3037" HPOS="1738"/>
							<String ID="string_799" HPOS="1755" VPOS="3043" WIDTH="55" HEIGHT="26" WC="0.96" CONTENT="ten"/><SP WIDTH="18" VPOS="3043" HPOS="1810"/>
							<String ID="string_800" HPOS="1828" VPOS="3048" WIDTH="104" HEIGHT="31" WC="0.96" CONTENT="years."/><SP WIDTH="20" VPOS="3048" HPOS="1932"/>
							<String ID="string_801" HPOS="1952" VPOS="3037" WIDTH="69" HEIGHT="32" WC="0.96" CONTENT="The"/><SP WIDTH="18" VPOS="3037" HPOS="2021"/>
							<String ID="string_802" HPOS="2039" VPOS="3037" WIDTH="122" HEIGHT="42" WC="0.96" CONTENT="library"/><SP WIDTH="15" VPOS="3037" HPOS="2161"/>
							<String ID="string_803" HPOS="2176" VPOS="3037" WIDTH="71" HEIGHT="32" WC="0.96" CONTENT="will"/>
						</TextLine>
						<TextLine ID="line_94" HPOS="1297" VPOS="3094" WIDTH="950" HEIGHT="42">
							<String ID="string_804" HPOS="1297" VPOS="3094" WIDTH="97" HEIGHT="32" WC="0.96" CONTENT="make"/><SP WIDTH="18" VPOS="3094" HPOS="1394"/>
							<String ID="string_805" HPOS="1412" VPOS="3094" WIDTH="55" HEIGHT="32" WC="0.96" CONTENT="the"/><SP WIDTH="20" VPOS="3094" HPOS="1467"/>
							<String ID="string_806" HPOS="1487" VPOS="3096" WIDTH="113" HEIGHT="40" WC="0.96" CONTENT="copies"/><SP WIDTH="20" VPOS="3096" HPOS="1600"/>
							<String ID="string_807" HPOS="1620" VPOS="3094" WIDTH="163" HEIGHT="32" WC="0.96" CONTENT="available"/><SP WIDTH="18" VPOS="3094" HPOS="1783"/>
							<String ID="string_808" HPOS="1801" VPOS="3100" WIDTH="34" HEIGHT="26" WC="0.96" CONTENT="to"/><SP WIDTH="20" VPOS="3100" HPOS="1835"/>
							<String ID="string_809" HPOS="1855" VPOS="3105" WIDTH="129" HEIGHT="31" WC="0.96" CONTENT="anyone"/><SP WIDTH="18" VPOS="3105" HPOS="1984"/>
							<String ID="string_810" HPOS="2002" VPOS="3094" WIDTH="77" HEIGHT="32" WC="0.96" CONTENT="who"/><SP WIDTH="21" VPOS="3094" HPOS="2079"/>
							<String ID="string_811" HPOS="2100" VPOS="3094" WIDTH="75" HEIGHT="32" WC="0.96" CONTENT="asks"/><SP WIDTH="19" VPOS="3094" HPOS="2175"/>
							<String ID="string_812" HPOS="2194" VPOS="3094" WIDTH="53" HEIGHT="32" WC="0.96" CONTENT="for"/>
						</TextLine>
						<TextLine ID="line_95" HPOS="1296" VPOS="3152" WIDTH="950" HEIGHT="42">
							<String ID="string_813" HPOS="1296" VPOS="3152" WIDTH="100" HEIGHT="32" WC="0.96" CONTENT="them."/><SP WIDTH="20" VPOS="3152" HPOS="1396"/>
							<String ID="string_814" HPOS="1416" VPOS="3154" WIDTH="78" HEIGHT="30" WC="0.96" CONTENT="Few"/><SP WIDTH="18" VPOS="3154" HPOS="1494"/>
							<String ID="string_815" HPOS="1512" VPOS="3152" WIDTH="36" HEIGHT="32" WC="0.96" CONTENT="of"/><SP WIDTH="16" VPOS="3152" HPOS="1548"/>
							<String ID="string_816" HPOS="1564" VPOS="3152" WIDTH="93" HEIGHT="32" WC="0.96" CONTENT="these"/><SP WIDTH="17" VPOS="3152" HPOS="1657"/>
							<String ID="string_817" HPOS="1674" VPOS="3152" WIDTH="108" HEIGHT="32" WC="0.96" CONTENT="books"/><SP WIDTH="17" VPOS="3152" HPOS="1782"/>
							<String ID="string_818" HPOS="1799" VPOS="3152" WIDTH="86" HEIGHT="32" WC="0.96" CONTENT="have"/><SP WIDTH="17" VPOS="3152" HPOS="1885"/>
							<String ID="string_819" HPOS="1902" VPOS="3152" WIDTH="86" HEIGHT="32" WC="0.96" CONTENT="been"/><SP WIDTH="18" VPOS="3152" HPOS="1988"/>
							<String ID="string_820" HPOS="2006" VPOS="3152" WIDTH="130" HEIGHT="42" WC="0.96" CONTENT="opened"/><SP WIDTH="18" VPOS="3152" HPOS="2136"/>
							<String ID="string_821" HPOS="2154" VPOS="3154" WIDTH="92" HEIGHT="30" WC="0.96" CONTENT="since"/>
						</TextLine>
					</TextBlock>
				</ComposedBlock>
			</PrintSpace>
		</Page>
	</Layout>
</alto>
