// How good a code is for a source. Lengths and entropies are per source symbol; a length of 0 is "no
// codeword".
#pragma once

#include "source/source.hpp"

namespace codetree {

Rational mean_length(const Source& source, const std::vector<int>& lengths);

struct CodeFigures {
  Rational mean_length;
  Rational variance;   // of the length of a codeword
  double entropy;      // bits
  double lower_bound;  // the entropy in digits, H / log D
  double efficiency;
  double redundancy;  // L - H / log D
};

// `words` is the source of the code's words, each of which stands for `block_length` symbols of `letters`.
CodeFigures code_figures(const Source& letters, const Source& words, const std::vector<int>& lengths,
                         int radix, int block_length);

// With s the Kraft sum and q = D^-length / s, the redundancy is D_D(p || q) - log_D s.
struct RedundancySplit {
  std::vector<Rational> implied_law;
  double mismatch;
  double unused_room;
};

RedundancySplit split_redundancy(const Source& source, const std::vector<int>& lengths, int radix);

}  // namespace codetree
