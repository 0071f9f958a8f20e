selebi_add_tests(workbench-tests . selebi-workbench)
add_dependencies(workbench-tests selebi-cli)
target_compile_definitions(workbench-tests PRIVATE SELEBI_CLI="$<TARGET_FILE:selebi-cli>")

find_package(Python3 REQUIRED COMPONENTS Interpreter)
add_test(NAME translations_are_complete
         COMMAND Python3::Interpreter ${PROJECT_SOURCE_DIR}/tests/translations/check.py
                 $<TARGET_FILE:Qt6::lupdate> ${PROJECT_SOURCE_DIR})
