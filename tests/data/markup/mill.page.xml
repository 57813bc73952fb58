<?xml version="1.0" encoding="UTF-8"?>
<PcGts xmlns="http://schema.primaresearch.org/PAGE/gts/pagecontent/2019-07-15">
<Page imageFilename="mill.png" imageWidth="2480" imageHeight="3508" imageXResolution="300" imageYResolution="300">
<ReadingOrder><OrderedGroup id="g"><RegionRefIndexed index="0" regionRef="b"/><RegionRefIndexed index="1" regionRef="a"/></OrderedGroup></ReadingOrder>
<TextRegion id="a" type="paragraph"><Coords points="300,600 760,600 760,650 300,650"/>
<TextLine id="a1"><Coords points="300,600 760,600 760,650 300,650"/>
<Word id="w1"><Coords points="300,600 412,600 412,635 300,635"/><TextEquiv conf="0.99"><Unicode>Grain</Unicode></TextEquiv></Word>
<Word id="w2"><Coords points="426,600 562,600 562,635 426,635"/><TextEquiv conf="0.97"><Unicode>arrives</Unicode></TextEquiv></Word>
<Word id="w3"><Coords points="576,600 626,600 626,646 576,646"/><TextEquiv conf="0.99"><Unicode>by</Unicode></TextEquiv></Word>
<Word id="w4"><Coords points="640,606 724,606 724,635 640,635"/><TextEquiv conf="0.2"><Unicode>cart.</Unicode></TextEquiv></Word>
</TextLine></TextRegion>
<TextRegion id="b" type="heading"><Coords points="300,500 420,500 420,540 300,540"/>
<TextLine id="b1"><Coords points="300,500 410,500 410,535 300,535"/><TextEquiv><Unicode>Mills</Unicode></TextEquiv><TextStyle bold="true"/></TextLine>
</TextRegion>
</Page>
</PcGts>
