#include "homework/answers/rounding.hpp"

#include <cmath>
#include <numbers>

namespace codetree {

std::vector<Rounding> Rounding::all() {
  std::vector<Rounding> ways;
  for (unsigned choices = 0; choices < 64; ++choices) ways.push_back(Rounding(choices));
  return ways;
}

double Rounding::rounded(double value) const {
  const double nudge = (choices_ & 8) != 0 ? 1e-7 : -1e-7;
  return std::round(value * 1000 + nudge) / 1000;
}

double Rounding::logarithm(double argument, double unit) const {
  if (argument <= 0) return 0;
  const double bits = std::log2(argument);
  const unsigned way = choices_ >> 4;
  if (way < 2) return way == 0 ? bits / unit : rounded(bits / unit);
  const double per_bit = way == 2 ? std::numbers::ln2 : std::log10(2);
  return rounded(bits * per_bit) / rounded(unit * per_bit);
}

double Rounding::entropy(const std::vector<double>& law, double unit) const {
  double sum = 0;
  for (const double share : law) sum -= term(probability(share) * logarithm(probability(share), unit));
  return result(sum);
}

std::vector<double> approximate_law(const std::vector<BigInt>& weights, const BigInt& total) {
  std::vector<double> law;
  law.reserve(weights.size());
  for (const BigInt& weight : weights) law.push_back(ratio(weight, total));
  return law;
}

}  // namespace codetree
