#include "sequences/adaptive_arithmetic.hpp"

#include <cmath>

#include "base/limits.hpp"

namespace codetree {

AdaptiveInterval::AdaptiveInterval(const AdaptiveModel& model, std::size_t letters) : model_(model) {
  limits::arithmetic_letters.check(letters);
  limits::adaptive_symbols.check(model.first.size());
  limits::interval_digits.check(static_cast<double>(letters) *
                                log2_ratio(model.first.total + model.unit * letters) / std::log2(10));
}

const std::vector<BigInt>& AdaptiveInterval::weights() const {
  const auto counted = counts_.find(context_);
  return counted == counts_.end() ? model_.first.weights : counted->second;
}

void AdaptiveInterval::narrow(int letter) {
  std::vector<BigInt>& counts = counts_.try_emplace(context_, model_.first.weights).first->second;
  ++depth_;
  if (counts[letter].is_zero())
    fail("no-codeword"_code, {{"symbol", model_.first.symbols[letter]}, {"position", depth_}});
  const std::vector<BigInt> starts = running_sums(counts);
  const BigInt& total = starts.back();
  low_ = low_ * total + width_ * starts[letter];
  width_ *= counts[letter];
  scale_ *= total;
  counts[letter] += model_.unit;
  context_.push_back(letter);
  if (std::ssize(context_) > model_.order) context_.erase(context_.begin());
}

AdaptiveInterval adaptive_interval_of(const AdaptiveModel& model, const Letters& text) {
  AdaptiveInterval interval(model, text.size());
  for (const int letter : text) interval.narrow(letter);
  return interval;
}

Letters adaptive_text_at_point(const AdaptiveModel& model, const Rational& point, std::size_t count) {
  AdaptiveInterval interval(model, count);
  BigInt value = point.numerator(), whole = point.denominator();
  Letters text;
  while (text.size() < count) {
    text.push_back(take_share(running_sums(interval.weights()), value, whole));
    interval.narrow(text.back());
  }
  return text;
}

ArithmeticReading adaptive_arithmetic_decode(const AdaptiveModel& model, std::string_view bits,
                                             std::size_t count) {
  AdaptiveInterval interval(model, count);
  return read_shares(model.first.symbols, bits, count,
                     [&interval](const Letters& text) -> const std::vector<BigInt>& {
                       if (!text.empty()) interval.narrow(text.back());
                       return interval.weights();
                     });
}

}  // namespace codetree
