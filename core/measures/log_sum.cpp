#include "measures/log_sum.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>

#include "base/limits.hpp"

namespace codetree {
namespace {

int divide_out(BigInt& number, const BigInt& factor) {
  int times = 0;
  for (; (number % factor).is_zero(); ++times) number /= factor;
  return times;
}

// Splits any two numbers that share a factor, until none do. 2 stays first, being prime.
std::vector<BigInt> coprime_factors(std::vector<BigInt> pending) {
  for (BigInt& number : pending) divide_out(number, 2);
  std::vector<BigInt> factors{2};
  while (!pending.empty()) {
    const BigInt number = pending.back();
    pending.pop_back();
    if (number == 1) continue;
    const auto sharing = std::find_if(factors.begin(), factors.end(),
                                      [&](const BigInt& factor) { return gcd(number, factor) != 1; });
    if (sharing == factors.end()) {
      factors.push_back(number);
      continue;
    }
    const BigInt common = gcd(number, *sharing);
    pending.insert(pending.end(), {common, number / common, *sharing / common});
    factors.erase(sharing);
  }
  return factors;
}

}  // namespace

LogSum::LogSum(std::vector<Rational> ratios) : ratios_(std::move(ratios)) {
  limits::type_letters.check(ratios_.size());
  std::vector<BigInt> terms;
  for (const Rational& each : ratios_) {
    logs_.push_back(log2_ratio(each.numerator(), each.denominator()));
    margin_ = std::max(margin_, 1e-10 * (1 + std::abs(logs_.back())));
    terms.insert(terms.end(), {each.numerator(), each.denominator()});
  }
  for (const BigInt& factor : coprime_factors(terms)) {
    exponents_.emplace_back();
    for (std::size_t term = 0; term < terms.size(); term += 2) {
      exponents_.back().push_back(divide_out(terms[term], factor) - divide_out(terms[term + 1], factor));
    }
  }
}

double LogSum::value(const Counts& counts) const {
  return std::inner_product(counts.begin(), counts.end(), logs_.begin(), 0.0);
}

std::optional<BigInt> LogSum::value_if_rational(const std::vector<BigInt>& coefficients) const {
  const auto total_exponent = [&](const std::vector<int>& exponents) {
    return std::inner_product(coefficients.begin(), coefficients.end(), exponents.begin(), BigInt());
  };
  const bool cancels = std::all_of(exponents_.begin() + 1, exponents_.end(),
                                   [&](const auto& each) { return total_exponent(each).is_zero(); });
  return cancels ? std::optional(total_exponent(exponents_[0])) : std::nullopt;
}

int LogSum::compare_exactly(const Counts& a, const Counts& b) const {
  std::vector<BigInt> differences;
  differences.reserve(a.size());
  for (std::size_t letter = 0; letter < a.size(); ++letter) differences.emplace_back(a[letter] - b[letter]);
  if (const auto rational = value_if_rational(differences)) return rational->sign();
  // The sum of d log r has the sign of (the product of r^d) - 1: compare that product's two sides.
  BigInt sides[2] = {1, 1};
  for (std::size_t letter = 0; letter < a.size(); ++letter) {
    const int difference = a[letter] - b[letter];
    sides[difference > 0 ? 0 : 1] *= power(ratios_[letter].numerator(), std::abs(difference));
    sides[difference > 0 ? 1 : 0] *= power(ratios_[letter].denominator(), std::abs(difference));
  }
  return (sides[0] - sides[1]).sign();
}

std::vector<std::vector<int>> LogSum::ranked_runs(const std::vector<TypeClass>& classes) const {
  if (classes.empty()) return {};
  std::vector<double> values;
  values.reserve(classes.size());
  for (const TypeClass& each : classes) values.push_back(value(each.counts));
  const double margin = margin_ * std::accumulate(classes[0].counts.begin(), classes[0].counts.end(), 0.0);
  const auto higher = [&](int a, int b) {
    return std::abs(values[a] - values[b]) > margin
               ? values[a] > values[b]
               : compare_exactly(classes[a].counts, classes[b].counts) > 0;
  };
  std::map<int, std::vector<int>, decltype(higher)> by_value(higher);
  for (int index = 0; index < std::ssize(classes); ++index) by_value[index].push_back(index);
  std::vector<std::vector<int>> runs;
  runs.reserve(by_value.size());
  for (auto& [first, run] : by_value) runs.push_back(std::move(run));
  return runs;
}

bool LogSum::is_near_mean(const Counts& counts, const std::vector<BigInt>& weights, const BigInt& total,
                          const Rational& delta) const {
  const int length = std::accumulate(counts.begin(), counts.end(), 0);
  double deviation = value(counts) / length;
  for (std::size_t letter = 0; letter < counts.size(); ++letter)
    deviation -= ratio(weights[letter], total) * logs_[letter];
  const double excess = std::abs(deviation) - delta.to_double();
  if (std::abs(excess) > margin_) return excess < 0;

  // Too close for doubles. The deviation is the sum of (count / n - weight / total) log r; times n * total,
  // its coefficients are whole.
  std::vector<BigInt> coefficients;
  coefficients.reserve(counts.size());
  for (std::size_t letter = 0; letter < counts.size(); ++letter)
    coefficients.push_back(total * counts[letter] - weights[letter] * length);
  if (const auto rational = value_if_rational(coefficients))
    return Rational(abs(*rational), total * length) <= delta;
  return excess < 0;  // an irrational deviation is never on the edge
}

}  // namespace codetree
