// LZW (Welch, 1984): the dictionary starts as the alphabet, numbered from `first_index`. Each step sends the
// index of the longest known phrase, and adds that phrase followed by the next letter. Indices just after the
// alphabet may be reserved for marks, such as start and stop: the encoder sends none, and the decoder passes
// over them.
//
//   xyxyxyx gives 0 1 2 4
#pragma once

#include "sequences/tokens.hpp"

namespace codetree {

// An entry added to the dictionary: a token's phrase and the letter after it, so a stretch of the text.
struct LzwEntry {
  int index = 0;
  int start = 0;
  int end = 0;

  Letters letters(const Letters& text) const { return {text.begin() + start, text.begin() + end}; }
};

// The first `count` bytes, each shown as the Latin-1 character with its number. ASCII has 128.
Symbols byte_alphabet(int count = 256);
// A text's UTF-8 bytes, over that alphabet. Throws "not-ascii".
Text text_of_bytes(std::string_view characters, int count);

struct LzwFormat {
  int letters = 0;  // in the alphabet
  int first_index = 0;
  int reserved = 0;

  // The index of the first entry that is added.
  int first_entry() const { return first_index + letters + reserved; }
  bool is_mark(int index) const { return index >= first_index + letters && index < first_entry(); }
  std::vector<int> without_marks(std::vector<int> indices) const;

  std::vector<int> encode(const Letters& text) const;
  // A mark has no phrase, and so no end. Throws "undefined-index" or "limit".
  PhraseEnds ends(const std::vector<int>& indices) const;
  Letters decode(const std::vector<int>& indices) const;

  // In order, one for each token but the last, which no letter follows.
  std::vector<LzwEntry> added_entries(const PhraseEnds& ends) const;
  // The alphabet, the reserved indices and the entries added, once that many tokens are sent.
  std::size_t dictionary_size(std::size_t tokens) const;
  // Every index takes the bits that the final dictionary needs, and at least one.
  std::size_t index_bits(std::size_t tokens) const;
  std::size_t bit_count(std::size_t tokens) const { return tokens * index_bits(tokens); }
};

}  // namespace codetree
