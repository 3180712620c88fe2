#include "sequences/dictionary_rates.hpp"

#include <algorithm>
#include <cmath>

#include "base/progress.hpp"
#include "codes/figures.hpp"
#include "measures/entropy.hpp"
#include "sequences/tunstall.hpp"
#include "source/blocks.hpp"

namespace codetree {

DictionaryFigures dictionary_figures(const Source& source, const Rational& mean_word_length, int radix,
                                     int length) {
  const double bits = entropy(source);
  return {.mean_word_length = mean_word_length,
          .rate = Rational(length) / mean_word_length,
          .entropy = bits,
          // Each inner node of the dictionary's tree draws one letter, as often as it is reached.
          .word_entropy = bits * mean_word_length.to_double(),
          .lower_bound = bits / std::log2(radix)};
}

// Every word's parent was the most probable when it was split, so no word is less than p_min times as
// probable as another. With M words, none is therefore above 1 / (M p_min), and a word holds at least log(M
// p_min) bits. That is H times the mean word length, which bounds the mean from below and the rate from
// above.
TunstallBound tunstall_bound(const Source& source, std::size_t words, int length) {
  const int rarest = source.by_falling_weight().back();
  const double least_word_bits = log2_ratio(source.weights[rarest] * words, source.total);
  return {source.probability(rarest),
          least_word_bits > 0 ? std::optional(entropy(source) * length / least_word_bits) : std::nullopt};
}

std::vector<TunstallRate> tunstall_rates(const Source& source, int radix, int longest) {
  dictionary_capacity(radix, longest);  // refuses the largest dictionary first
  const Source letters = make_source(source.weights_of(source.support()));
  std::vector<TunstallRate> rates;
  for (int length = std::min(least_codeword_length(radix, letters.size()), longest); length <= longest;
       ++length) {
    const Rational mean_word_length = tunstall(letters, radix, length).mean_word_length;
    // The greatest k with K^k <= D^L is one less than the least with K^k >= D^L + 1.
    const auto block_length =
        static_cast<int>(ceil_log(static_cast<int>(letters.size()), power(radix, length) + 1)) - 1;
    rates.push_back({length, dictionary_figures(source, mean_word_length, radix, length), block_length,
                     best_mean_length(block_source(letters, block_length), radix) / block_length});
    report_progress(length, longest);
  }
  return rates;
}

}  // namespace codetree
