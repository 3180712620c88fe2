// LZW (Welch, 1984): the dictionary starts as the alphabet, numbered from `first_index`. Each step sends the
// index of the longest known phrase, and adds that phrase followed by the next letter.
//
//   xyxyxyx gives 0 1 2 4
#pragma once

#include "sequences/tokens.hpp"

namespace codetree {

struct LzwFormat {
  int letters = 0;
  int first_index = 0;

  std::vector<int> encode(const Letters& text) const;
  // Throws "undefined-index" or "limit".
  PhraseEnds ends(const std::vector<int>& indices) const;
  Letters decode(const std::vector<int>& indices) const;
};

}  // namespace codetree
