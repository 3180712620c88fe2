// LZ78 (Ziv and Lempel, 1978): cut the text into phrases not seen before, and send each as the index of its
// prefix, 0 being the empty phrase, and its last letter. An unfinished last phrase is its index alone.
//
//   aba gives (0,a) (0,b) (1)
#pragma once

#include "sequences/tokens.hpp"

namespace codetree {

// With c phrases in all, each index takes ceil(log c) bits; or that of phrase n takes ceil(log n).
enum class IndexWidth { fixed, growing };

// Code-point order, and always both digits for a text of bits.
Symbols default_alphabet(Symbols used);

Tokens lz78_encode(const Letters& text);

// Throws "undefined-index" or "limit".
PhraseEnds lz78_ends(const Tokens& tokens);
Letters lz78_decode(const Tokens& tokens);

struct Lz78Format {
  IndexWidth width = IndexWidth::fixed;
  std::size_t letters = 2;  // in the alphabet

  int letter_bits() const;
  // `number` counts from 1.
  int index_bits(std::size_t number, std::size_t phrases) const;
  std::size_t bit_count(const Tokens& tokens) const;
  std::string write(const Tokens& tokens) const;
  // Without `phrases`, the length of the bits tells it. Throws "cut-off-bits", "extra-bits" or
  // "unused-letter".
  Tokens read(std::string_view bits, std::optional<std::size_t> phrases) const;
};

struct Lz78Rate {
  int length;
  Rational rate;  // bits per letter
};

// On the first 10, 20, 50, 100, ... letters of the text, and then on all of it.
std::vector<Lz78Rate> lz78_rates(const Letters& text, const Lz78Format& format);

}  // namespace codetree
