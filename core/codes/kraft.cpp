#include "codes/kraft.hpp"

#include <numeric>

#include "base/limits.hpp"

namespace codetree {

Rational kraft_sum(const std::vector<int>& lengths, int radix) {
  std::vector<int> counts(1);
  for (const int length : lengths) {
    if (length >= std::ssize(counts)) counts.resize(length + 1);
    ++counts[length];
  }
  BigInt sum;
  // Horner's rule gives the numerator over D^longest, so that only one fraction is reduced.
  for (std::size_t length = 1; length < counts.size(); ++length) sum = sum * radix + counts[length];
  return {sum, power(radix, counts.size() - 1)};
}

std::vector<int> by_rising_length(const std::vector<int>& lengths) {
  std::vector<std::vector<int>> by_length;
  for (int symbol = 0; symbol < std::ssize(lengths); ++symbol) {
    if (lengths[symbol] > std::ssize(by_length)) by_length.resize(lengths[symbol]);
    if (lengths[symbol] > 0) by_length[lengths[symbol] - 1].push_back(symbol);
  }
  std::vector<int> order;
  for (const std::vector<int>& symbols : by_length) order.insert(order.end(), symbols.begin(), symbols.end());
  return order;
}

Codewords kraft_code(const std::vector<int>& lengths, int radix) {
  double digits = 0;
  for (const int length : lengths) limits::digits.check(digits += length);
  if (const Rational sum = kraft_sum(lengths, radix); sum > 1) fail("kraft-exceeded"_code, {{"sum", sum}});

  Codewords codewords(lengths.size());
  std::string word;
  for (const int symbol : by_rising_length(lengths)) {
    // Adds one to the word before; the carry drops digits that the padding below restores as zeros.
    while (!word.empty() && digit_value(word.back()) == radix - 1) word.pop_back();
    if (!word.empty()) word.back() = digit_char(digit_value(word.back()) + 1);
    word.resize(lengths[symbol], '0');
    codewords[symbol] = word;
  }
  return codewords;
}

std::optional<std::string> free_branch(const CodeTree& tree, int radix) {
  std::vector<int> digits(radix);
  std::iota(digits.begin(), digits.end(), 0);
  const auto branch = find_free_branch(tree, digits);
  if (!branch) return std::nullopt;
  std::string word;
  for (const int digit : *branch) word += digit_char(digit);
  return word;
}

}  // namespace codetree
