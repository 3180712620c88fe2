# Links each header-only library into one folder under the build tree. Emscripten must never see the
# system's whole include folder, whose C library is not its own.
set(third_party_headers ${CMAKE_BINARY_DIR}/third_party)
file(MAKE_DIRECTORY ${third_party_headers})

function(link_headers name probe package)
  find_path(${name}_parent ${probe} PATHS /usr/include /usr/local/include /opt/homebrew/include
            NO_CMAKE_FIND_ROOT_PATH)
  if(NOT ${name}_parent)
    message(FATAL_ERROR "${probe} was not found: install it (Debian: ${package}) or set ${name}_parent")
  endif()
  file(CREATE_LINK ${${name}_parent}/${name} ${third_party_headers}/${name} SYMBOLIC)
endfunction()

link_headers(boost boost/multiprecision/cpp_int.hpp libboost-dev)
link_headers(doctest doctest/doctest.h doctest-dev)
link_headers(nlohmann nlohmann/json.hpp nlohmann-json3-dev)
link_headers(xxhash.h xxhash.h libxxhash-dev)
