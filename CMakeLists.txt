cmake_minimum_required(VERSION 3.25)
project(Selebi VERSION 0.1.0 DESCRIPTION "Time-stretch audio without smearing its drums"
        LANGUAGES CXX)

option(SELEBI_WORKBENCH "Build the desktop workbench" ON)
option(SELEBI_LIBRARY_ONLY "Build libselebi alone, which needs no file, device or Qt library" OFF)
option(SELEBI_JOIN_FOLDERS "Compile each folder as one unit" ON)
option(SELEBI_TESTS "Build the tests and benchmarks" OFF)
set(SELEBI_SANITIZERS "" CACHE STRING "Value for -fsanitize=, such as address,undefined")

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()

if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
    add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wno-sign-conversion
                        -Wno-missing-field-initializers)
endif()
if(SELEBI_SANITIZERS)
    add_compile_options(-fsanitize=${SELEBI_SANITIZERS} -fno-sanitize-recover=all)
    add_link_options(-fsanitize=${SELEBI_SANITIZERS})
endif()

include(GNUInstallDirs)

# Every source below a folder belongs to that folder's target.
function(selebi_glob variable)
    list(TRANSFORM ARGN APPEND /*.cpp OUTPUT_VARIABLE sources)
    list(TRANSFORM ARGN APPEND /*.h OUTPUT_VARIABLE headers)
    file(GLOB_RECURSE found CONFIGURE_DEPENDS ${sources} ${headers})
    set(${variable} ${found} PARENT_SCOPE)
endfunction()

# Compiles each folder of a target as one unit. Headers are most of the work, so this builds
# several times faster; names private to a file must then differ within a folder.
function(selebi_join_folders target)
    if(NOT SELEBI_JOIN_FOLDERS)
        return()
    endif()
    set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
    get_target_property(sources ${target} SOURCES)
    list(FILTER sources INCLUDE REGEX "^/.*\\.cpp$")
    list(FILTER sources EXCLUDE REGEX "/simd/|/main\\.cpp$") # the kernels include themselves
    foreach(source IN LISTS sources)
        cmake_path(GET source PARENT_PATH folder)
        cmake_path(RELATIVE_PATH folder BASE_DIRECTORY ${PROJECT_SOURCE_DIR})
        string(MAKE_C_IDENTIFIER ${folder} group)
        set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
    endforeach()
endfunction()

# With Ninja, CMake 3.25 does not run moc for a file that is added, unless its stamp is removed.
function(selebi_run_moc target)
    set_target_properties(${target} PROPERTIES AUTOMOC ON)
    get_target_property(sources ${target} SOURCES)
    if(NOT sources STREQUAL "${SELEBI_MOC_SOURCES_${target}}")
        set(SELEBI_MOC_SOURCES_${target} "${sources}" CACHE INTERNAL "")
        file(REMOVE ${CMAKE_CURRENT_BINARY_DIR}/${target}_autogen/timestamp)
    endif()
endfunction()

add_subdirectory(core)
if(SELEBI_LIBRARY_ONLY)
    return()
endif()
if(SELEBI_WORKBENCH)
    find_package(Qt6 6.4 REQUIRED COMPONENTS Widgets PrintSupport Svg LinguistTools)
    find_package(QCustomPlotQt6 REQUIRED)
    add_subdirectory(widgets)
    add_subdirectory(app/workbench)
endif()
add_subdirectory(app/cli)
if(SELEBI_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()

install(FILES README.md LICENSE TYPE DOC)
install(DIRECTORY docs TYPE DOC)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME selebi)
set(CPACK_PACKAGE_CONTACT "Selebi maintainers")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION sound)
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION
    "A workbench and a command line for SELEBI and eight other ways of stretching audio.")
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_DEPENDS qt6-qpa-plugins) # loaded at run time, so no scan finds it
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "libasound2-plugins, qt6-translations-l10n, fonts-inter")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "ffmpeg, fonts-noto-cjk")
include(CPack)
