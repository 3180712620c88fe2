// How good a code is for a source. Lengths and entropies are per source symbol; a length of 0 is "no
// codeword".
#pragma once

#include "source/source.hpp"

namespace codetree {

Rational mean_length(const Source& source, const std::vector<int>& lengths);

// Huffman's, which no uniquely decodable code beats.
Rational best_mean_length(const Source& source, int radix);

struct CodeFigures {
  Rational mean_length;
  Rational variance;   // of the length of a codeword
  double entropy;      // bits
  double lower_bound;  // the entropy in digits, H / log D
  double efficiency;
  double redundancy;   // L - H / log D
  double upper_bound;  // H / log D + 1 / k, which the best code on blocks of k stays under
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

// The price of coding p with the binary Huffman code made for q.
struct WrongCode {
  std::vector<int> lengths_for_p;
  std::vector<int> lengths_for_q;
  Rational best_mean_length;
  // Neither exists if p can give a symbol that q cannot, which has no codeword.
  std::optional<Rational> mean_length;
  std::optional<Rational> lost_bits;
};

// Both laws list the same symbols in the same order.
WrongCode wrong_code(const Source& p, const Source& q);

}  // namespace codetree
