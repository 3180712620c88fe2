// Kraft's inequality (1949): a prefix code with given lengths exists exactly when the sum of D^-length is at
// most 1. A length of 0 stands for "no codeword".
#pragma once

#include "codes/code_tree.hpp"

namespace codetree {

Rational kraft_sum(const std::vector<int>& lengths, int radix);

// The symbols that have a codeword, by rising length, equals staying in order.
std::vector<int> by_rising_length(const std::vector<int>& lengths);

// In that order, each word is the smallest free string: the canonical code. Throws "kraft-exceeded".
//
//   lengths 2, 1, 2 give 10, 0, 11
Codewords kraft_code(const std::vector<int>& lengths, int radix);

// A shortest string that neither starts a codeword nor starts with one, if there is any.
std::optional<std::string> free_branch(const CodeTree& tree, int radix);

}  // namespace codetree
