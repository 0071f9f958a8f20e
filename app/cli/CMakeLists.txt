selebi_glob(sources .)
add_executable(selebi-cli ${sources})
target_link_libraries(selebi-cli PRIVATE Selebi::core)

install(TARGETS selebi-cli)
install(FILES selebi-cli.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
