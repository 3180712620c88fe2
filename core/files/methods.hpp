// The methods that a compressed file can use. To add one, write its ByteCoder and give it a row in
// methods.cpp; the container, the API, the tests and the fuzzer follow that table.
#pragma once

#include <string_view>

#include "files/byte_coder.hpp"

namespace codetree {

struct FileMethod {
  std::string_view name;  // in the public API
  std::uint8_t number;    // stored in files, so never changed or used again
  const ByteCoder& coder;
};

// In the order that they are shown: related methods stand together.
std::span<const FileMethod> file_methods();

// Null for a number that this version does not know.
const FileMethod* find_file_method(int number);

}  // namespace codetree
