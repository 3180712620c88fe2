// Judging a typed dictionary. It is valid if every long enough text starts with one of its words,
// instantaneous if no word starts another, and admissible if both hold and it fits D^L codewords.
#pragma once

#include "codes/code_tree.hpp"
#include "source/text.hpp"

namespace codetree {

struct Dictionary {
  Symbols alphabet;
  std::vector<Letters> words;  // in dictionary order
};

struct DictionaryVerdict {
  std::optional<Letters> uncovered;  // a shortest start of a text that no word fits
  std::optional<std::pair<int, int>> prefix_pair;
  bool fits = false;

  bool admissible() const { return !uncovered && !prefix_pair && fits; }
};

// Only `letters` need be covered: a source's others never occur.
DictionaryVerdict judge_dictionary(const Dictionary& dictionary, const std::vector<int>& letters, int radix,
                                   int length);

// For a valid, instantaneous dictionary.
Rational mean_word_length(const Source& source, const Dictionary& dictionary);

}  // namespace codetree
