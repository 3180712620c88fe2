// How LZW's dictionary starts and how its indices are written, as the public API passes them.
#pragma once

#include "base/value.hpp"

namespace codetree {

// The option `bytes`: 256 for true, 128 for "ascii", and 0 for a start from an alphabet.
int read_byte_count(const Value& bytes);

// From a typed string or a list. In radix 16 each item is read as it is spelled, so 41 and "41" are both 65.
std::vector<int> read_indices_in(const Value& indices, int radix);

// Sets a decoder's `text` to these bytes, if they are UTF-8. Otherwise they stay as their Latin-1 characters.
Value with_text_of_bytes(Value result, const std::vector<int>& bytes);

}  // namespace codetree
