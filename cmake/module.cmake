# The WebAssembly module. It is handed its bytes, so one build serves pages, workers and Node.
add_executable(codetree_module core/bindings/module.cpp)
target_link_libraries(codetree_module PRIVATE codetree_core)
set_target_properties(codetree_module PROPERTIES OUTPUT_NAME core)
# Linking with -Oz would save 8 kB, but brings a memcpy that copies a byte at a time.
target_link_options(codetree_module PRIVATE -Os --bind --no-entry -sMODULARIZE -sEXPORT_ES6
                    -sENVIRONMENT=web,worker -sDYNAMIC_EXECUTION=0 -sFILESYSTEM=0
                    -sINCOMING_MODULE_JS_API=wasmBinary,locateFile -sTEXTDECODER=2 -sSUPPORT_ERRNO=0)

# The module is optimised for size, except where profiles of the benchmark show that speed pays.
function(optimise level pattern)
  set(sources ${core_sources})
  list(FILTER sources INCLUDE REGEX "/core/(${pattern})\\.cpp$")
  set_source_files_properties(${sources} PROPERTIES COMPILE_OPTIONS ${level} SKIP_PRECOMPILE_HEADERS ON)
endfunction()

optimise(-O3 "files/(.*_coders?|byte_lengths|container)|measures/byte_entropy|homework/draws/(puzzling_codes|real_words)")
optimise(-Os "base/(big_int|bits|json|value|rational|number|unicode)|source/source")
optimise(-Os "base/(options|expression)|values/.*|homework/(draws/(trees|laws|counted_data)|model/.*|kinds/.*|answers/.*|subjects/.*|posing|question|marker)")
optimise(-Os "codes/(readings|huffman|code_tree)|sequences/(lz..?|tunstall)|api/dictionaries")
