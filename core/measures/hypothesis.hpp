// Testing p against q on k letters. beta(k, epsilon) is the least Q(A) over sets with P(A) >= 1 - epsilon;
// that is a knapsack problem, so its two sides are given. Taking classes by falling likelihood ratio,
// `randomized` takes just the needed share of the last ratio, and `threshold` all of it.
#pragma once

#include "measures/chance.hpp"
#include "source/source.hpp"

namespace codetree {

struct HypothesisTest {
  Chance randomized;
  Chance threshold;
  // The relative typical set, |(1/k) log(p/q) - D(p||q)| <= delta, under each law. When the divergence is
  // infinite, it is the sequences that q cannot give.
  Chance typical_under_p;
  Chance typical_under_q;
};

// Both laws list the same symbols in the same order.
HypothesisTest hypothesis_test(const Source& p, const Source& q, int length, const Rational& epsilon,
                               const std::optional<Rational>& delta);

// log2 of a bound on the probability under q of the relative typical set.
double log2_stein_bound(const Source& p, const Source& q, int length, const Rational& delta);

}  // namespace codetree
