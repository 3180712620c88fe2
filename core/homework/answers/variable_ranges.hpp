// The variables of a formula, and where each may lie.
//
//   {"p": [0, 1], "n": "1..20"}     p in [0, 1]; n in 1..20     p, q ∈ ]0 ; 0,5[
#pragma once

#include "base/value.hpp"

namespace codetree {

struct VariableRange {
  std::string name;
  Rational low;
  Rational high;
  bool is_whole = false;
};

// Throws "unreadable-range" or "bad-variable".
std::vector<VariableRange> read_variable_ranges(const Value& given);

}  // namespace codetree
