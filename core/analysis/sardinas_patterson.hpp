// The test of unique decodability (Sardinas and Patterson, 1953). With A^-1 B the set of w such that aw is in
// B for some a in A: U1 = C^-1 C less the empty word, and U(n+1) = C^-1 Un together with Un^-1 C.
// A suffix is what one reading of some digits has spelled beyond another. The code is ambiguous exactly when
// the one behind can catch up, which is when some Un holds the empty word.
//
//   0, 01, 10 give U1 = {1}, U2 = {0}, U3 = {empty, 1}: 010 is both 0 10 and 01 0
#pragma once

#include <array>

#include "codes/code_tree.hpp"

namespace codetree {

// `prefix` followed by `suffix` makes `whole`. One of `prefix` and `whole` is a codeword; the other is a
// suffix from the set before, or in U1 a codeword too.
struct Dangling {
  std::string_view suffix;
  std::string_view prefix;
  std::string_view whole;
  bool prefix_is_codeword = true;
};

enum class DanglingStop { empty_word, empty_set, repeat, cut_short };

struct DanglingSets {
  std::vector<std::vector<Dangling>> sets;  // each by length, then in dictionary order
  DanglingStop stop = DanglingStop::cut_short;
  int repeats = 0;  // which set the last one repeats, counted from 1
};

// The result refers to the codewords. The sets can take very long to repeat, so a long list is cut short.
DanglingSets dangling_sets(const Codewords& codewords);

struct Ambiguity {
  std::string digits;
  std::array<std::vector<int>, 2> parses;
};

// The shortest string with two readings, and the first in dictionary order among those. This decides the
// test, by a search over the suffixes themselves.
std::optional<Ambiguity> shortest_ambiguity(const Codewords& codewords);

}  // namespace codetree
