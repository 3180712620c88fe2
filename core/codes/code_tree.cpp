#include "codes/code_tree.hpp"

#include "base/limits.hpp"

namespace codetree {
namespace {

template <typename Words, typename Rank>
CodeTree insert_all(const Words& words, std::vector<int>* ends, Rank rank_of) {
  CodeTree tree{{TreeNode()}};
  for (std::size_t symbol = 0; symbol < words.size(); ++symbol) {
    int node = words[symbol].empty() ? no_node : tree.root;
    for (const auto letter : words[symbol]) node = tree.child_or_new(node, rank_of(letter));
    limits::trie_nodes.check(tree.size());
    if (node != no_node && tree[node].symbol < 0) tree.nodes[node].symbol = static_cast<int>(symbol);
    if (ends) ends->push_back(node);
  }
  return tree;
}

}  // namespace

int CodeTree::child(int node, int digit) const {
  int found = nodes[node].first_child;
  while (found != no_node && nodes[found].digit != digit) found = nodes[found].next_sibling;
  return found;
}

std::vector<int> CodeTree::children(int node) const {
  std::vector<int> found;
  for (int each = nodes[node].first_child; each != no_node; each = nodes[each].next_sibling)
    found.push_back(each);
  return found;
}

void CodeTree::attach(int node, int parent, int digit) {
  int* link = &nodes[parent].first_child;
  while (*link != no_node && nodes[*link].digit < digit) link = &nodes[*link].next_sibling;
  nodes[node].parent = parent;
  nodes[node].digit = digit;
  nodes[node].next_sibling = *link;
  *link = node;
}

int CodeTree::child_or_new(int node, int digit) {
  if (const int found = child(node, digit); found != no_node) return found;
  nodes.emplace_back();
  attach(size() - 1, node, digit);
  return size() - 1;
}

std::vector<int> CodeTree::preorder() const {
  std::vector<int> order;
  order.reserve(nodes.size());
  for (int node = root; node != no_node;) {
    order.push_back(node);
    if (nodes[node].first_child != no_node) {
      node = nodes[node].first_child;
      continue;
    }
    while (node != root && nodes[node].next_sibling == no_node) node = nodes[node].parent;
    node = nodes[node].next_sibling;
  }
  return order;
}

std::vector<int> CodeTree::letters(int node) const {
  std::size_t depth = 0;
  for (int above = node; above != root; above = nodes[above].parent) ++depth;
  std::vector<int> digits(depth);
  for (; node != root; node = nodes[node].parent) digits[--depth] = nodes[node].digit;
  return digits;
}

std::string CodeTree::path(int node) const {
  std::string digits;
  for (const int digit : letters(node)) digits += digit_char(digit);
  return digits;
}

CodeTree tree_of(const Codewords& codewords, std::vector<int>* ends) {
  return insert_all(codewords, ends, digit_value);
}

CodeTree trie_of(const std::vector<std::vector<int>>& words, std::vector<int>* ends) {
  return insert_all(words, ends, [](int letter) { return letter; });
}

std::optional<std::pair<int, int>> find_prefix_pair(const CodeTree& tree, const std::vector<int>& ends) {
  for (int word = 0; word < std::ssize(ends); ++word) {
    int node = ends[word];
    if (node == no_node) continue;
    if (tree[node].symbol != word) return std::pair(tree[node].symbol, word);
    if (tree[node].first_child == no_node) continue;
    do {
      node = tree[node].first_child;
    } while (tree[node].symbol < 0);
    return std::pair(word, tree[node].symbol);
  }
  return std::nullopt;
}

std::optional<std::vector<int>> find_free_branch(const CodeTree& tree, const std::vector<int>& letters) {
  std::vector<int> queue{tree.root};
  for (std::size_t done = 0; done < queue.size();) {
    const int node = queue[done++];
    for (const int letter : letters) {
      const int child = tree.child(node, letter);
      if (child != no_node && tree[child].symbol < 0) queue.push_back(child);
      if (child != no_node) continue;
      std::vector<int> branch = tree.letters(node);
      branch.push_back(letter);
      return branch;
    }
  }
  return std::nullopt;
}

std::vector<BigInt> node_weights(const CodeTree& tree, const std::vector<int>& ends,
                                 const std::vector<BigInt>& weights) {
  std::vector<BigInt> sums(tree.nodes.size());
  for (std::size_t symbol = 0; symbol < ends.size(); ++symbol) {
    if (ends[symbol] != no_node) sums[ends[symbol]] += weights[symbol];
  }
  // Children come after their parents, so one pass backwards sums every subtree.
  for (int node = tree.size() - 1; node > 0; --node) sums[tree[node].parent] += sums[node];
  return sums;
}

std::vector<int> lengths_of(const Codewords& codewords) {
  std::vector<int> lengths;
  lengths.reserve(codewords.size());
  for (const std::string& codeword : codewords) lengths.push_back(static_cast<int>(codeword.size()));
  return lengths;
}

}  // namespace codetree
