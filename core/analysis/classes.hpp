// Where a code stands on the ladder non-singular, uniquely decodable, prefix-free, with a witness for each
// "no".
#pragma once

#include "analysis/sardinas_patterson.hpp"

namespace codetree {

struct CodeClasses {
  std::optional<std::pair<int, int>> equal_words;
  std::optional<std::pair<int, int>> prefix_pair;  // the first starts the second, or equals it
  std::optional<Ambiguity> ambiguity;
  Rational kraft_sum;

  bool non_singular() const { return !equal_words; }
  bool uniquely_decodable() const { return !ambiguity; }
  bool prefix_free() const { return !prefix_pair; }
  // No word can be added: by McMillan, a uniquely decodable code has a Kraft sum of at most 1.
  bool complete() const { return !ambiguity && kraft_sum == 1; }
};

CodeClasses classify(const Codewords& codewords, int radix);

// Two words of which the first ends the second, or equals it. A code that has none is suffix-free.
std::optional<std::pair<int, int>> find_suffix_pair(const Codewords& codewords);

// Each word written backwards.
Codewords mirrored(Codewords codewords);

}  // namespace codetree
