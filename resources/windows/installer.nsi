; Installs for the current user, so it needs no administrator. build.sh defines VERSION, FILES (the
; folder to install), REMOVALS (commands that delete just those files), ICON and OUTPUT.
Target amd64-unicode
ManifestDPIAware true
RequestExecutionLevel user
SetCompressor /SOLID lzma
Name "Selebi"
OutFile "${OUTPUT}"
!define UNINSTALL "Software\Microsoft\Windows\CurrentVersion\Uninstall\Selebi"
!define CLASSES "Software\Classes"
InstallDir "$LOCALAPPDATA\Programs\Selebi"
InstallDirRegKey HKCU "${UNINSTALL}" InstallLocation

!include MUI2.nsh
!define MUI_ICON "${ICON}"
!define MUI_UNICON "${ICON}"
!define MUI_FINISHPAGE_RUN "$INSTDIR\selebi.exe"
!insertmacro MUI_PAGE_DIRECTORY
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE English
!insertmacro MUI_LANGUAGE German
!insertmacro MUI_LANGUAGE Japanese

!macro EachSoundFile command value
    !insertmacro SoundFile ${command} wav `${value}`
    !insertmacro SoundFile ${command} flac `${value}`
    !insertmacro SoundFile ${command} aif `${value}`
    !insertmacro SoundFile ${command} aiff `${value}`
    !insertmacro SoundFile ${command} ogg `${value}`
    !insertmacro SoundFile ${command} opus `${value}`
    !insertmacro SoundFile ${command} mp3 `${value}`
!macroend
; Selebi is offered under "Open with", and the user's player stays the default.
!macro SoundFile command extension value
    ${command} HKCU "${CLASSES}\.${extension}\OpenWithProgids" Selebi.Recording ${value}
!macroend

!macro FileKind id description
    WriteRegStr HKCU "${CLASSES}\${id}" "" "${description}"
    WriteRegStr HKCU "${CLASSES}\${id}\DefaultIcon" "" "$INSTDIR\selebi.exe,0"
    WriteRegStr HKCU "${CLASSES}\${id}\shell\open\command" "" '"$INSTDIR\selebi.exe" "%1"'
!macroend

!macro TellExplorer
    System::Call "shell32::SHChangeNotify(i 0x08000000, i 0, p 0, p 0)"
!macroend

Section
    SetOutPath "$INSTDIR"
    File /r "${FILES}/*"
    WriteUninstaller "$INSTDIR\uninstall.exe"
    CreateShortcut "$SMPROGRAMS\Selebi.lnk" "$INSTDIR\selebi.exe"

    !insertmacro FileKind Selebi.Project "Selebi project"
    !insertmacro FileKind Selebi.Recording "Recording"
    WriteRegStr HKCU "${CLASSES}\.selebi" "" Selebi.Project
    !insertmacro EachSoundFile WriteRegStr '""'

    WriteRegStr HKCU "${UNINSTALL}" DisplayName Selebi
    WriteRegStr HKCU "${UNINSTALL}" DisplayVersion "${VERSION}"
    WriteRegStr HKCU "${UNINSTALL}" DisplayIcon "$INSTDIR\selebi.exe"
    WriteRegStr HKCU "${UNINSTALL}" InstallLocation "$INSTDIR"
    WriteRegStr HKCU "${UNINSTALL}" UninstallString '"$INSTDIR\uninstall.exe"'
    WriteRegDWORD HKCU "${UNINSTALL}" NoModify 1
    WriteRegDWORD HKCU "${UNINSTALL}" NoRepair 1
    !insertmacro TellExplorer
SectionEnd

; Presets, settings and whatever else the user has put into the folder stay.
Section Uninstall
    !include "${REMOVALS}"
    Delete "$INSTDIR\uninstall.exe"
    RMDir "$INSTDIR"
    Delete "$SMPROGRAMS\Selebi.lnk"
    !insertmacro EachSoundFile DeleteRegValue ""
    DeleteRegKey HKCU "${CLASSES}\.selebi"
    DeleteRegKey HKCU "${CLASSES}\Selebi.Project"
    DeleteRegKey HKCU "${CLASSES}\Selebi.Recording"
    DeleteRegKey HKCU "${UNINSTALL}"
    !insertmacro TellExplorer
SectionEnd
