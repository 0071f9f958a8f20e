selebi_add_tests(workbench-tests . selebi-workbench)
add_dependencies(workbench-tests selebi-cli)
target_compile_definitions(workbench-tests PRIVATE SELEBI_CLI="$<TARGET_FILE:selebi-cli>")
