// The sets of the Sardinas-Patterson test, as students type them: one to a line or to a pair of braces.
//
//   U0 = {0, 01, 11}     U1 = {1}     U2 = {1} = U1     U3 = U1     {e, 10}     ∅
#pragma once

#include <set>

#include "base/value.hpp"
#include "codes/signs.hpp"

namespace codetree {

struct TypedSet {
  std::set<std::string> suffixes;  // "" is the empty word
  // `{∅}` and `{vide}` are written for the empty set, and for the set of the empty word.
  bool may_hold_empty_word = false;
};

// From U1 on: a first set that is the code itself is left out. Throws "invalid-digit" or "no-answer".
std::vector<TypedSet> read_typed_sets(const Value& typed, const Codewords& codewords, const Signs& signs);

// As they are read back.
std::string written_sets(const std::vector<TypedSet>& sets, const Signs& signs, std::string_view separator);

}  // namespace codetree
