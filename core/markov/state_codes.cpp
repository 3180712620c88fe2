#include "markov/state_codes.hpp"

#include <algorithm>

#include "base/limits.hpp"
#include "codes/huffman.hpp"
#include "measures/entropy.hpp"

namespace codetree {

StateCode state_code(const Source& law) {
  const bool is_certain = law.support().size() == 1;
  StateCode code;
  for (const std::string& word : huffman(law).codewords)
    code.push_back(word.empty() ? std::nullopt : std::optional(is_certain ? "" : word));
  return code;
}

Rational mean_length(const Source& law, const StateCode& code) {
  BigInt sum;
  for (std::size_t next = 0; next < code.size(); ++next)
    sum += law.weights[next] * code[next].value_or("").size();
  return {sum, law.total};
}

Rational state_codes_mean_length(const Chain& chain, const Law& stationary) {
  Rational sum;
  for (std::size_t state = 0; state < chain.size(); ++state)
    sum = sum + stationary[state] * mean_length(chain.rows[state], state_code(chain.rows[state]));
  return sum;
}

StateCoder::StateCoder(const Chain& chain, std::optional<int> start)
    : chain_(chain), start_(start.value_or(static_cast<int>(chain.size()))) {
  for (const Source& row : chain.rows) codes_.push_back(state_code(row));
  if (!start) codes_.push_back(state_code(source_of_law(only_stationary_law(chain))));
}

Codewords StateCoder::encode(const Letters& text) const {
  limits::coder_letters.check(text.size());
  Codewords words;
  int state = start_;
  for (const int next : text) {
    const std::optional<std::string>& word = codes_[state][next];
    if (!word && state == std::ssize(chain_.states))
      fail("no-codeword"_code, {{"symbol", chain_.states[next]}, {"position", 1}});
    if (!word)
      fail(
          "impossible-step"_code,
          {{"position", words.size() + 1}, {"state", chain_.states[state]}, {"symbol", chain_.states[next]}});
    words.push_back(*word);
    state = next;
  }
  return words;
}

Letters StateCoder::decode(std::string_view bits, std::optional<std::size_t> count) const {
  limits::coder_letters.check(count.value_or(0));
  Letters text;
  std::size_t at = 0;
  // More free letters in a row than there are states go round for ever.
  for (std::size_t free = 0; count ? text.size() < *count : at < bits.size() && free <= chain_.size();) {
    const StateCode& code = codes_[text.empty() ? start_ : text.back()];
    const auto word = std::find_if(code.begin(), code.end(), [&](const auto& each) {
      return each && bits.substr(at).starts_with(*each);
    });
    if (word == code.end()) fail("cut-off-bits"_code, {{"token", text.size() + 1}, {"position", at + 1}});
    const std::size_t size = word->value_or("").size();
    at += size;
    free = size == 0 ? free + 1 : 0;
    text.push_back(static_cast<int>(word - code.begin()));
    limits::coder_letters.check(text.size());
  }
  if (at < bits.size()) fail("extra-digits"_code, {{"position", at + 1}, {"count", text.size()}});
  return text;
}

std::vector<BlockRate> markov_block_rates(const Chain& chain, int longest) {
  constexpr std::size_t most_blocks = 20'000;
  constexpr std::size_t most_bits = 4'000;
  const Source stationary = source_of_law(only_stationary_law(chain));
  BigInt scale = 1;
  for (const Source& row : chain.rows) scale *= row.total / gcd(scale, row.total);
  std::vector<int> ends = stationary.support();  // each block's last state
  std::vector<BigInt> weights = stationary.weights_of(ends);
  std::vector<BlockRate> rates;
  for (int length = 1; length <= longest && ends.size() <= most_blocks &&
                       (length == 1 || weights[0].bit_length() <= most_bits);
       ++length) {
    const Source blocks = make_source(weights);
    rates.push_back({mean_length(blocks, state_code(blocks)) / length, entropy(blocks) / length});
    std::vector<int> longer;
    weights.clear();
    for (std::size_t block = 0; block < ends.size() && longer.size() <= most_blocks; ++block) {
      const Source& row = chain.rows[ends[block]];
      const BigInt share = blocks.weights[block] * (scale / row.total);
      for (const int next : row.support())
        longer.push_back(next), weights.push_back(share * row.weights[next]);
    }
    ends = std::move(longer);
  }
  return rates;
}

}  // namespace codetree
