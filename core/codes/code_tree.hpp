// A code and its tree. Codewords are strings of the digits 0-9a-z; the empty string stands for "no codeword".
#pragma once

#include "source/source.hpp"

namespace codetree {

using Codewords = std::vector<std::string>;

inline constexpr int no_node = -1;

struct TreeNode {
  int parent = no_node;
  int digit = 0;    // on the branch from the parent
  int symbol = -1;  // the first symbol whose codeword ends here
  int first_child = no_node;
  int next_sibling = no_node;  // siblings are linked by rising digit
};

// Nodes are named by their index. A "digit" may be any rank, so the tries of dictionaries use this too.
struct CodeTree {
  std::vector<TreeNode> nodes;
  int root = 0;

  int size() const { return static_cast<int>(nodes.size()); }
  const TreeNode& operator[](int node) const { return nodes[node]; }
  int child(int node, int digit) const;
  std::vector<int> children(int node) const;
  // Makes an existing node a child.
  void attach(int node, int parent, int digit);
  int child_or_new(int node, int digit);
  // Every node, parents before their children and siblings by rising digit.
  std::vector<int> preorder() const;
  // The digits from the root down to the node.
  std::vector<int> letters(int node) const;
  std::string path(int node) const;
};

// The root is node 0, and parents come before their children. `ends` receives the node of each codeword.
CodeTree tree_of(const Codewords& codewords, std::vector<int>* ends = nullptr);

// The same for words over any alphabet, whose letters are the "digits".
CodeTree trie_of(const std::vector<std::vector<int>>& words, std::vector<int>* ends = nullptr);

// Two words of which the first starts the second, or equals it.
std::optional<std::pair<int, int>> find_prefix_pair(const CodeTree& tree, const std::vector<int>& ends);

// A shortest word over `letters` that neither starts a word of the tree nor starts with one, if there is any.
std::optional<std::vector<int>> find_free_branch(const CodeTree& tree, const std::vector<int>& letters);

// For each node, the summed weight of the codewords that end at or below it.
std::vector<BigInt> node_weights(const CodeTree& tree, const std::vector<int>& ends,
                                 const std::vector<BigInt>& weights);

std::vector<int> lengths_of(const Codewords& codewords);

}  // namespace codetree
