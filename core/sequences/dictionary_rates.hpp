// How good a variable-to-fixed code is for a source. Each word is sent as `length` digits in `radix`.
#pragma once

#include "source/source.hpp"

namespace codetree {

struct DictionaryFigures {
  Rational mean_word_length;
  Rational rate;        // digits per letter
  double entropy;       // bits per letter
  double word_entropy;  // bits per word
  double lower_bound;   // on the rate: H / log D
};

DictionaryFigures dictionary_figures(const Source& source, const Rational& mean_word_length, int radix,
                                     int length);

struct TunstallBound {
  Rational least_probability;  // of a letter that can occur
  std::optional<double> rate;  // nothing if the dictionary is too small for the bound to hold
};

// An upper bound on the rate of Tunstall's code with that many words.
TunstallBound tunstall_bound(const Source& source, std::size_t words, int length);

// Beside Tunstall's rate, Huffman's on the longest blocks that make a table no larger.
struct TunstallRate {
  int length;
  DictionaryFigures figures;
  int block_length;
  Rational huffman_rate;
};

// For each codeword length that can number the letters, up to `longest`.
std::vector<TunstallRate> tunstall_rates(const Source& source, int radix, int longest);

}  // namespace codetree
