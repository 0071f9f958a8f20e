selebi_add_tests(workbench-tests . selebi-workbench)
