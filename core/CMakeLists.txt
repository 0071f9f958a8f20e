include(layers.cmake)
include(CMakePackageConfigHelpers)
set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/Selebi)

# The engine: samples in memory in, samples in memory out.
find_package(Threads REQUIRED)
find_package(PkgConfig REQUIRED)
find_path(SELEBI_UTF8CPP_FOLDER utf8cpp/utf8.h REQUIRED)
include_directories(SYSTEM ${SELEBI_UTF8CPP_FOLDER})
set(engine_libraries fftw3f soxr libhwy)
pkg_check_modules(SelebiEngine REQUIRED IMPORTED_TARGET ${engine_libraries})
selebi_add_layers(engine_objects LAYERS ${engine_layers} LINK PkgConfig::SelebiEngine)
add_library(selebi-engine STATIC ${engine_objects})
target_link_libraries(selebi-engine PRIVATE PkgConfig::SelebiEngine Threads::Threads)
add_subdirectory(library)

set(libraries ${engine_libraries} sndfile libmpg123 ogg taglib portaudio-2.0 libebur128)
configure_file(SelebiConfig.cmake.in SelebiConfig.cmake @ONLY)
write_basic_package_version_file(SelebiConfigVersion.cmake COMPATIBILITY SameMajorVersion)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/SelebiConfig.cmake
              ${CMAKE_CURRENT_BINARY_DIR}/SelebiConfigVersion.cmake DESTINATION ${package_folder})
if(SELEBI_LIBRARY_ONLY)
    return()
endif()

# Selebi::core: the engine, and the other parts of the workbench that need no Qt.
find_package(nlohmann_json 3.9 REQUIRED)
pkg_check_modules(SelebiLibraries REQUIRED IMPORTED_TARGET GLOBAL ${libraries})
selebi_add_layers(workbench_objects LAYERS ${workbench_layers} ABOVE ${engine_layers}
                  LINK PkgConfig::SelebiLibraries nlohmann_json::nlohmann_json)
add_library(selebi-core STATIC ${engine_objects} ${workbench_objects})
add_library(Selebi::core ALIAS selebi-core)
target_compile_features(selebi-core PUBLIC cxx_std_20)
target_compile_definitions(selebi-core PUBLIC SELEBI_VERSION="${PROJECT_VERSION}")
target_include_directories(selebi-core PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>
                                              $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}/selebi>)
target_link_libraries(selebi-core PUBLIC Threads::Threads PRIVATE PkgConfig::SelebiLibraries)
set_target_properties(selebi-core PROPERTIES EXPORT_NAME core)
install(TARGETS selebi-core EXPORT SelebiTargets)
install(EXPORT SelebiTargets NAMESPACE Selebi:: DESTINATION ${package_folder})
install(CODE "set(source \"${PROJECT_SOURCE_DIR}\")\nset(includes \"${CMAKE_INSTALL_INCLUDEDIR}\")")
install(SCRIPT install_headers.cmake)
