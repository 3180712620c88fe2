file(GLOB_RECURSE test_sources CONFIGURE_DEPENDS core/*.cpp)
add_executable(core_tests ${test_sources})
target_link_libraries(core_tests PRIVATE codetree_core)
target_include_directories(core_tests PRIVATE core)
target_precompile_headers(core_tests PRIVATE <algorithm> <functional> <map> <memory> <optional> <set>
                          <string> <vector> <doctest/doctest.h>)
set_source_files_properties(core/main.cpp PROPERTIES SKIP_PRECOMPILE_HEADERS ON)
if(EMSCRIPTEN)
  target_compile_definitions(core_tests PRIVATE DOCTEST_CONFIG_NO_POSIX_SIGNALS DOCTEST_CONFIG_NO_MULTITHREADING)
  target_link_options(core_tests PRIVATE -O1 -sSINGLE_FILE -sEXIT_RUNTIME -sNODERAWFS)
  # The package's "type" would make Node read Emscripten's CommonJS output as an ES module.
  file(WRITE ${CMAKE_CURRENT_BINARY_DIR}/package.json "{\"type\": \"commonjs\"}\n")
endif()
add_test(NAME core COMMAND core_tests)

if(CODETREE_FUZZ)
  file(GLOB fuzz_sources CONFIGURE_DEPENDS fuzz/*.cpp)
  add_executable(fuzzer ${fuzz_sources})
  target_link_libraries(fuzzer PRIVATE codetree_core)
  target_link_options(fuzzer PRIVATE -fsanitize=fuzzer)

  function(add_fuzz_test name runs)
    add_test(NAME fuzz_${name} COMMAND fuzzer -seed=1 -runs=${runs} -max_len=200 -len_control=0 -verbosity=0
                                       -print_funcs=0 -dict=${CMAKE_CURRENT_SOURCE_DIR}/fuzz/words.dict)
    set_tests_properties(fuzz_${name} PROPERTIES ENVIRONMENT CODETREE_FUZZER=${name})
  endfunction()

  add_fuzz_test(tables 2000)
  add_fuzz_test(digits 2000)
  add_fuzz_test(numbers 4000)
  add_fuzz_test(tokens 2000)
  add_fuzz_test(answers 2000)
  add_fuzz_test(container 100)
endif()
