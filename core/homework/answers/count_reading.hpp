// A table of counts, as students type it.
//
//   A 5, B 2, ␣ 1     a:5 b:2 space:1     A(5) B(2) _(1)     {"A": 5, "B": 2, " ": 1}
#pragma once

#include "base/value.hpp"
#include "source/text.hpp"

namespace codetree {

struct TypedCounts {
  // For each symbol of the alphabet, 0 where it is not listed.
  std::vector<int> counts;
  // Blocks of the text's characters that are not in the alphabet, with their counts.
  std::vector<std::pair<std::string, int>> strays;
};

// Throws if a symbol is foreign or listed twice, or a count is not a whole number.
TypedCounts read_typed_counts(const Value& typed, const Symbols& alphabet);

}  // namespace codetree
