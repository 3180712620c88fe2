// Exact fractions, always in lowest terms with a positive denominator.
#pragma once

#include "base/big_int.hpp"

namespace codetree {

class Rational {
 public:
  Rational() = default;
  template <std::integral T>
  Rational(T whole) : numerator_(whole) {}
  explicit Rational(BigInt whole) : numerator_(std::move(whole)) {}
  // Requires a denominator other than zero.
  Rational(const BigInt& numerator, const BigInt& denominator);

  // numerator / base^exponent, reduced without a gcd of two huge numbers.
  static Rational over_power(BigInt numerator, const BigInt& base, std::size_t exponent);

  const BigInt& numerator() const { return numerator_; }
  const BigInt& denominator() const { return denominator_; }
  int sign() const { return numerator_.sign(); }
  bool is_whole() const { return denominator_ == 1; }
  double to_double() const { return ratio(numerator_, denominator_); }
  // "12/5", or "3" for a whole number.
  std::string to_string() const;

  friend bool operator==(const Rational&, const Rational&) = default;

 private:
  BigInt numerator_;
  BigInt denominator_ = 1;
};

Rational operator+(const Rational& a, const Rational& b);
Rational operator-(const Rational& a, const Rational& b);
Rational operator*(const Rational& a, const Rational& b);
Rational operator/(const Rational& a, const Rational& b);
std::strong_ordering operator<=>(const Rational& a, const Rational& b);
Rational abs(const Rational& value);

}  // namespace codetree
