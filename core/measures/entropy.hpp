// Entropy and divergence, in bits, with 0 log 0 = 0.
#pragma once

#include "source/source.hpp"

namespace codetree {

// Of the law that the weights are in proportion to; 0 if they are all zero.
double entropy(const std::vector<BigInt>& weights);
double entropy(const Source& source);

// Both laws list the same symbols in the same order. Infinite when q is 0 where p is not; never negative.
double divergence(const Source& p, const Source& q);
double divergence_term(const Source& p, const Source& q, std::size_t symbol);

}  // namespace codetree
