// A number as a student states it: an expression, among words that do not change it.
//
//   H ≈ 2,12 bits/symbole     about 93 %     K = 15/16 ≤ 1     [0,244     ∞
#pragma once

#include "base/expression.hpp"
#include "base/value.hpp"

namespace codetree {

// The likelier reading first. A few spellings have two honest ones: 1 119/200, or 1,234 for a count.
// Throws "unreadable-number" or "limit".
std::vector<Expression> read_stated_number(const Value& typed, bool is_count = false);

// 0 for zero, and for what is not written in decimals.
int significant_digits_of(const Expression& number);

}  // namespace codetree
