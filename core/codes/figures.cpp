#include "codes/figures.hpp"

#include <algorithm>
#include <cmath>

#include "codes/huffman.hpp"
#include "codes/kraft.hpp"
#include "measures/entropy.hpp"

namespace codetree {

Rational mean_length(const Source& source, const std::vector<int>& lengths) {
  BigInt cost;
  for (std::size_t symbol = 0; symbol < source.size(); ++symbol)
    cost += source.weights[symbol] * lengths[symbol];
  return {cost, source.total};
}

Rational best_mean_length(const Source& source, int radix) {
  return mean_length(source, lengths_of(huffman(source, {.radix = radix}).codewords));
}

CodeFigures code_figures(const Source& letters, const Source& words, const std::vector<int>& lengths,
                         int radix, int block_length) {
  // The variance is the mean of the squares less the square of the mean.
  std::vector<int> squares;
  squares.reserve(lengths.size());
  for (const int length : lengths) squares.push_back(length * length);
  const Rational per_word = mean_length(words, lengths);
  const Rational per_symbol = per_word / block_length;
  const double bits = entropy(letters);
  // Rounding must not put the entropy a hair above a length that equals it.
  const double length = per_symbol.to_double();
  double digits = bits / std::log2(radix);
  if (std::abs(length - digits) < 1e-13 * length) digits = length;
  return {per_symbol,
          mean_length(words, squares) - per_word * per_word,
          bits,
          digits,
          digits / length,
          length - digits,
          digits + 1.0 / block_length};
}

RedundancySplit split_redundancy(const Source& source, const std::vector<int>& lengths, int radix) {
  // D^-length, times D^longest to make it whole.
  const int longest = *std::max_element(lengths.begin(), lengths.end());
  std::vector<BigInt> shares;
  shares.reserve(lengths.size());
  for (const int length : lengths) shares.push_back(length == 0 ? BigInt() : power(radix, longest - length));
  const Source implied = make_source(std::move(shares));

  const Rational sum = kraft_sum(lengths, radix);
  RedundancySplit split{{},
                        divergence(source, implied) / std::log2(radix),
                        log2_ratio(sum.denominator(), sum.numerator()) / std::log2(radix)};
  for (std::size_t symbol = 0; symbol < implied.size(); ++symbol)
    split.implied_law.push_back(implied.probability(symbol));
  return split;
}

WrongCode wrong_code(const Source& p, const Source& q) {
  WrongCode code{lengths_of(huffman(p).codewords), lengths_of(huffman(q).codewords)};
  code.best_mean_length = mean_length(p, code.lengths_for_p);
  for (const int symbol : p.support()) {
    if (q.weights[symbol].is_zero()) return code;
  }
  const Rational mean = mean_length(p, code.lengths_for_q);
  code.mean_length = mean;
  code.lost_bits = mean - code.best_mean_length;
  return code;
}

}  // namespace codetree
