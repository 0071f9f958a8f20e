selebi_glob(sources .)
add_executable(selebi-cli ${sources})
target_link_libraries(selebi-cli PRIVATE Selebi::core)

install(TARGETS selebi-cli)
if(NOT WIN32)
    selebi_install_manual(selebi-cli.1)
endif()
