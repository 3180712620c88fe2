// Encoding and decoding with any table of words and codewords: single symbols, blocks, or a dictionary.
#pragma once

#include "codes/signs.hpp"
#include "source/text.hpp"

namespace codetree {

struct Codebook {
  Symbols alphabet;
  Codewords codewords;
  Signs signs{2};
  int block_length = 1;
  std::vector<Letters> words;  // a dictionary; if empty, the entries are all the blocks, in order

  void append_word(int entry, Letters& letters) const;
  std::uint64_t spelled_length(const std::vector<int>& entries) const;
  Letters spell(const std::vector<int>& entries) const;
};

// Cuts a text into entries, the longest first. A text that ends inside a word is padded to the first entry
// that starts that way. Throws "no-codeword" or "no-word" where nothing fits.
std::vector<int> cut_into_entries(const Codebook& book, const Letters& letters);

std::string concatenate(const Codewords& codewords, const std::vector<int>& entries);

// The entries that the digits spell, in time linear in the digits, whether or not the code is prefix-free.
// Throws "incomplete-codeword", "unused-codeword" or "ambiguous-digits", with what could be read.
// Once `count` letters are read, digits that spell nothing are taken for padding.
std::vector<int> read_entries(const Codebook& book, std::string_view digits,
                              std::optional<std::size_t> count = {});

}  // namespace codetree
