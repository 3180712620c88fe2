// An exact probability of a set of long sequences.
#pragma once

#include <limits>

#include "base/big_int.hpp"

namespace codetree {

// Not in lowest terms, which would cost more than all the rest.
struct Chance {
  BigInt part;
  BigInt whole = 1;

  double value() const { return ratio(part, whole); }
  // Right even when value() is too small for a double.
  double log2() const {
    return part.is_zero() ? -std::numeric_limits<double>::infinity() : log2_ratio(part, whole);
  }
  // The E for which it is 2^(-length E).
  double exponent(int length) const { return -log2() / length; }
};

}  // namespace codetree
