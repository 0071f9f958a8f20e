<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-selebi-project">
    <comment>Selebi project</comment>
    <comment xml:lang="de">Selebi-Projekt</comment>
    <comment xml:lang="ja">Selebi プロジェクト</comment>
    <sub-class-of type="application/json"/>
    <icon name="selebi"/>
    <glob pattern="*.selebi"/>
  </mime-type>
</mime-info>
