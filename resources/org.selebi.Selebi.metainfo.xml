<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.selebi.Selebi</id>
  <name>Selebi</name>
  <summary>Time-stretch audio without smearing its drums</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-or-later</project_license>
  <description>
    <p>
      Selebi makes a recording longer or shorter at the same pitch and keeps its attacks sharp. It
      shows what it detects and how it adapts its windows, and lets you tune and edit both.
    </p>
    <p>
      Compare several methods while the sound plays, test them blind, and export the one you prefer.
    </p>
  </description>
  <launchable type="desktop-id">selebi.desktop</launchable>
  <provides>
    <binary>selebi</binary>
    <binary>selebi-cli</binary>
    <mediatype>application/x-selebi-project</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
</component>
