#include <algorithm>

#include "analysis/verdicts.hpp"
#include "analysis/weighted_tree.hpp"
#include "codes/figures.hpp"
#include "codes/huffman.hpp"
#include "codes/kraft.hpp"

namespace codetree {
namespace {

// Two items of which the heavier lies deeper, as (heavier, lighter). Items of depth 0 are left out.
std::optional<std::pair<int, int>> find_inversion(const std::vector<BigInt>& weights,
                                                  const std::vector<int>& depths) {
  int lightest = -1;  // by rising depth, so an item of equal depth must not count yet
  int lightest_above = -1;
  int depth = 0;
  for (const int item : by_rising_length(depths)) {
    if (depths[item] > depth) lightest_above = lightest, depth = depths[item];
    if (lightest_above >= 0 && weights[item] > weights[lightest_above])
      return std::pair(item, lightest_above);
    if (lightest < 0 || weights[item] < weights[lightest]) lightest = item;
  }
  return std::nullopt;
}

std::optional<Message> find_shortening(const Source& source, const std::vector<int>& lengths, int radix) {
  const std::vector<int> order = source.support();
  const int longest =
      *std::max_element(order.begin(), order.end(), [&](int a, int b) { return lengths[a] < lengths[b]; });
  // One digit less turns D^-l into D^-(l - 1), which adds (D - 1) D^-l to the Kraft sum.
  if (lengths[longest] == 1 ||
      kraft_sum(lengths, radix) + Rational(radix - 1, power(radix, lengths[longest])) > 1)
    return std::nullopt;
  return Message("improve-shorten"_code, {{"symbol", source.symbols[longest]},
                                          {"length", lengths[longest] - 1},
                                          {"gain", source.probability(longest)}});
}

std::optional<Message> find_branch_swap(const Source& source, const Codewords& codewords,
                                        const Signs& signs) {
  const WeightedTree weighted(source, codewords, signs);
  if (find_prefix_pair(weighted.tree, weighted.ends)) return std::nullopt;
  std::vector<int> depths(weighted.weights.size());
  for (int node = 1; node < weighted.tree.size(); ++node)
    depths[node] = depths[weighted.tree[node].parent] + 1;
  const auto inversion = find_inversion(weighted.weights, depths);
  if (!inversion) return weighted.find_idle_digit();
  const auto [deep, shallow] = *inversion;
  return Message("improve-swap-branches"_code,
                 {{"first", weighted.name(deep)},
                  {"second", weighted.name(shallow)},
                  {"gain", (weighted.probability(deep) - weighted.probability(shallow)) *
                               (depths[deep] - depths[shallow])}});
}

}  // namespace

// Comparing with Huffman decides. The rest looks for the simplest change to show: swapping two items gains
// the difference of their probabilities times that of their depths.
std::optional<Message> find_improvement(const Source& source, const Codewords& codewords,
                                        const Signs& signs) {
  const std::vector<int> lengths = lengths_of(codewords);
  const std::vector<int> best = lengths_of(huffman(source, {.radix = signs.radix()}).codewords);
  const Rational gain = mean_length(source, lengths) - mean_length(source, best);
  if (gain.sign() <= 0) return std::nullopt;

  if (const auto inversion = find_inversion(source.weights, lengths)) {
    const auto [deep, shallow] = *inversion;
    return Message("improve-swap"_code, {{"first", source.symbols[deep]},
                                         {"second", source.symbols[shallow]},
                                         {"gain", (source.probability(deep) - source.probability(shallow)) *
                                                      (lengths[deep] - lengths[shallow])}});
  }
  if (auto shortening = find_shortening(source, lengths, signs.radix())) return shortening;
  for (std::size_t symbol = 0; symbol < source.size(); ++symbol) {
    if (source.weights[symbol].is_zero() && lengths[symbol] > 0)
      return Message("improve-drop"_code, {{"symbol", source.symbols[symbol]}});
  }
  if (auto swap = find_branch_swap(source, codewords, signs)) return swap;
  return Message("improve-lengths"_code, {{"lengths", best}, {"gain", gain}});
}

}  // namespace codetree
