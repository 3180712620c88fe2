#include "base/rational.hpp"

namespace codetree {

Rational::Rational(const BigInt& numerator, const BigInt& denominator) {
  const BigInt common = gcd(numerator, denominator) * denominator.sign();
  numerator_ = numerator / common;
  denominator_ = denominator / common;
}

std::string Rational::to_string() const {
  return is_whole() ? numerator_.to_string() : numerator_.to_string() + '/' + denominator_.to_string();
}

Rational Rational::over_power(BigInt numerator, const BigInt& base, std::size_t exponent) {
  Rational result;
  if (numerator.is_zero()) return result;
  // Each factor of the denominator cancels what it can; once one cancels nothing, neither will the rest.
  for (BigInt common; exponent > 0 && (common = gcd(numerator % base, base)) != 1; --exponent) {
    numerator /= common;
    result.denominator_ *= base / common;
  }
  result.numerator_ = std::move(numerator);
  result.denominator_ *= power(base, exponent);
  return result;
}

Rational operator+(const Rational& a, const Rational& b) {
  return {a.numerator() * b.denominator() + b.numerator() * a.denominator(),
          a.denominator() * b.denominator()};
}

Rational operator-(const Rational& a, const Rational& b) {
  return {a.numerator() * b.denominator() - b.numerator() * a.denominator(),
          a.denominator() * b.denominator()};
}

Rational operator*(const Rational& a, const Rational& b) {
  return {a.numerator() * b.numerator(), a.denominator() * b.denominator()};
}

Rational operator/(const Rational& a, const Rational& b) {
  return {a.numerator() * b.denominator(), a.denominator() * b.numerator()};
}

std::strong_ordering operator<=>(const Rational& a, const Rational& b) {
  return a.numerator() * b.denominator() <=> b.numerator() * a.denominator();
}

Rational abs(const Rational& value) { return value.sign() < 0 ? Rational() - value : value; }

}  // namespace codetree
