// Arithmetic coding in exact fractions: each letter narrows [0, 1) to its share, in source order. The
// codeword is the first ceil(log 1/width) + 1 bits of the final interval's midpoint.
#pragma once

#include <functional>

#include "source/text.hpp"

namespace codetree {

class Interval {
 public:
  // Refers to the source. Throws "limit" if `letters` letters would be too many.
  Interval(const Source& source, std::size_t letters);

  // Throws "no-codeword" for a letter of weight 0.
  void narrow(int letter);

  Rational low() const { return over_scale(low_); }
  Rational high() const { return over_scale(low_ + width_); }
  Rational width() const { return over_scale(width_); }
  // log2 of 1 / width.
  double information() const { return log2_ratio(scale_, width_); }
  std::size_t scale_bits() const { return scale_.bit_length(); }
  std::string codeword() const;

 private:
  Rational over_scale(const BigInt& numerator) const {
    return Rational::over_power(numerator, source_.total, depth_);
  }

  const Source& source_;
  std::vector<BigInt> starts_;
  // The interval is [low, low + width) / scale.
  BigInt low_;
  BigInt width_ = 1;
  BigInt scale_ = 1;  // total^depth
  std::size_t depth_ = 0;
};

Interval interval_of(const Source& source, const Letters& text);

// For each letter, the sum of the weights before it; then the total.
std::vector<BigInt> interval_starts(const Source& source);

std::vector<BigInt> running_sums(const std::vector<BigInt>& weights);

// Finds the letter whose share holds value / whole, and stretches that share back to [0, 1).
int take_share(const std::vector<BigInt>& starts, BigInt& value, BigInt& whole);

struct ArithmeticReading {
  Letters text;
  std::vector<double> places;  // where the bits' value lay, from 0 to 1, in the interval before each letter
};

// Throws "too-few-bits" at the first letter that other bits after these could change.
ArithmeticReading arithmetic_decode(const Source& source, std::string_view bits, std::size_t count);

// The same where the weights of each letter depend on the text before it.
using WeightsAfter = std::function<const std::vector<BigInt>&(const Letters& text)>;
ArithmeticReading read_shares(const Symbols& alphabet, std::string_view bits, std::size_t count,
                              const WeightsAfter& weights_after);

// Of the interval [low, low + width) / scale.
std::string midpoint_codeword(const BigInt& low, const BigInt& width, const BigInt& scale);

// The text of `count` letters whose interval holds a point of [0, 1).
Letters text_at_point(const Source& source, const Rational& point, std::size_t count);

}  // namespace codetree
