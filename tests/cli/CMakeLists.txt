selebi_add_tests(cli-tests .)
add_dependencies(cli-tests selebi-cli)
target_compile_definitions(cli-tests PRIVATE SELEBI_CLI="$<TARGET_FILE:selebi-cli>")
