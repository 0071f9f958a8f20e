# Programs of other people's, built against the installed package. The script beside this file puts
# the examples of docs/library.md, and the command line of each release, into the folder GATHERED.
cmake_minimum_required(VERSION 3.25)
project(Outside LANGUAGES C CXX)
find_package(Selebi 0.1 REQUIRED)
find_package(PkgConfig REQUIRED)

pkg_check_modules(Player REQUIRED IMPORTED_TARGET sndfile portaudio-2.0)
add_executable(player ${GATHERED}/player.cpp)
set_target_properties(player PROPERTIES CXX_STANDARD 17 CXX_EXTENSIONS OFF)
target_compile_options(player PRIVATE -Wall -Wextra -Wpedantic -Wconversion -Werror)
target_link_libraries(player PRIVATE Selebi::selebi PkgConfig::Player)

add_executable(outside outside.cpp ${GATHERED}/every_header.cpp)
target_link_libraries(outside PRIVATE Selebi::core)

file(GLOB released ${GATHERED}/released/app/cli/*.cpp)
if(released)
    add_executable(released-cli ${released})
    target_include_directories(released-cli PRIVATE ${GATHERED}/released)
    target_link_libraries(released-cli PRIVATE Selebi::core)
endif()
