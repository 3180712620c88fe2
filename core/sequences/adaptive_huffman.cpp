#include "sequences/adaptive_huffman.hpp"

#include <algorithm>

#include "base/limits.hpp"

namespace codetree {

AdaptiveTree::AdaptiveTree(std::size_t letters) : leaves_(letters, -1) {
  limits::adaptive_symbols.check(letters);
  // A lone letter still takes a bit.
  const int count = std::max(2, static_cast<int>(letters));
  while (2 << exponent_ <= count) ++exponent_;
  rest_ = count - (1 << exponent_);
}

std::string AdaptiveTree::path(int node) const {
  std::string digits;
  for (; nodes_[node].parent >= 0; node = nodes_[node].parent)
    digits += nodes_[nodes_[node].parent].children[0] == node ? '0' : '1';
  return {digits.rbegin(), digits.rend()};
}

std::string AdaptiveTree::fixed_code(int letter) const {
  if (has_seen(letter)) return "";
  return letter < 2 * rest_ ? BigInt(letter).to_string(2, exponent_ + 1)
                            : BigInt(letter - rest_).to_string(2, exponent_);
}

int& AdaptiveTree::link_to(int node) {
  int* const children = nodes_[nodes_[node].parent].children;
  return children[children[0] == node ? 0 : 1];
}

void AdaptiveTree::swap_nodes(int node, int other) {
  std::swap(link_to(node), link_to(other));
  std::swap(nodes_[node].parent, nodes_[other].parent);
  std::swap(by_place_[nodes_[node].place], by_place_[nodes_[other].place]);
  std::swap(nodes_[node].place, nodes_[other].place);
}

void AdaptiveTree::give_leaf(int letter) {
  const int parent = unseen_;
  for (const int digit : {1, 0}) {
    const auto node = static_cast<int>(nodes_.size());
    nodes_.push_back({.parent = parent, .letter = digit == 1 ? letter : -1, .place = node});
    by_place_.push_back(node);
    (digit == 1 ? leaves_[letter] : unseen_) = nodes_[parent].children[digit] = node;
  }
}

void AdaptiveTree::count(int letter, const SwapListener& on_swap) {
  if (!has_seen(letter)) give_leaf(letter);
  for (int node = leaves_[letter]; node >= 0; node = nodes_[node].parent) {
    const int leader =
        *std::partition_point(by_place_.begin(), by_place_.begin() + nodes_[node].place,
                              [&](int each) { return nodes_[each].weight > nodes_[node].weight; });
    if (leader != node && leader != nodes_[node].parent) {
      swap_nodes(node, leader);
      if (on_swap) on_swap(node, leader);
    }
    ++nodes_[node].weight;
  }
}

int AdaptiveTree::read(std::string_view bits, std::size_t& at, std::size_t token) const {
  const std::size_t start = at;
  const auto bit = [&] {
    if (at == bits.size()) fail("cut-off-bits"_code, {{"token", token}, {"position", start + 1}});
    return bits[at++] - '0';
  };
  int node = 0;
  while (nodes_[node].children[0] >= 0) node = nodes_[node].children[bit()];
  if (node != unseen_) return nodes_[node].letter;
  int code = 0;
  for (int taken = 0; taken < exponent_; ++taken) code = 2 * code + bit();
  const int letter = code < rest_ ? 2 * code + bit() : code + rest_;
  if (letter >= std::ssize(leaves_))
    fail("unused-letter"_code,
         {{"token", token}, {"position", start + 1}, {"rank", letter}, {"letters", leaves_.size()}});
  if (has_seen(letter)) fail("letter-not-new"_code, {{"token", token}, {"position", start + 1}});
  return letter;
}

Symbols adaptive_huffman_words(const Text& text) {
  limits::coder_letters.check(text.letters.size());
  AdaptiveTree tree(text.alphabet.size());
  Symbols words;
  for (const int letter : text.letters) {
    words.push_back(tree.codeword(letter));
    tree.count(letter);
  }
  return words;
}

Letters adaptive_huffman_decode(std::string_view bits, std::size_t letters) {
  AdaptiveTree tree(letters);
  Letters text;
  for (std::size_t at = 0; at < bits.size(); tree.count(text.back())) {
    text.push_back(tree.read(bits, at, text.size() + 1));
    limits::coder_letters.check(text.size());
  }
  return text;
}

}  // namespace codetree
