// The entries of a Lempel-Ziv dictionary, as students type them: in order, or with their numbers, which then
// give the order. A sign that is a symbol is read as that symbol; a space may be written ␣ or _, or quoted.
//
//   ab, ba, aba      4:ab 5:ba      ab=4 ba=5      a table of two rows or two columns, with its headings
#pragma once

#include "base/value.hpp"
#include "source/text.hpp"

namespace codetree {

struct TypedEntries {
  std::vector<Letters> phrases;  // without the empty one
  bool is_numbered = false;
};

// The numbers are in radix 10 or 16. Throws "foreign-symbol", "unpaired-entries" or "no-answer".
TypedEntries read_typed_entries(const Value& typed, const Symbols& alphabet, int radix);

}  // namespace codetree
