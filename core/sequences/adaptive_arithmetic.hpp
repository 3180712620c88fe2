// Arithmetic coding whose counts are learnt: each context of `order` letters starts from the same counts, and
// a coded letter's gains 1. The shorter starts of the text are contexts of their own.
#pragma once

#include <map>

#include "sequences/arithmetic.hpp"

namespace codetree {

struct AdaptiveModel {
  Source first;  // its weights are the first counts, times `unit`
  BigInt unit = 1;
  int order = 0;
};

class AdaptiveInterval {
 public:
  // Refers to the model. Throws "limit" if `letters` letters would be too many.
  AdaptiveInterval(const AdaptiveModel& model, std::size_t letters);

  // Those of the next letter.
  const Letters& context() const { return context_; }
  const std::vector<BigInt>& weights() const;
  // Throws "no-codeword" for a letter whose count is 0.
  void narrow(int letter);

  Rational low() const { return {low_, scale_}; }
  Rational high() const { return {low_ + width_, scale_}; }
  Rational width() const { return {width_, scale_}; }
  double information() const { return log2_ratio(scale_, width_); }
  std::size_t scale_bits() const { return scale_.bit_length(); }
  std::string codeword() const { return midpoint_codeword(low_, width_, scale_); }

 private:
  const AdaptiveModel& model_;
  std::map<Letters, std::vector<BigInt>> counts_;
  Letters context_;
  std::size_t depth_ = 0;
  // The interval is [low, low + width) / scale.
  BigInt low_;
  BigInt width_ = 1;
  BigInt scale_ = 1;
};

AdaptiveInterval adaptive_interval_of(const AdaptiveModel& model, const Letters& text);
Letters adaptive_text_at_point(const AdaptiveModel& model, const Rational& point, std::size_t count);
// Throws "too-few-bits".
ArithmeticReading adaptive_arithmetic_decode(const AdaptiveModel& model, std::string_view bits,
                                             std::size_t count);

}  // namespace codetree
