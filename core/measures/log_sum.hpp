// Sums of the form  c1 log r1 + c2 log r2 + ...  over fixed positive ratios, compared without trusting
// rounding.
//
// The ratios are factored over 2 and some odd numbers that are coprime with each other. The logarithms of
// those are independent over the rationals, so a sum is rational exactly when the odd numbers cancel, and it
// is then known exactly. That covers uniform and dyadic sources, and every other case in which an edge can be
// hit.
#pragma once

#include "measures/type_classes.hpp"

namespace codetree {

class LogSum {
 public:
  explicit LogSum(std::vector<Rational> ratios);

  // In bits.
  double value(const Counts& counts) const;

  // The classes' indices by falling value, in runs of exactly equal value.
  std::vector<std::vector<int>> ranked_runs(const std::vector<TypeClass>& classes) const;

  // Whether the mean over a sequence is within delta of the mean under the law `weights` / `total`.
  bool is_near_mean(const Counts& counts, const std::vector<BigInt>& weights, const BigInt& total,
                    const Rational& delta) const;

 private:
  std::optional<BigInt> value_if_rational(const std::vector<BigInt>& coefficients) const;
  int compare_exactly(const Counts& a, const Counts& b) const;

  std::vector<Rational> ratios_;
  std::vector<double> logs_;
  double margin_ = 0;                        // far above the rounding error of a mean
  std::vector<std::vector<int>> exponents_;  // by factor, 2 first, then by ratio
};

}  // namespace codetree
