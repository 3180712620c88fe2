// Prefix codes for all the whole numbers. Most start with a unary part, which says how to read the rest.
//
//   13 is 0001 101 in Elias's gamma code, and 110 110 in Golomb's with m = 5
#pragma once

#include "source/source.hpp"

namespace codetree {

enum class IntegerMethod { gamma, delta, unary, golomb, rice, exp_golomb, fibonacci };
inline constexpr std::string_view integer_method_names[] = {"gamma", "delta",      "unary",    "golomb",
                                                            "rice",  "exp-golomb", "fibonacci"};

// The largest that JavaScript holds exactly.
inline constexpr std::int64_t largest_coded_integer = (std::int64_t{1} << 53) - 1;

struct IntegerWord {
  Symbols parts;
  std::vector<std::int64_t> terms;  // the numbers that the parts stand for

  std::string joined() const;
};

struct IntegerCode {
  IntegerMethod method = IntegerMethod::gamma;
  int m = 1;            // a power of 2 for Rice and exp-Golomb
  char repeated = '0';  // in the unary part, which the other digit closes

  // The least number that has a word.
  int first() const;
  // Throws "limit".
  IntegerWord encode(std::int64_t number) const;
  // Throws "cut-off-bits" or "number-too-large".
  std::vector<std::int64_t> decode(std::string_view bits) const;
};

// For the law (1 - ratio) ratio^n on 0, 1, 2..., with 0 < ratio < 1. Gallager and Van Voorhis (1975) showed
// that the best m is the least with ratio^m (1 + ratio) <= 1. Throws "limit".
int best_golomb_divisor(const Rational& ratio);
Rational golomb_mean_length(const Rational& ratio, int m);
double geometric_entropy(const Rational& ratio);

}  // namespace codetree
