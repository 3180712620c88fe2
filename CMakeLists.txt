cmake_minimum_required(VERSION 3.20)
project(codetree LANGUAGES CXX)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

option(CODETREE_SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer" OFF)
option(CODETREE_FUZZ "Also build the fuzzers, which need Clang and the sanitizers" OFF)

include(cmake/headers.cmake)

# Fused multiply-add would make logarithmic results differ between machines.
add_compile_options(-Wall -Wextra -Wno-missing-field-initializers -ffp-contract=off)
if(CODETREE_SANITIZE)
  add_compile_options(-O1 -g1 -Werror -fsanitize=address,undefined -fno-sanitize-recover=all)
  add_compile_definitions(_GLIBCXX_ASSERTIONS)
  add_link_options(-fsanitize=address,undefined)
endif()
if(EMSCRIPTEN)
  # em++ turns inlining off unless told, which nearly doubles the time of most calls.
  add_compile_options(-Oz -finline-functions -fwasm-exceptions -msimd128 -msign-ext -mnontrapping-fptoint)
  # Later releases of Emscripten cut the default stack from 5 MB to 64 kB.
  add_link_options(-fwasm-exceptions -msimd128 -sALLOW_MEMORY_GROWTH -sTOTAL_STACK=5MB)
endif()

file(GLOB_RECURSE core_sources CONFIGURE_DEPENDS core/*.cpp)
list(FILTER core_sources EXCLUDE REGEX "/core/(bindings|packing)/")
add_library(codetree_core STATIC ${core_sources})
target_include_directories(codetree_core PUBLIC core)
target_include_directories(codetree_core SYSTEM PUBLIC ${third_party_headers})
target_precompile_headers(codetree_core PRIVATE <algorithm> <functional> <map> <memory> <optional> <set>
                          <span> <string> <unordered_map> <vector>)

if(EMSCRIPTEN)
  # All for size. Only Embind needs types at run time, and every lambda would otherwise carry its name.
  target_compile_options(codetree_core PRIVATE -flto -fno-rtti -fno-c++-static-destructors -fmerge-all-constants)
endif()
if(CODETREE_FUZZ)
  target_compile_options(codetree_core PRIVATE -fsanitize=fuzzer-no-link)
endif()
if(EMSCRIPTEN)
  include(cmake/module.cmake)
endif()

enable_testing()
add_subdirectory(tests)
