#include "sequences/rans.hpp"

#include <algorithm>
#include <cmath>

#include "base/limits.hpp"
#include "sequences/arithmetic.hpp"

namespace codetree {

Rans::Rans(const Source& counts) : counts_(counts), cumulative_(interval_starts(counts)) {}

BigInt Rans::push(const BigInt& state, int letter) const {
  const BigInt& count = counts_.weights[letter];
  const BigInt quotient = state / count;
  return quotient * counts_.total + cumulative_[letter] + (state - quotient * count);
}

BigInt Rans::encode(BigInt state, const Letters& text) const {
  limits::arithmetic_letters.check(text.size());
  limits::interval_digits.check(static_cast<double>(text.size()) * log2_ratio(counts_.total) / std::log2(10));
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (counts_.weights[text[at]].is_zero())
      fail("no-codeword"_code, {{"symbol", counts_.symbols[text[at]]}, {"position", at + 1}});
    state = push(state, text[at]);
  }
  return state;
}

Letters Rans::decode(BigInt& state, const BigInt& start, std::optional<std::size_t> count) const {
  Letters text;
  while (count ? text.size() < *count : state != start) {
    limits::arithmetic_letters.check(count.value_or(text.size() + 1));
    const BigInt slot = state % counts_.total;
    const auto letter = static_cast<int>(std::upper_bound(cumulative_.begin(), cumulative_.end(), slot) -
                                         cumulative_.begin()) -
                        1;
    const BigInt earlier = state / counts_.total * counts_.weights[letter] + slot - cumulative_[letter];
    if (!count && (earlier == state || earlier < start))
      fail("start-not-reached"_code, {{"count", text.size()}, {"start", start}});
    state = earlier;
    text.push_back(letter);
  }
  std::reverse(text.begin(), text.end());
  return text;
}

}  // namespace codetree
