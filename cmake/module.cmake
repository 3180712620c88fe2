# The WebAssembly modules. Each is handed its bytes, so one build serves pages, workers and Node.
function(add_module target name)
  add_executable(${target} core/bindings/module.cpp ${ARGN})
  target_link_libraries(${target} PRIVATE codetree_core)
  set_target_properties(${target} PROPERTIES OUTPUT_NAME ${name})
  # Linking with -Oz would save 8 kB, but brings a memcpy that copies a byte at a time.
  target_link_options(${target} PRIVATE -Os --bind --no-entry -sMODULARIZE -sEXPORT_ES6
                      -sENVIRONMENT=web,worker -sDYNAMIC_EXECUTION=0 -sFILESYSTEM=0
                      -sINCOMING_MODULE_JS_API=wasmBinary,locateFile -sTEXTDECODER=2 -sSUPPORT_ERRNO=0)
endfunction()

add_module(codetree_module core)
add_module(codetree_first_module first core/bindings/first_operations.cpp)

# What unpacks the others: NAME.wasm alone, with no library and no script.
function(add_bare_module name)
  add_executable(codetree_${name} core/packing/${name}_module.cpp)
  set_target_properties(codetree_${name} PROPERTIES OUTPUT_NAME ${name} SUFFIX .wasm LINK_OPTIONS "")
  target_include_directories(codetree_${name} PRIVATE core)
  target_compile_options(codetree_${name} PRIVATE -O3 -fno-unroll-loops -fno-vectorize -ffreestanding)
  target_link_options(codetree_${name} PRIVATE -O3 -nodefaultlibs --no-entry -sERROR_ON_UNDEFINED_SYMBOLS=0
                      -sWARN_ON_UNDEFINED_SYMBOLS=0 -sTOTAL_STACK=64KB -sINITIAL_MEMORY=48MB)
endfunction()

add_bare_module(lzma)
add_bare_module(mixer)
add_bare_module(walk)

# The module is optimised for size, except where profiles of the benchmark show that speed pays.
function(optimise level pattern)
  set(sources ${core_sources})
  list(FILTER sources INCLUDE REGEX "/core/(${pattern})\\.cpp$")
  set_source_files_properties(${sources} PROPERTIES COMPILE_OPTIONS ${level} SKIP_PRECOMPILE_HEADERS ON)
endfunction()

optimise(-O3 "files/(.*_coders?|byte_lengths|container)|measures/byte_entropy|homework/draws/(puzzling_codes|real_words)")
optimise(-Os "files/(block_sorting|suffix_array)")
optimise(-Os "base/(big_int|bits|json|value|rational|number|unicode)|source/source")
optimise(-Os "base/(options|expression)|values/.*|homework/(draws/(trees|laws|counted_data)|model/.*|kinds/.*|answers/.*|subjects/.*|posing|question|marker)")
optimise(-Os "codes/(readings|huffman|code_tree)|sequences/(lz..?|tunstall)|api/dictionaries")
