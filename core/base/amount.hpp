// A real number that stays exact for as long as it can.
#pragma once

#include <optional>

#include "base/rational.hpp"

namespace codetree {

struct Amount {
  Amount(double approximate = 0) : value(approximate) {}
  Amount(const Rational& known) : value(known.to_double()), exact(known) {}

  int sign() const { return exact ? exact->sign() : (value > 0 ? 1 : value < 0 ? -1 : 0); }
  bool is_infinite() const;
  // Neither infinite nor NaN.
  bool is_finite() const;

  double value;
  std::optional<Rational> exact;
};

// A result too long to keep, or with an inexact operand, is a double. A division by zero is NaN.
Amount operator+(const Amount& a, const Amount& b);
Amount operator-(const Amount& a, const Amount& b);
Amount operator*(const Amount& a, const Amount& b);
Amount operator/(const Amount& a, const Amount& b);
Amount raised(const Amount& base, const Amount& exponent);
// NaN outside its domain.
Amount logarithm(const Amount& argument, double base);
// Exact, so that log2(8) has the floor 3 even if its double falls just short.
Amount floor_of(const Amount& amount);

Rational power_of_ten(int exponent);
// The n with 10^n <= |amount| < 10^(n+1), for a finite amount other than 0.
int leading_place(const Amount& amount);

// |a - b| <= slack. Doubles get the benefit of their own rounding error.
bool is_within(const Amount& a, const Amount& b, const Amount& slack);

}  // namespace codetree
