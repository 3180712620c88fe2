#include "codes/shannon.hpp"

#include <algorithm>

#include "base/limits.hpp"

namespace codetree {
namespace {

std::string leading_digits(const BigInt& numerator, const BigInt& denominator, int radix, int count) {
  return (numerator * power(radix, count) / denominator).to_string(radix, count);
}

}  // namespace

std::vector<int> shannon_lengths(const Source& source, int radix) {
  std::vector<int> lengths(source.size());
  double digits = 0;
  for (const int symbol : source.support()) {
    lengths[symbol] = std::max(1, static_cast<int>(ceil_log(radix, source.total, source.weights[symbol])));
    limits::digits.check(digits += lengths[symbol]);
  }
  return lengths;
}

// Each later sum is larger by at least p >= D^-length, so it differs within those digits: no word starts
// another.
Codewords shannon_code(const Source& source, int radix) {
  const std::vector<int> lengths = shannon_lengths(source, radix);
  Codewords codewords(source.size());
  BigInt before;
  for (const int symbol : source.by_falling_weight()) {
    codewords[symbol] = leading_digits(before, source.total, radix, lengths[symbol]);
    before += source.weights[symbol];
  }
  return codewords;
}

// With the extra digit, D^-length <= p / 2. Every number that starts with the cut midpoint then lies in the
// symbol's own interval, so no word starts another, whatever the order.
Codewords shannon_fano_elias_code(const Source& source, int radix) {
  const std::vector<int> lengths = shannon_lengths(source, radix);
  Codewords codewords(source.size());
  BigInt before;
  for (const int symbol : source.support()) {
    const BigInt& weight = source.weights[symbol];
    codewords[symbol] = weight == source.total ? "0"
                                               : leading_digits(before * 2 + weight, source.total * 2, radix,
                                                                lengths[symbol] + 1);
    before += weight;
  }
  return codewords;
}

Codewords fixed_length_code(const Source& source, int radix) {
  const std::vector<int> support = source.support();
  const std::size_t length = std::max<std::size_t>(1, ceil_log(radix, support.size()));
  Codewords codewords(source.size());
  for (std::size_t rank = 0; rank < support.size(); ++rank)
    codewords[support[rank]] = BigInt(rank).to_string(radix, length);
  return codewords;
}

}  // namespace codetree
