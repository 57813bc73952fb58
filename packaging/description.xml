<?xml version="1.0" encoding="UTF-8"?>
<description xmlns="http://openoffice.org/extensions/description/2006"
             xmlns:d="http://openoffice.org/extensions/description/2006"
             xmlns:lo="http://libreoffice.org/extensions/description/2011"
             xmlns:xlink="http://www.w3.org/1999/xlink">
  <identifier value="org.cuneiformed.filter"/>
  <version value="@PROJECT_VERSION@"/>
  <platform value="@OXT_PLATFORM@"/>
  <dependencies>
    <lo:LibreOffice-minimal-version value="7.4" d:name="LibreOffice 7.4"/>
  </dependencies>
  <display-name>
    <name lang="en">CuneiForm ED import</name>
    <name lang="ru">Импорт CuneiForm ED</name>
  </display-name>
  <icon>
    <default xlink:href="icons/extension.png"/>
  </icon>
  <extension-description>
    <src lang="en" xlink:href="description-en.txt"/>
    <src lang="ru" xlink:href="description-ru.txt"/>
  </extension-description>
</description>
