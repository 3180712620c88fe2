// Working by hand, with intermediate values rounded to three decimals. Students round at different stages,
// and a calculator may lack log2, so a task writes its formula once over a Rounding, and the marker tries
// them all.
#pragma once

#include <vector>

#include "source/source.hpp"

namespace codetree {

class Rounding {
 public:
  static const std::vector<Rounding>& all();

  double probability(double value) const { return rounded_if(probabilities, value); }
  double term(double value) const { return rounded_if(terms, value); }
  double result(double value) const { return rounded_if(results, value); }
  // The sum of share × log(argument), in units of `unit` bits.
  double sum_of_logarithms(const std::vector<double>& shares, const std::vector<double>& arguments,
                           double unit = 1) const;
  double logarithm(double argument, double unit = 1) const {
    return sum_of_logarithms({1}, {argument}, unit);
  }
  double entropy(std::vector<double> law, double unit = 1) const;
  double divergence(std::vector<double> p, std::vector<double> q) const;

 private:
  enum Choice : unsigned {
    probabilities = 1,
    logarithms = 2,
    terms = 4,
    results = 8,
    halves_up = 16,
    // With the calculator's own logarithm: ln 2 is taken as 0.693, and the sum is divided by it, not each
    // term.
    divisor = 32,
    converts_last = 64,
  };

  Rounding(unsigned choices, double key) : choices_(choices), key_(key) {}
  double rounded_if(Choice stage, double value) const;

  unsigned choices_;
  double key_;  // the logarithm of 2 by the calculator's key, or 0 if it has the base asked for
};

std::vector<double> approximate_law(const std::vector<BigInt>& weights, const BigInt& total);

}  // namespace codetree
