// Lempel-Ziv tokens, as students type them.
#pragma once

#include "base/value.hpp"
#include "sequences/tokens.hpp"

namespace codetree {

// ε, -, # and the like, which close a last token that has no symbol.
bool is_end_mark(std::string_view symbol);

// Pairs or triples over the alphabet. Throws "unreadable-token" or "foreign-symbol".
Tokens read_typed_tokens(const Value& typed, const Symbols& alphabet, TokenForm form);

// `0-1-2-4.` gives 0, 1, 2, 4. The radix is 10 or 16. Among numbers, a letter of the alphabet stands for its
// own index.
std::vector<int> read_typed_indices(const Value& typed, int radix, const Symbols& alphabet,
                                    int first_index = 0);

}  // namespace codetree
