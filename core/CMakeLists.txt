find_package(Threads REQUIRED)
find_package(PkgConfig REQUIRED)
find_package(nlohmann_json 3.9 REQUIRED)
pkg_check_modules(SelebiLibraries REQUIRED IMPORTED_TARGET GLOBAL
                  fftw3f sndfile libmpg123 portaudio-2.0 soxr libebur128 libhwy)

selebi_glob(sources .)
add_library(selebi-core STATIC ${sources})
selebi_join_folders(selebi-core)
add_library(Selebi::core ALIAS selebi-core)
target_compile_features(selebi-core PUBLIC cxx_std_20)
target_compile_definitions(selebi-core PUBLIC SELEBI_VERSION="${PROJECT_VERSION}")
target_include_directories(selebi-core PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>)
target_link_libraries(selebi-core
    PUBLIC Threads::Threads
    PRIVATE PkgConfig::SelebiLibraries $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)
if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
    # Nothing reads errno after a square root, and setting it stops loops being vectorised.
    target_compile_options(selebi-core PRIVATE -fno-math-errno)
endif()
