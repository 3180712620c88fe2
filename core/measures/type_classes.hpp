// Type classes: the sequences of one length that have the same count of each letter, and so the same
// probability. There are polynomially many, which is what makes lengths in the hundreds instant.
#pragma once

#include "base/message.hpp"

namespace codetree {

using Counts = std::vector<int>;

struct TypeClass {
  Counts counts;
  BigInt size;
  std::vector<BigInt> masses;  // for each law, the class's probability times total^length
};

// Each law lists positive weights for the same letters; `scale` is the product of their totals.
// Throws "limit", with the longest length that would fit, before any work.
std::vector<TypeClass> type_classes(const std::vector<std::vector<BigInt>>& laws, const BigInt& scale,
                                    int length);

}  // namespace codetree
