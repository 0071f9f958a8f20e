selebi_glob(sources .)
list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")
add_library(selebi-workbench STATIC ${sources})
selebi_run_moc(selebi-workbench)
selebi_join_folders(selebi-workbench)
target_link_libraries(selebi-workbench PUBLIC selebi-widgets)
target_precompile_headers(selebi-workbench REUSE_FROM selebi-widgets)

set(resources ${PROJECT_SOURCE_DIR}/resources)
file(GLOB demos ${resources}/demos/*.flac)
qt_add_resources(selebi-workbench demos BASE ${resources} PREFIX / FILES ${demos})

# Translations are compiled into the program. The target update-translations collects new text.
file(GLOB catalogues CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/translations/*.ts)
qt_add_lrelease(selebi-workbench TS_FILES ${catalogues} QM_FILES_OUTPUT_VARIABLE compiled
                OPTIONS -silent)
qt_add_resources(selebi-workbench translations BASE ${CMAKE_CURRENT_BINARY_DIR}
                 PREFIX /translations FILES ${compiled})
add_custom_target(update-translations
    COMMAND Qt6::lupdate app widgets core -I . -locations none -no-obsolete
            -tr-function-alias QT_TRANSLATE_NOOP+=translatable -ts ${catalogues}
    WORKING_DIRECTORY ${PROJECT_SOURCE_DIR} VERBATIM)

add_executable(selebi WIN32 main.cpp)
target_link_libraries(selebi PRIVATE selebi-workbench)
install(TARGETS selebi)
install(FILES ${resources}/demos/README.md RENAME demo-credits.md DESTINATION ${CMAKE_INSTALL_DOCDIR})
if(WIN32)
    enable_language(RC)
    configure_file(${resources}/windows/selebi.rc.in selebi.rc @ONLY)
    target_sources(selebi PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/selebi.rc)
    return()
endif()

selebi_install_manual(selebi.1)
install(FILES ${resources}/selebi.desktop DESTINATION ${CMAKE_INSTALL_DATADIR}/applications)
install(FILES ${resources}/selebi.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/mime/packages)
install(FILES ${resources}/org.selebi.Selebi.metainfo.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/metainfo)
install(FILES ${resources}/icons/selebi.svg
        DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps)
