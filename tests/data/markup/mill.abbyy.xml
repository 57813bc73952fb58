<?xml version="1.0" encoding="UTF-8"?>
<document xmlns="http://www.abbyy.com/FineReader_xml/FineReader10-schema-v1.xml" version="1.0">
<page width="2480" height="3508" resolution="300">
<block blockType="Text" l="300" t="500" r="470" b="535"><text><par>
<line baseline="535" l="300" t="500" r="470" b="535"><formatting lang="GermanStandard" ff="Times New Roman" fs="12." italic="1">
<charParams l="300" t="500" r="335" b="535" charConfidence="100">O</charParams>
<charParams l="338" t="500" r="350" b="535" charConfidence="98">l</charParams>
<charParams l="352" t="500" r="376" b="535" charConfidence="100">d</charParams>
<charParams l="376" t="500" r="390" b="535"> </charParams>
<charParams l="390" t="512" r="426" b="535" charConfidence="12" suspicious="1">m</charParams>
<charParams l="429" t="500" r="440" b="535" charConfidence="100">i</charParams>
<charParams l="443" t="500" r="455" b="535" charConfidence="100">l</charParams>
<charParams l="458" t="500" r="470" b="535" charConfidence="100">l</charParams>
</formatting></line></par></text></block>
</page>
</document>
