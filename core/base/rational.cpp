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

std::string Rational::fraction_digits(int radix, std::size_t count) const {
  return (numerator_ * power(radix, count) / denominator_).to_string(radix, count);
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
