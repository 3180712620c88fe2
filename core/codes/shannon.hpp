// Codes that read each word off directly: Shannon's (1948), Shannon-Fano-Elias and fixed length.
// Symbols of weight 0 get no codeword, and a lone symbol gets "0".
#pragma once

#include "codes/code_tree.hpp"

namespace codetree {

// max(1, ceil(log_D 1/p)) for each symbol; 0 where p is 0.
std::vector<int> shannon_lengths(const Source& source, int radix);

// By falling probability, the first digits of the sum of the probabilities before the symbol.
Codewords shannon_code(const Source& source, int radix);

// In source order, the first ceil(log_D 1/p) + 1 digits of the midpoint of the symbol's interval.
Codewords shannon_fano_elias_code(const Source& source, int radix);

// ceil(log_D K) digits, counting up.
Codewords fixed_length_code(const Source& source, int radix);

}  // namespace codetree
