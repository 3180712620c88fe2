#include "sequences/arithmetic.hpp"

#include <algorithm>
#include <cmath>

#include "base/limits.hpp"
#include "source/quotation.hpp"

namespace codetree {
namespace {

void check_length(const Source& source, std::size_t letters) {
  limits::arithmetic_letters.check(letters);
  limits::interval_digits.check(static_cast<double>(letters) * log2_ratio(source.total) / std::log2(10));
}

}  // namespace

int take_share(const std::vector<BigInt>& starts, BigInt& value, BigInt& whole) {
  value *= starts.back();
  const auto letter =
      static_cast<int>(std::upper_bound(starts.begin(), starts.end(), value / whole) - starts.begin()) - 1;
  value -= starts[letter] * whole;
  whole *= starts[letter + 1] - starts[letter];
  return letter;
}

std::vector<BigInt> running_sums(const std::vector<BigInt>& weights) {
  std::vector<BigInt> sums(1);
  for (const BigInt& weight : weights) sums.push_back(sums.back() + weight);
  return sums;
}

std::vector<BigInt> interval_starts(const Source& source) { return running_sums(source.weights); }

Interval::Interval(const Source& source, std::size_t letters)
    : source_(source), starts_(interval_starts(source)) {
  check_length(source, letters);
}

void Interval::narrow(int letter) {
  if (source_.weights[letter].is_zero())
    fail("no-codeword"_code, {{"symbol", source_.symbols[letter]}, {"position", depth_ + 1}});
  // low += width * start / total and width *= weight / total, over a denominator that gains a factor of
  // `total`.
  low_ = low_ * source_.total + width_ * starts_[letter];
  width_ *= source_.weights[letter];
  scale_ *= source_.total;
  ++depth_;
}

std::string Interval::codeword() const { return midpoint_codeword(low_, width_, scale_); }

std::string midpoint_codeword(const BigInt& low, const BigInt& width, const BigInt& scale) {
  // With 2^-length <= width / 2, the cut midpoint stays in the interval whatever bits follow it. Those bits
  // are floor(2^length (low + width / 2)).
  const std::size_t length = ceil_log(2, scale, width) + 1;
  return (((low * 2 + width) << (length - 1)) / scale).to_string(2, length);
}

Interval interval_of(const Source& source, const Letters& text) {
  Interval interval(source, text.size());
  for (const int letter : text) interval.narrow(letter);
  return interval;
}

Letters text_at_point(const Source& source, const Rational& point, std::size_t count) {
  check_length(source, count);
  const std::vector<BigInt> starts = interval_starts(source);
  BigInt value = point.numerator();
  BigInt whole = point.denominator();
  Letters text;
  while (text.size() < count) text.push_back(take_share(starts, value, whole));
  return text;
}

ArithmeticReading arithmetic_decode(const Source& source, std::string_view bits, std::size_t count) {
  check_length(source, count);
  return read_shares(source.symbols, bits, count,
                     [&source](const Letters&) -> const std::vector<BigInt>& { return source.weights; });
}

ArithmeticReading read_shares(const Symbols& alphabet, std::string_view bits, std::size_t count,
                              const WeightsAfter& weights_after) {
  limits::interval_digits.check(static_cast<double>(bits.size()) / 4);
  // Within the current interval, the bits span [value, value + span) out of `whole`.
  BigInt value = BigInt::parse(bits, 2);
  BigInt span = 1;
  BigInt whole = BigInt(1) << bits.size();
  ArithmeticReading reading;
  while (reading.text.size() < count) {
    reading.places.push_back(ratio(value, whole));
    const std::vector<BigInt> starts = running_sums(weights_after(reading.text));
    span *= starts.back();
    const int letter = take_share(starts, value, whole);
    if (value + span > whole) {
      fail("too-few-bits"_code, {{"token", reading.text.size() + 1},
                                 {"position", bits.size() + 1},
                                 {"decoded", quotation(alphabet, reading.text)}});
    }
    reading.text.push_back(letter);
  }
  return reading;
}

}  // namespace codetree
