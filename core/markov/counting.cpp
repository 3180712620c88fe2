#include "markov/counting.hpp"

#include <algorithm>
#include <cmath>
#include <map>

#include "base/limits.hpp"

namespace codetree {
namespace {

// Blocks of up to three letters, as numbers in their own order.
std::uint64_t block_at(const Letters& text, std::size_t start, int length) {
  constexpr int letter_bits = 21;
  std::uint64_t block = 0;
  for (int offset = 0; offset < length; ++offset)
    block = block << letter_bits | text[(start + offset) % text.size()];
  return block;
}

// For each block, where it starts.
std::map<std::uint64_t, std::vector<int>> places_of_blocks(const Letters& text, int length) {
  limits::coder_letters.check(text.size());
  std::map<std::uint64_t, std::vector<int>> places;
  for (std::size_t start = 0; start < text.size(); ++start)
    places[block_at(text, start, length)].push_back(static_cast<int>(start));
  return places;
}

double block_entropy(const Letters& text, int length) {
  double sum = 0;
  for (const auto& [block, places] : places_of_blocks(text, length)) {
    const double share = static_cast<double>(places.size()) / static_cast<double>(text.size());
    sum -= share * std::log2(share);
  }
  return sum;
}

int draw_letter(const Source& law, Random& random) {
  const BigInt point = BigInt(random.next()) * law.total >> 64;
  int letter = 0;
  for (BigInt end = law.weights[0]; end <= point; end += law.weights[letter]) ++letter;
  return letter;
}

}  // namespace

CountedChain count_chain(const Text& text, int order) {
  if (text.letters.empty()) fail("empty-text"_code);
  CountedChain chain;
  std::vector<std::size_t> state_at(text.letters.size());
  for (const auto& [block, places] : places_of_blocks(text.letters, order)) {
    for (const int place : places) state_at[place] = chain.states.size();
    std::string& name = chain.states.emplace_back();
    for (int offset = 0; offset < order; ++offset)
      name += text.alphabet[text.letters[(places[0] + offset) % text.letters.size()]];
  }
  if (chain.states.size() > limits::markov_states.maximum) return chain;
  chain.counts.assign(chain.states.size(), std::vector<int>(chain.states.size()));
  for (std::size_t place = 0; place < state_at.size(); ++place)
    ++chain.counts[state_at[place]][state_at[(place + 1) % state_at.size()]];
  return chain;
}

double ring_entropy(const Letters& text, int order) {
  return std::max(0.0, block_entropy(text, order + 1) - block_entropy(text, order));
}

Letters sample_like(const Letters& text, int order, std::size_t length, Random& random) {
  if (text.empty()) fail("empty-text"_code);
  auto places = places_of_blocks(text, order);
  Letters sample;
  for (std::size_t start = random.below(text.size()); sample.size() < length;) {
    sample.push_back(text[start]);
    const std::vector<int>& alike = places[block_at(text, start + 1, order)];
    // The block after this letter is drawn again among its places, and with it the letter that follows it.
    start = alike[random.below(alike.size())];
  }
  return sample;
}

Letters sample_chain(const Chain& chain, int order, std::size_t length, Random& random) {
  const Source stationary = source_of_law(stationary_law(chain, closed_classes(chain)[0]));
  Letters sample;
  while (sample.size() < length)
    sample.push_back(
        draw_letter(order == 0 || sample.empty() ? stationary : chain.rows[sample.back()], random));
  return sample;
}

}  // namespace codetree
