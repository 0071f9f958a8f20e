find_package(Threads REQUIRED)
find_package(PkgConfig REQUIRED)
find_package(nlohmann_json 3.9 REQUIRED)
set(libraries fftw3f sndfile libmpg123 ogg taglib portaudio-2.0 soxr libebur128 libhwy)
pkg_check_modules(SelebiLibraries REQUIRED IMPORTED_TARGET GLOBAL ${libraries})

selebi_glob(sources .)
add_library(selebi-core STATIC ${sources})
selebi_join_folders(selebi-core)
add_library(Selebi::core ALIAS selebi-core)
target_compile_features(selebi-core PUBLIC cxx_std_20)
target_compile_definitions(selebi-core PUBLIC SELEBI_VERSION="${PROJECT_VERSION}")
target_include_directories(selebi-core PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>
                                              $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}/selebi>)
target_link_libraries(selebi-core
    PUBLIC Threads::Threads
    PRIVATE PkgConfig::SelebiLibraries $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)
if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
    # Nothing reads errno after a square root, and setting it stops loops being vectorised.
    target_compile_options(selebi-core PRIVATE -fno-math-errno)
endif()

# For other projects: find_package(Selebi) and Selebi::core.
include(CMakePackageConfigHelpers)
set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/Selebi)
set_target_properties(selebi-core PROPERTIES EXPORT_NAME core)
configure_file(SelebiConfig.cmake.in SelebiConfig.cmake @ONLY)
write_basic_package_version_file(SelebiConfigVersion.cmake COMPATIBILITY SameMajorVersion)
install(TARGETS selebi-core EXPORT SelebiTargets)
install(EXPORT SelebiTargets NAMESPACE Selebi:: DESTINATION ${package_folder})
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/SelebiConfig.cmake
              ${CMAKE_CURRENT_BINARY_DIR}/SelebiConfigVersion.cmake DESTINATION ${package_folder})
install(DIRECTORY ./ DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/selebi/core FILES_MATCHING PATTERN *.h)
