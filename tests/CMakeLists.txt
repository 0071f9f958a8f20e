find_package(Qt6 6.4 REQUIRED COMPONENTS Test)

selebi_glob(sources support)
list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")
add_library(test-support STATIC ${sources})
selebi_join_folders(test-support)
target_link_libraries(test-support PUBLIC Selebi::core Selebi::selebi Qt6::Test PkgConfig::SelebiLibraries)
target_compile_definitions(test-support PUBLIC SELEBI_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
    target_compile_options(test-support PUBLIC -O1) # halves the time that tests take to compile
endif()
if(CMAKE_CXX_COMPILER_ID STREQUAL GNU AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
    # Below -O3 it finds overruns that are not there, where a long std::string is moved.
    target_compile_options(test-support PUBLIC -Wno-array-bounds -Wno-stringop-overflow)
endif()
if(CMAKE_CXX_COMPILER_ID STREQUAL GNU AND Qt6_VERSION VERSION_GREATER_EQUAL 6.8)
    target_compile_options(test-support PUBLIC -Wno-conversion) # Qt's QTRY macros narrow a duration
endif()

# One program for the tests below a folder, and one CTest entry for each *_test.cpp.
function(selebi_add_tests target folder)
    selebi_glob(sources ${folder})
    add_executable(${target} ${sources} ${PROJECT_SOURCE_DIR}/tests/support/main.cpp)
    selebi_run_moc(${target})
    selebi_join_folders(${target})
    target_link_libraries(${target} PRIVATE test-support ${ARGN})
    target_precompile_headers(${target} PRIVATE <QTest>)
    list(FILTER sources INCLUDE REGEX "_test\\.cpp$")
    foreach(source IN LISTS sources)
        get_filename_component(name ${source} NAME_WE)
        add_test(NAME ${name} COMMAND ${target} ${name})
        set_tests_properties(${name} PROPERTIES LABELS ${target})
    endforeach()
endfunction()

selebi_add_tests(core-tests core)
selebi_add_tests(thread-tests threads)
add_subdirectory(cli)
if(WIN32)
    return() # the rest need glibc or PulseAudio
endif()
selebi_add_tests(allocation-tests allocations) # a program apart, since it replaces operator new
if(SELEBI_WORKBENCH)
    add_subdirectory(workbench)
endif()
add_subdirectory(bench)
