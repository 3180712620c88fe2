// Working by hand, with intermediate values rounded to three decimals. Students round at different stages, so
// a task writes its formula once over a Rounding, and the marker tries them all.
#pragma once

#include <vector>

#include "source/source.hpp"

namespace codetree {

class Rounding {
 public:
  static std::vector<Rounding> all();

  double probability(double value) const { return rounded_if(1, value); }
  double term(double value) const { return rounded_if(2, value); }
  double result(double value) const { return rounded_if(4, value); }
  // In units of `unit` bits: exact, rounded, or from a rounded natural or decimal logarithm.
  double logarithm(double argument, double unit = 1) const;
  double entropy(const std::vector<double>& law, double unit = 1) const;

 private:
  explicit Rounding(unsigned choices) : choices_(choices) {}
  double rounded(double value) const;
  double rounded_if(unsigned stage, double value) const {
    return (choices_ & stage) != 0 ? rounded(value) : value;
  }

  unsigned choices_;  // three bits for the stages, one for where a half goes, two for the logarithm
};

std::vector<double> approximate_law(const std::vector<BigInt>& weights, const BigInt& total);

}  // namespace codetree
