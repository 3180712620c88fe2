#include "analysis/weighted_tree.hpp"

namespace codetree {
namespace {

constexpr std::size_t most_names = 6;

std::string group_name(const Symbols& symbols, const std::vector<int>& members) {
  std::string name;
  for (std::size_t index = 0; index < members.size(); ++index) {
    if (index == most_names) return name + "…";
    name += (index == 0 ? "" : "·") + excerpt(symbols[members[index]]);
  }
  return name;
}

}  // namespace

WeightedTree::WeightedTree(const Source& source, Codewords codewords, const Signs& signs)
    : source_(source), signs_(signs) {
  for (std::size_t symbol = 0; symbol < source.size(); ++symbol) {
    if (source.weights[symbol].is_zero()) codewords[symbol].clear();
  }
  tree = tree_of(codewords, &ends);
  weights = node_weights(tree, ends, source.weights);
}

std::string WeightedTree::name(int node) const {
  std::vector<int> members;
  for (std::vector<int> stack{node}; !stack.empty() && members.size() <= most_names;) {
    const int next = stack.back();
    stack.pop_back();
    if (tree[next].symbol >= 0) members.push_back(tree[next].symbol);
    const std::vector<int> children = tree.children(next);
    stack.insert(stack.end(), children.rbegin(), children.rend());
  }
  return group_name(source_.symbols, members);
}

Symbols WeightedTree::names(const std::vector<int>& nodes) const {
  Symbols list;
  list.reserve(nodes.size());
  for (const int node : nodes) list.push_back(name(node));
  return list;
}

std::vector<Rational> WeightedTree::probabilities(const std::vector<int>& nodes) const {
  std::vector<Rational> list;
  list.reserve(nodes.size());
  for (const int node : nodes) list.push_back(probability(node));
  return list;
}

std::optional<Message> WeightedTree::find_idle_digit() const {
  if (tree.size() == 2) return std::nullopt;  // a lone symbol needs its one digit
  for (int node = tree.size() - 1; node > 0; --node) {
    const TreeNode& parent = tree[tree[node].parent];
    if (parent.symbol < 0 && parent.first_child == node && tree[node].next_sibling == no_node) {
      return Message("idle-digit"_code, {{"path", path(node)}, {"symbols", name(node)}});
    }
  }
  return std::nullopt;
}

}  // namespace codetree
