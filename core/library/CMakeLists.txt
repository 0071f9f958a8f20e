# libselebi: the engine behind a C interface.
find_library(SELEBI_FFTW_THREADS fftw3f_threads HINTS ${SelebiEngine_LIBRARY_DIRS} REQUIRED)

selebi_glob(sources .)
add_library(selebi-library SHARED ${sources})
add_library(Selebi::selebi ALIAS selebi-library)
selebi_compile_as_layer(selebi-library ${engine_layers} library)
target_include_directories(selebi-library PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}>
                                                 $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
target_link_libraries(selebi-library PRIVATE ${SELEBI_FFTW_THREADS} selebi-engine)
set_target_properties(selebi-library PROPERTIES OUTPUT_NAME selebi EXPORT_NAME selebi
                      VERSION ${PROJECT_VERSION} SOVERSION 0 CXX_VISIBILITY_PRESET default
                      LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib)
target_link_options(selebi-library PRIVATE LINKER:--version-script=${CMAKE_CURRENT_SOURCE_DIR}/exports.map)
if(WIN32)
    target_link_options(selebi-library PRIVATE -static) # so that the DLL needs no other
else()
    # It stays loaded, since FFTW keeps its plans and calls its lock.
    target_link_options(selebi-library PRIVATE LINKER:-z,nodelete)
endif()

install(TARGETS selebi-library EXPORT SelebiLibraryTargets)
install(EXPORT SelebiLibraryTargets NAMESPACE Selebi:: DESTINATION ${package_folder})
install(DIRECTORY selebi TYPE INCLUDE)

# Its paths are relative, so that the installed files can be moved.
file(RELATIVE_PATH includes_from_here ${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig ${CMAKE_INSTALL_FULL_INCLUDEDIR})
configure_file(selebi.pc.in selebi.pc @ONLY)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/selebi.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)
