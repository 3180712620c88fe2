#include "measures/hypothesis.hpp"

#include <numeric>

#include "measures/entropy.hpp"
#include "measures/log_sum.hpp"

namespace codetree {

HypothesisTest hypothesis_test(const Source& p, const Source& q, int length, const Rational& epsilon,
                               const std::optional<Rational>& delta) {
  // Sequences that p cannot give are never worth taking; those that only p can give cost nothing.
  std::vector<int> shared = p.support();
  std::erase_if(shared, [&q](int letter) { return q.weights[letter].is_zero(); });
  const std::vector<BigInt> weights = p.weights_of(shared);
  const std::vector<TypeClass> classes =
      type_classes({weights, q.weights_of(shared)}, p.total * q.total, length);
  const BigInt p_scale = power(p.total, length);
  const BigInt q_scale = power(q.total, length);
  // Of the sequences that q cannot give: all, less those made of shared letters alone.
  const BigInt mass_only_p =
      p_scale - power(std::accumulate(weights.begin(), weights.end(), BigInt()), length);

  std::vector<Rational> ratios;
  ratios.reserve(shared.size());
  for (const int letter : shared) ratios.push_back(p.probability(letter) / q.probability(letter));
  const LogSum log_ratio(std::move(ratios));

  HypothesisTest test{
      .threshold = {0, q_scale}, .typical_under_p = {mass_only_p, p_scale}, .typical_under_q = {0, q_scale}};
  // What P(A) still lacks, times p_scale and epsilon's denominator.
  BigInt lacking = (p_scale - mass_only_p) * epsilon.denominator() - p_scale * epsilon.numerator();
  // Neyman and Pearson: the highest ratio p/q buys the most of P(A) for the least of Q(A).
  for (const std::vector<int>& run : log_ratio.ranked_runs(classes)) {
    if (lacking.sign() <= 0) break;
    BigInt gained;
    BigInt cost;
    for (const int index : run) {
      gained += classes[index].masses[0];
      cost += classes[index].masses[1];
    }
    gained *= epsilon.denominator();
    // The last run is needed only for the share lacking / gained, and costs that share.
    if (gained >= lacking)
      test.randomized = {test.threshold.part * gained + cost * lacking, q_scale * gained};
    test.threshold.part += cost;
    lacking -= gained;
  }

  if (!delta || !mass_only_p.is_zero()) return test;
  for (const TypeClass& type : classes) {
    if (!log_ratio.is_near_mean(type.counts, weights, p.total, *delta)) continue;
    test.typical_under_p.part += type.masses[0];
    test.typical_under_q.part += type.masses[1];
  }
  return test;
}

// Each sequence of the set has q <= p 2^(-k (D - delta)), and their p sum to at most 1.
double log2_stein_bound(const Source& p, const Source& q, int length, const Rational& delta) {
  return -length * (divergence(p, q) - delta.to_double());
}

}  // namespace codetree
