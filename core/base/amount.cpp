#include "base/amount.hpp"

#include <algorithm>
#include <cmath>

namespace codetree {
namespace {

constexpr std::size_t most_exact_bits = 4096;

std::size_t size_in_bits(const Rational& number) {
  return std::max(number.numerator().bit_length(), number.denominator().bit_length());
}

bool stay_exact(const Amount& a, const Amount& b) {
  return a.exact && b.exact && size_in_bits(*a.exact) + size_in_bits(*b.exact) <= most_exact_bits;
}

}  // namespace

bool Amount::is_infinite() const { return !exact && std::isinf(value); }
bool Amount::is_finite() const { return exact || std::isfinite(value); }

Amount operator+(const Amount& a, const Amount& b) {
  return stay_exact(a, b) ? Amount(*a.exact + *b.exact) : a.value + b.value;
}
Amount operator-(const Amount& a, const Amount& b) {
  return stay_exact(a, b) ? Amount(*a.exact - *b.exact) : a.value - b.value;
}
Amount operator*(const Amount& a, const Amount& b) {
  return stay_exact(a, b) ? Amount(*a.exact * *b.exact) : a.value * b.value;
}

Amount operator/(const Amount& a, const Amount& b) {
  if (b.sign() == 0) return NAN;
  return stay_exact(a, b) ? Amount(*a.exact / *b.exact) : a.value / b.value;
}

Amount raised(const Amount& base, const Amount& exponent) {
  const double times = std::abs(exponent.value);
  if (!base.exact || !exponent.exact || !exponent.exact->is_whole() ||
      times * static_cast<double>(size_in_bits(*base.exact)) > most_exact_bits)
    return std::pow(base.value, exponent.value);
  const auto count = static_cast<std::size_t>(times);
  const Amount product =
      Rational(power(base.exact->numerator(), count), power(base.exact->denominator(), count));
  return exponent.sign() < 0 ? Amount(Rational(1)) / product : product;
}

Amount logarithm(const Amount& argument, double base) {
  if (argument.sign() <= 0 || base <= 0 || base == 1) return NAN;
  const double bits = argument.exact ? log2_ratio(argument.exact->numerator(), argument.exact->denominator())
                                     : std::log2(argument.value);
  return bits / std::log2(base);
}

Amount floor_of(const Amount& amount) {
  if (amount.exact) {
    const Rational whole(amount.exact->numerator() / amount.exact->denominator());
    return whole > *amount.exact ? whole - 1 : whole;
  }
  const double size = std::abs(amount.value);
  if (!(size < 1e12)) return std::floor(amount.value);
  return Rational(std::llround(std::floor(amount.value + 1e-14 * std::max(10.0, size))));
}

Rational power_of_ten(int exponent) {
  const BigInt size = power(10, std::abs(exponent));
  return exponent < 0 ? Rational(1, size) : Rational(size);
}

int leading_place(const Amount& amount) {
  const double logarithm =
      amount.exact ? log2_ratio(abs(amount.exact->numerator()), amount.exact->denominator()) * std::log10(2)
                   : std::log10(std::abs(amount.value));
  return static_cast<int>(std::floor(logarithm + 1e-12));
}

bool is_within(const Amount& a, const Amount& b, const Amount& slack) {
  if (a.is_infinite() || b.is_infinite()) return a.is_infinite() && a.value == b.value && b.is_infinite();
  const double excess = std::abs(a.value - b.value) - slack.value;
  const double error = 1e-10 * std::max(1.0, std::abs(b.value));
  // Only a close call needs the exact values.
  if (std::abs(excess) > error || !a.exact || !b.exact || !slack.exact) return excess <= error;
  return abs(*a.exact - *b.exact) <= *slack.exact;
}

}  // namespace codetree
