// A text with its Lempel-Ziv tokens, whichever of the two a question gave.
#pragma once

#include "homework/kinds/parameters.hpp"
#include "homework/model/task.hpp"
#include "sequences/lz78.hpp"
#include "sequences/lzw.hpp"

namespace codetree {

namespace parameters {

inline constexpr std::string_view index_widths[] = {"fixed", "growing"};
inline constexpr Parameter index_width{.name = "indexWidth", .kind = &kinds::choice, .choices = index_widths};
inline constexpr Parameter first_index{
    .name = "firstIndex", .kind = &kinds::integer, .fallback = "0", .minimum = 0, .maximum = 1'000'000};
inline constexpr Parameter bytes{
    .name = "bytes", .kind = &kinds::flag, .fallback = "false", .since_format_2 = true};
inline constexpr Parameter window{.name = "window", .kind = &kinds::integer, .fallback = "8", .minimum = 1};
inline constexpr Parameter lookahead{
    .name = "lookahead", .kind = &kinds::integer, .fallback = "5", .minimum = 1};

}  // namespace parameters

struct Coded {
  Text text;
  Tokens tokens;  // LZW's indices are their references
  PhraseEnds ends;
  TokenForm form;

  std::string phrase(int token) const;
  std::string written() const;
  Notes steps(MessageCode step) const;
  // The text itself, or the characters that it spells if it is made of UTF-8 bytes.
  Text as_typed() const;
};

// The parameter `tokens`. With an alphabet, a last symbol such as - that is not in it is an end mark.
TokenList given_tokens(const Options& question, TokenForm form);

Tokens tokens_of_indices(const std::vector<int>& indices);

// With `indexWidth`, an LZ78 question is about bits, not pairs.
std::optional<Lz78Format> bit_format(const Options& question);
LzwFormat lzw_format_of(const Options& question);

Coded lz78_of_text(const Options& question);
Coded lz78_of_tokens(const Options& question);
Coded lzw_of_text(const Options& question);
Coded lzw_of_indices(const Options& question);
Coded lz77_of_text(const Options& question);
Coded lz77_of_tokens(const Options& question);

}  // namespace codetree
