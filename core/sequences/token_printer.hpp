// Writes tokens so that token_parser.hpp reads them back.
#pragma once

#include "sequences/tokens.hpp"

namespace codetree {

// Signs that stand in for those that cannot be seen, in the same order.
inline constexpr std::u32string_view shown_signs = U"␣↵⇥";
inline constexpr std::u32string_view hidden_signs = U" \n\t";

// Visible, and in quotes if it is a quote or one of the `special` signs.
std::string write_symbol(const std::string& symbol, std::u32string_view special = {});

std::string write_tokens(const Tokens& tokens, const Symbols& alphabet, TokenForm form);

// In radix 10 or 16, with capitals.
std::string write_index(int index, int radix);
std::string write_indices(const std::vector<int>& indices, int radix);

}  // namespace codetree
