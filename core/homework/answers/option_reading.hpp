// The options of a question, and a choice among them.
#pragma once

#include <set>

#include "base/value.hpp"

namespace codetree {

inline constexpr std::size_t most_options = 26;

// Indices from 0, or the letters that the options are shown with: [0, 2], "0 2" or "A, C". Throws
// "unknown-option" unless each is below `count`.
std::set<std::size_t> read_picks(const Value& given, std::size_t count);

}  // namespace codetree
