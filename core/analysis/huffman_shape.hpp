// Whether a prefix code is Huffman's for some source, in any radix D. It is exactly when every inner node has
// D branches, except at most one, which has two or more and lies just above the longest words.
//
// Only the first merge can take fewer than D trees, and it takes the lightest symbols, which end deepest.
// Conversely, with the weights D^-length, the merges can go level by level, that node's first.
#pragma once

#include "codes/signs.hpp"

namespace codetree {

// Nothing for "yes", and the reason for "no".
std::optional<Message> find_wrong_shape(const Codewords& codewords, const Signs& signs);

}  // namespace codetree
