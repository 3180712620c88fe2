# The WebAssembly module. It is handed its bytes, so one build serves pages, workers and Node.
add_executable(codetree_module core/bindings/module.cpp)
target_link_libraries(codetree_module PRIVATE codetree_core)
set_target_properties(codetree_module PROPERTIES OUTPUT_NAME core)
target_link_options(codetree_module PRIVATE -Os --bind --no-entry -sMODULARIZE -sEXPORT_ES6
                    -sUSE_ES6_IMPORT_META=0 -sENVIRONMENT=web,worker -sDYNAMIC_EXECUTION=0 -sFILESYSTEM=0)

# The module is optimised for size, except where the benchmark shows that speed pays.
set(hot_sources ${core_sources})
list(FILTER hot_sources INCLUDE REGEX "/core/files/")
set_source_files_properties(${hot_sources} PROPERTIES COMPILE_OPTIONS "-O3;-finline-functions" SKIP_PRECOMPILE_HEADERS ON)
