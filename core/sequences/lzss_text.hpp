// LZSS tokens as people write them: `a b (2,2)`, with flags as `1a1b0(2,2)`, or as `(0,a) (1,2,2)`.
#pragma once

#include "sequences/token_parser.hpp"

namespace codetree {

// Throws "unreadable-token".
std::vector<TypedToken> parse_lzss(std::string_view typed, int literal_flag);

// With flags if `literal_flag` is given.
std::string write_lzss(const Tokens& tokens, const Symbols& alphabet, std::optional<int> literal_flag = {});

}  // namespace codetree
