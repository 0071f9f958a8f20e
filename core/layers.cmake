# Each folder of core/ is a layer, which is compiled with only itself and those before it in sight.
# So an include that runs backwards, or from the engine to a file or a device, does not compile.
set(engine_layers base simd audio time transform analysis separation planning phase vocoder
                  methods pitch live)
set(workbench_layers platform files beats project render measure display playback listening)

# Gives a target the options of core, and lets it include the named folders alone.
function(selebi_compile_as_layer target)
    set(sight ${PROJECT_BINARY_DIR}/layers/${target})
    file(REMOVE_RECURSE ${sight}) # the links, and not what they lead to
    file(MAKE_DIRECTORY ${sight}/core)
    foreach(folder IN LISTS ARGN)
        file(CREATE_LINK ${PROJECT_SOURCE_DIR}/core/${folder} ${sight}/core/${folder} SYMBOLIC)
    endforeach()
    target_include_directories(${target} PRIVATE ${sight})
    target_compile_definitions(${target} PRIVATE SELEBI_VERSION="${PROJECT_VERSION}")
    set_target_properties(${target} PROPERTIES POSITION_INDEPENDENT_CODE ON
                          CXX_VISIBILITY_PRESET hidden VISIBILITY_INLINES_HIDDEN ON)
    if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
        # Nothing reads errno after a square root, and setting it stops loops being vectorised.
        target_compile_options(${target} PRIVATE -fno-math-errno)
    endif()
    selebi_join_folders(${target})
endfunction()

# Makes a target of each of LAYERS, and lists their objects in a variable.
function(selebi_add_layers objects)
    cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "LAYERS;ABOVE;LINK")
    set(seen ${arg_ABOVE})
    set(made "")
    foreach(layer IN LISTS arg_LAYERS)
        list(APPEND seen ${layer})
        selebi_glob(sources ${layer})
        add_library(selebi-layer-${layer} OBJECT ${sources})
        selebi_compile_as_layer(selebi-layer-${layer} ${seen})
        target_link_libraries(selebi-layer-${layer} PRIVATE ${arg_LINK})
        list(APPEND made $<TARGET_OBJECTS:selebi-layer-${layer}>)
    endforeach()
    set(${objects} ${made} PARENT_SCOPE)
endfunction()
