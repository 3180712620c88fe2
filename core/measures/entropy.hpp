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

// -sum p log q, which is H(p) + D(p || q).
double cross_entropy(const Source& p, const Source& q);

// log K, which the uniform law on the source's symbols reaches.
double maximum_entropy(const Source& source);

// By symbol, in units of `bits_per_unit` bits.
struct EntropyTerms {
  std::vector<double> information;  // log 1/p, infinite where p is 0
  std::vector<double> shares;       // p log 1/p
};

EntropyTerms entropy_terms(const Source& source, double bits_per_unit);

}  // namespace codetree
