// Lempel-Ziv tokens as the public API passes them.
#pragma once

#include "sequences/lzw.hpp"
#include "sequences/token_parser.hpp"

namespace codetree {

// Pairs or triples, from a typed string, or from a list of lists or of objects like those of tokens_value().
// Throws "unreadable-token" or "token-without-symbol".
TokenList read_tokens(const Value& tokens, TokenForm form);

// The same for LZSS, whose list may also have bare symbols.
TokenList read_lzss_tokens(const Value& tokens, int literal_flag);
TokenList ranked_tokens(const std::vector<TypedToken>& typed);

// From a typed string or a list.
std::vector<int> read_indices(const Value& indices);

// {index, symbol} for each pair, {distance, length, symbol} for each triple. For output only.
Value tokens_value(const Tokens& tokens, const Symbols& alphabet, TokenForm form);

// {index, start, end} for each. For output only.
Value lzw_entries_value(const std::vector<LzwEntry>& entries);

}  // namespace codetree
