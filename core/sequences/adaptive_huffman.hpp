// Adaptive Huffman coding (Faller, Gallager and Knuth), as in Sayood's book. Both sides start from one leaf,
// which stands for the letters not yet seen, and keep the tree a Huffman tree for the letters so far. A new
// letter is sent as that leaf's word and then a fixed code.
//
//   aard over a to z gives 00000 1 010001 0000011
#pragma once

#include <functional>

#include "source/text.hpp"

namespace codetree {

class AdaptiveTree {
 public:
  // A node keeps its index for good. Its place counts down from the root's, 0, and weights never rise along
  // the places.
  struct Node {
    int parent = -1;
    int children[2] = {-1, -1};
    int letter = -1;
    int weight = 0;
    int place = 0;
  };
  // Called just after each swap.
  using SwapListener = std::function<void(int node, int other)>;

  // Throws "limit".
  explicit AdaptiveTree(std::size_t letters);

  const std::vector<Node>& nodes() const { return nodes_; }
  bool has_seen(int letter) const { return leaves_[letter] >= 0; }
  // The letter's own, or that of the letters not yet seen.
  int leaf_of(int letter) const { return has_seen(letter) ? leaves_[letter] : unseen_; }
  std::string path(int node) const;
  // Empty for a letter that has been seen.
  std::string fixed_code(int letter) const;
  std::string codeword(int letter) const { return path(leaf_of(letter)) + fixed_code(letter); }
  // Splits the leaf of the unseen letters. `count` does so by itself for a new letter.
  void give_leaf(int letter);
  void count(int letter, const SwapListener& on_swap = {});

  // Moves `at` past one letter's bits. Throws "cut-off-bits" or "letter-not-new", naming the `token`.
  int read(std::string_view bits, std::size_t& at, std::size_t token) const;

 private:
  int& link_to(int node);
  void swap_nodes(int node, int other);

  std::vector<Node> nodes_{1};
  std::vector<int> by_place_{0};
  std::vector<int> leaves_;
  int unseen_ = 0;
  // There are 2^exponent + rest letters.
  int exponent_ = 0;
  int rest_ = 0;
};

Symbols adaptive_huffman_words(const Text& text);
Letters adaptive_huffman_decode(std::string_view bits, std::size_t letters);

}  // namespace codetree
