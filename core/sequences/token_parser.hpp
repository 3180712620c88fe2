// Reads tokens as people type them. A symbol may be quoted, and ␣ ↵ ⇥ stand for space, newline and tab.
//
//   (0,a) (1,b) (2)     <0;0;x>     0,a 1,b     0 1 2 4
#pragma once

#include "sequences/tokens.hpp"

namespace codetree {

// Larger numbers are read as this one, which fits an int and is past the end of any text.
inline constexpr int largest_token_number = 2'000'000'000;

// A token whose symbol has no rank yet.
struct TypedToken {
  int reference = 0;
  int length = 0;
  std::string symbol;  // empty for none
};

// Pairs or triples. Both functions throw "unreadable-token".
std::vector<TypedToken> parse_tokens(std::string_view typed, TokenForm form);
// In radix 16, an index may be written 4E, 0x4e or 4Eh.
std::vector<int> parse_indices(std::string_view typed, int radix = 10);

}  // namespace codetree
