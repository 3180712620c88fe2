#include "homework/answers/rounding.hpp"

#include <cmath>
#include <numbers>

namespace codetree {

const std::vector<Rounding>& Rounding::all() {
  static const std::vector<Rounding> ways = [] {
    std::vector<Rounding> list;
    for (const double key : {0.0, std::numbers::ln2, std::log10(2)}) {
      for (unsigned choices = 0; choices < (key == 0 ? divisor : 2 * converts_last); ++choices) {
        // A half is a tie only among the exact values, which the key does not touch.
        if (key == 0 || (choices & halves_up) != 0) list.push_back({choices, key});
      }
    }
    return list;
  }();
  return ways;
}

double Rounding::rounded_if(Choice stage, double value) const {
  const double nudge = (choices_ & halves_up) != 0 ? 1e-7 : -1e-7;
  return (choices_ & stage) == 0 ? value
                                 : std::floor(value * 1000 + 0.5 + (value < 0 ? -nudge : nudge)) / 1000;
}

double Rounding::sum_of_logarithms(const std::vector<double>& shares, const std::vector<double>& arguments,
                                   double unit) const {
  const double conversion = key_ == 0 ? 1 : rounded_if(divisor, unit * key_);
  const bool is_last = (choices_ & converts_last) != 0;
  double sum = 0;
  for (std::size_t index = 0; index < shares.size(); ++index) {
    if (shares[index] <= 0 || arguments[index] <= 0) continue;
    const double shown = rounded_if(logarithms, std::log2(arguments[index]) * (key_ == 0 ? 1 / unit : key_));
    sum += term(shares[index] * (is_last ? shown : rounded_if(logarithms, shown / conversion)));
  }
  return is_last ? result(sum) / conversion : sum;
}

double Rounding::entropy(std::vector<double> law, double unit) const {
  for (double& share : law) share = probability(share);
  return result(-sum_of_logarithms(law, law, unit));
}

double Rounding::divergence(std::vector<double> p, std::vector<double> q) const {
  for (std::size_t symbol = 0; symbol < p.size(); ++symbol) {
    p[symbol] = probability(p[symbol]);
    q[symbol] = p[symbol] == 0 ? 0 : probability(p[symbol] / q[symbol]);
  }
  return result(sum_of_logarithms(p, q));
}

std::vector<double> approximate_law(const std::vector<BigInt>& weights, const BigInt& total) {
  std::vector<double> law;
  law.reserve(weights.size());
  for (const BigInt& weight : weights) law.push_back(ratio(weight, total));
  return law;
}

}  // namespace codetree
