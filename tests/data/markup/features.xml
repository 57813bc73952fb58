<?xml version="1.0" encoding="UTF-8"?>
<a:alto xmlns:a="http://www.loc.gov/standards/alto/ns-v4#">
<a:Description><a:MeasurementUnit>mm10</a:MeasurementUnit>
<a:sourceImageInformation><a:fileName>C:\scans\page.tif</a:fileName></a:sourceImageInformation></a:Description>
<a:Styles><a:TextStyle ID="S" FONTFAMILY="Helvetica" FONTSIZE="9.5" FONTSTYLE="bold"/></a:Styles>
<a:Tags><a:StructureTag ID="T" LABEL="heading"/></a:Tags>
<a:ReadingOrder><a:OrderedGroup ID="G"><a:ElementRef ID="R1" REF="B2"/><a:ElementRef ID="R2" REF="B1"/></a:OrderedGroup></a:ReadingOrder>
<a:Layout><a:Page ID="P" WIDTH="2100" HEIGHT="2970">
<a:TopMargin><a:TextBlock ID="B0" HPOS="254" VPOS="100" WIDTH="200" HEIGHT="30"><a:TextLine HPOS="254" VPOS="100" WIDTH="200" HEIGHT="30">
<a:String CONTENT="Annales" HPOS="254" VPOS="100" WIDTH="140" HEIGHT="28" WC="0.98"/></a:TextLine></a:TextBlock></a:TopMargin>
<a:PrintSpace>
<a:TextBlock ID="B1" HPOS="254" VPOS="508" WIDTH="700" HEIGHT="90" LANG="fr">
<a:TextLine HPOS="254" VPOS="508" WIDTH="700" HEIGHT="36">
<a:String CONTENT="été" HPOS="254.0" VPOS="508" WIDTH="50.8" HEIGHT="25.4" WC="0.7" CC="090"/><a:SP/>
<a:String CONTENT="fine" HPOS="320" VPOS="508" WIDTH="60" HEIGHT="26" WC="0.95" CC="9 9 9 8"/>
<a:String CONTENT="," HPOS="382" VPOS="528" WIDTH="6" HEIGHT="10"/><a:SP/>
<a:String CONTENT="rnot" HPOS="400" VPOS="508" WIDTH="70" HEIGHT="26" WC="0.2"><a:ALTERNATIVE>mot</a:ALTERNATIVE></a:String><a:SP/>
<a:String CONTENT="mai" HPOS="490" VPOS="508" WIDTH="60" HEIGHT="26" SUBS_TYPE="HypPart1" SUBS_CONTENT="maison"/><a:HYP CONTENT="¬"/></a:TextLine>
<a:TextLine HPOS="254" VPOS="553" WIDTH="700" HEIGHT="36">
<a:String CONTENT="son" HPOS="254" VPOS="560" WIDTH="56" HEIGHT="19" SUBS_TYPE="HypPart2" SUBS_CONTENT="maison"/><a:SP/>
<a:String CONTENT="ou" HPOS="325" VPOS="560" WIDTH="40" HEIGHT="19"><a:Glyph CONTENT="o" HPOS="325" VPOS="560" WIDTH="19" HEIGHT="19" GC="0.9"/>
<a:Glyph CONTENT="u" HPOS="346" VPOS="560" WIDTH="19" HEIGHT="19" GC="0.2"><a:Variant CONTENT="n" VC="0.15"/></a:Glyph></a:String></a:TextLine></a:TextBlock>
<a:ComposedBlock ID="B2" HPOS="254" VPOS="900" WIDTH="300" HEIGHT="40"><a:TextBlock ID="B3" TAGREFS="T" STYLEREFS="S" HPOS="254" VPOS="900" WIDTH="300" HEIGHT="40">
<a:TextLine HPOS="254" VPOS="900" WIDTH="300" HEIGHT="36"><a:String CONTENT="Titre" HPOS="254" VPOS="900" WIDTH="90" HEIGHT="26"/></a:TextLine></a:TextBlock></a:ComposedBlock>
<a:Illustration ID="I" HPOS="254" VPOS="1270" WIDTH="508" HEIGHT="254"/>
<a:GraphicalElement ID="L" HPOS="254" VPOS="1100" WIDTH="1500" HEIGHT="3"/>
</a:PrintSpace></a:Page></a:Layout></a:alto>
