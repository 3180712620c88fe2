// The one reader of numbers and expressions, for answers and for weights. Its plain numbers are those of
// number.hpp, with decimals in groups (2,121 928) and mixed numbers (1 3/4) besides.
//
//   2^10     7,2×10⁻³     1/2 + 1/4     log2(5) − 1/5     −0.4 log₂ 0.4     ln 3 / ln 2     √2
//
// As in the courses, a bare `log` is to base 2.
#pragma once

#include <string_view>

#include "base/amount.hpp"

namespace codetree {

struct Expression {
  Amount amount;
  // For a number written in decimals, the power of ten of its last digit: -2 for 0.93, 93 % or 9.3×10^-1.
  std::optional<int> last_place;
  bool percent = false;
};

// Whether 1 119/200 is 1 + 119/200, or has a space between its thousands.
enum class SpacedFraction { mixed, grouped };

// Nothing if it is no expression, or has no value. Throws "limit" if it is too long or too deep.
std::optional<Expression> read_expression(std::string_view text,
                                          SpacedFraction spaced = SpacedFraction::mixed);

}  // namespace codetree
