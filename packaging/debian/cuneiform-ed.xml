<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-cuneiform-ed">
    <comment>CuneiForm recognised page</comment>
    <comment xml:lang="ru">Распознанная страница CuneiForm</comment>
    <generic-icon name="x-office-document"/>
    <magic priority="60">
      <!-- The tags of the page header and of its first fragment, and no text in between. -->
      <match type="byte" offset="0" value="0x0a">
        <match type="byte" offset="24" value="0x0b">
          <match type="byte" offset="5" value="0" mask="0xf0"/>
        </match>
      </match>
    </magic>
    <glob pattern="*.ed"/>
    <glob pattern="*.fed"/>
  </mime-type>
  <mime-type type="text/vnd.hocr+html">
    <comment>hOCR recognised page</comment>
    <comment xml:lang="ru">Распознанная страница hOCR</comment>
    <generic-icon name="x-office-document"/>
    <glob pattern="*.hocr"/>
  </mime-type>
</mime-info>
