#include "homework/subjects/merged_forest.hpp"

#include "base/options.hpp"

namespace codetree {

MergedForest::MergedForest(const Source& source) : symbols_(source.size()) {
  for (const int symbol : source.support()) {
    trees_.nodes.push_back({.symbol = symbol});
    weights_.push_back(source.weights[symbol]);
  }
  leaves_ = trees_.size();
  trees_.root = leaves_ - 1;
}

void MergedForest::merge(const std::vector<int>& children) {
  trees_.root = trees_.size();
  trees_.nodes.emplace_back();
  weights_.emplace_back();
  int digit = 0;
  for (const int child : children) {
    if (trees_[child].parent != no_node) fail_argument("merges", "expected-roots"_code);
    trees_.attach(child, trees_.root, digit++);
    weights_.back() += weights_[child];
  }
}

std::vector<int> MergedForest::roots() const {
  std::vector<int> nodes;
  for (int node = 0; node < trees_.size(); ++node) {
    if (trees_[node].parent == no_node) nodes.push_back(node);
  }
  return nodes;
}

std::optional<Codewords> MergedForest::codewords() const {
  if (roots().size() > 1) return std::nullopt;
  Codewords words(symbols_);
  for (int leaf = 0; leaf < leaves_; ++leaf)
    words[trees_[leaf].symbol] = leaves_ == 1 ? "0" : trees_.path(leaf);
  return words;
}

}  // namespace codetree
