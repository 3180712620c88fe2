// Every code that an algorithm can give, found by trying every choice. A code is known by the shape of its
// tree: the sets of symbols under its inner nodes, each set a bit mask. Labels then play no part.
#pragma once

#include <bit>
#include <map>
#include <numeric>
#include <set>

#include "support.hpp"

namespace codetree {

using Shape = std::multiset<unsigned>;

inline int weight_of(const Weights& weights, unsigned symbols) {
  int sum = 0;
  for (std::size_t index = 0; index < weights.size(); ++index)
    sum += (symbols >> index & 1) != 0 ? weights[index] : 0;
  return sum;
}

// Textbook Huffman: add dummies of weight 0, then merge any `radix` lightest trees.
inline std::set<Shape> huffman_shapes(const Weights& weights, int radix) {
  std::vector<unsigned> leaves;
  for (std::size_t index = 0; index < weights.size(); ++index) leaves.push_back(1U << index);
  while ((leaves.size() - 1) % (radix - 1) != 0) leaves.push_back(0);
  std::set<Shape> shapes;
  const std::function<void(const std::vector<unsigned>&, const Shape&)> merge = [&](const auto& trees,
                                                                                    const Shape& shape) {
    if (trees.size() == 1) shapes.insert(shape);
    for (unsigned picked = 0; picked < 1U << trees.size(); ++picked) {
      if (std::popcount(picked) != radix) continue;
      std::vector<unsigned> rest{0};
      int heaviest_picked = 0;
      int lightest_left = 1 << 30;
      for (std::size_t index = 0; index < trees.size(); ++index) {
        if ((picked >> index & 1) != 0) {
          rest[0] |= trees[index];
          heaviest_picked = std::max(heaviest_picked, weight_of(weights, trees[index]));
        } else {
          rest.push_back(trees[index]);
          lightest_left = std::min(lightest_left, weight_of(weights, trees[index]));
        }
      }
      if (heaviest_picked > lightest_left) continue;
      Shape grown = shape;
      grown.insert(rest[0]);
      merge(rest, grown);
    }
  };
  merge(leaves, {});
  return shapes;
}

inline std::set<Shape> cut_shapes(const Weights& weights, const std::vector<int>& order) {
  if (order.size() == 1) return {{}};
  std::vector<unsigned> before{0};
  for (const int symbol : order) before.push_back(before.back() | 1U << symbol);
  std::map<int, std::vector<int>> cuts_by_gap;
  for (int cut = 1; cut < std::ssize(order); ++cut) {
    cuts_by_gap[std::abs(2 * weight_of(weights, before[cut]) - weight_of(weights, before.back()))].push_back(
        cut);
  }
  std::set<Shape> shapes;
  for (const int cut : cuts_by_gap.begin()->second) {
    for (const Shape& first : cut_shapes(weights, {order.begin(), order.begin() + cut})) {
      for (Shape shape : cut_shapes(weights, {order.begin() + cut, order.end()})) {
        shape.insert(first.begin(), first.end());
        shape.insert(before.back());
        shapes.insert(shape);
      }
    }
  }
  return shapes;
}

inline std::set<Shape> shannon_fano_shapes(const Weights& weights) {
  std::vector<int> order(weights.size());
  std::iota(order.begin(), order.end(), 0);
  std::set<Shape> shapes;
  do {
    if (std::is_sorted(order.begin(), order.end(), [&](int a, int b) { return weights[a] > weights[b]; }))
      shapes.merge(cut_shapes(weights, order));
  } while (std::next_permutation(order.begin(), order.end()));
  return shapes;
}

// Every tree on these symbols whose nodes have from 2 to `radix` children.
inline std::set<Shape> all_shapes(unsigned symbols, int radix, int parts_left = -1) {
  const bool opens_node = parts_left < 0;
  if (symbols == 0 || (opens_node && std::has_single_bit(symbols))) return {{}};
  if (opens_node) parts_left = radix;
  std::set<Shape> shapes;
  for (unsigned part = symbols; part != 0 && parts_left > 0; part = (part - 1) & symbols) {
    if ((part & symbols & -symbols) == 0 || (opens_node && part == symbols)) continue;
    for (const Shape& rest : all_shapes(symbols ^ part, radix, parts_left - 1)) {
      for (Shape shape : all_shapes(part, radix)) {
        shape.insert(rest.begin(), rest.end());
        if (opens_node) shape.insert(symbols);
        shapes.insert(shape);
      }
    }
  }
  return shapes;
}

// A code of that shape, with its branches labelled at random.
inline std::vector<std::string> label_shape(const Shape& shape, int count, int radix, Random& random) {
  std::vector<std::string> words(count);
  for (auto node = shape.rbegin(); node != shape.rend(); ++node) {
    std::string digits = std::string("0123").substr(0, radix);
    random.shuffle(digits);
    for (unsigned left = *node; left != 0; digits.pop_back()) {
      unsigned child = left & -left;
      for (const unsigned inner : shape)
        child = inner != *node && (inner & ~*node) == 0 && (inner & left & -left) != 0 ? inner : child;
      for (int symbol = 0; symbol < count; ++symbol)
        words[symbol] += (child >> symbol & 1) != 0 ? digits.substr(digits.size() - 1) : "";
      left ^= child;
    }
  }
  return words;
}

}  // namespace codetree
