// Dictionaries of words as the public API passes them.
#pragma once

#include "sequences/dictionary.hpp"

namespace codetree {

// Each word is a list of symbols or a string. Without an alphabet, it is the words' own, in code-point order.
Dictionary read_dictionary(const Value& words, std::optional<Symbols> alphabet);

}  // namespace codetree
