#include "sequences/adaptive_arithmetic.hpp"

#include <cmath>
#include <numeric>

#include "base/limits.hpp"

namespace codetree {
namespace {

BigInt weight_before(const std::vector<BigInt>& weights, std::size_t letter) {
  return std::accumulate(weights.begin(), weights.begin() + static_cast<std::ptrdiff_t>(letter), BigInt());
}

}  // namespace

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
  const BigInt total = weight_before(counts, counts.size());
  low_ = low_ * total + width_ * weight_before(counts, letter);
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
