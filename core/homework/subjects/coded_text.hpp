// A text with its Lempel-Ziv tokens, whichever of the two a question gave.
#pragma once

#include "homework/kinds/parameters.hpp"
#include "homework/model/task.hpp"
#include "sequences/lz78.hpp"
#include "sequences/lzw.hpp"

namespace codetree {

namespace kinds {

// A choice of true, for the 256 bytes, or "ascii". False is the same as leaving it out.
extern const ParameterKind byte_start;

}  // namespace kinds

namespace parameters {

inline constexpr std::string_view index_widths[] = {"fixed", "growing"};
inline constexpr Parameter index_width{.name = "indexWidth", .kind = &kinds::choice, .choices = index_widths};
inline constexpr Parameter first_index{.name = "firstIndex",
                                       .kind = &kinds::integer,
                                       .fallback = "0",
                                       .minimum = 0,
                                       .maximum = 1'000'000,
                                       .convention = {"lzwFirstIndex", "bytes"}};
// LZ78's: the index of the empty phrase. In bits it is always 0, since the widths leave no room for more.
inline constexpr Parameter empty_phrase_index{.name = "firstIndex",
                                              .kind = &kinds::integer,
                                              .fallback = "0",
                                              .minimum = 0,
                                              .maximum = 1,
                                              .since_format_2 = true,
                                              .convention = {"lz78FirstIndex", "indexWidth"}};
inline constexpr std::string_view byte_starts[] = {"true", "ascii"};
inline constexpr Parameter bytes{
    .name = "bytes", .kind = &kinds::byte_start, .choices = byte_starts, .since_format_2 = true};
inline constexpr Parameter reserved{.name = "reserved",
                                    .kind = &kinds::integer,
                                    .fallback = "0",
                                    .minimum = 0,
                                    .maximum = 1'000'000,
                                    .since_format_2 = true};
inline constexpr Parameter hexadecimal{
    .name = "hexadecimal", .kind = &kinds::flag, .fallback = "false", .since_format_2 = true};
inline constexpr Parameter window{.name = "window", .kind = &kinds::integer, .fallback = "8", .minimum = 1};
inline constexpr Parameter lookahead{
    .name = "lookahead", .kind = &kinds::integer, .fallback = "5", .minimum = 1};

}  // namespace parameters

struct Coded {
  Text text;
  Tokens tokens;  // LZW's indices are their references
  PhraseEnds ends;
  TokenForm form;
  int radix = 10;  // in which LZW's indices are written

  std::string token(int index) const;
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
// How many bytes LZW's dictionary starts from; 0 if it starts from `alphabet`.
int starting_bytes(const Options& question);
int index_radix(const Options& question);

// Its indices count the empty phrase as 0, whatever `firstIndex` says.
Coded lz78_of_text(const Options& question);
Coded lz78_of_tokens(const Options& question);
Coded lzw_of_text(const Options& question);
Coded lzw_of_indices(const Options& question);
Coded lz77_of_text(const Options& question);
Coded lz77_of_tokens(const Options& question);

}  // namespace codetree
