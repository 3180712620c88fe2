// Replays the code's own merges: at each step, some group of siblings must weigh what the lightest trees do.
// Two groups that both fit hold only equal weights, so it never matters which is taken.
#include <algorithm>
#include <map>

#include "analysis/verdicts.hpp"
#include "analysis/weighted_tree.hpp"
#include "codes/huffman.hpp"

namespace codetree {
namespace {

struct LighterList {
  bool operator()(const std::vector<BigInt>& a, const std::vector<BigInt>& b) const {
    return std::lexicographical_compare(a.begin(), a.end(), b.begin(), b.end());
  }
};

class MergeReplay {
 public:
  explicit MergeReplay(const WeightedTree& code)
      : code_(code), unmerged_children_(code.weights.size()), places_(code.weights.size()) {
    for (int node = 1; node < code.tree.size(); ++node) ++unmerged_children_[code.tree[node].parent];
    for (const int leaf : code.ends) {
      if (leaf != no_node) add_tree(leaf);
    }
  }

  std::size_t trees() const { return trees_.size(); }

  std::vector<int> lightest(int count) const {
    std::vector<int> nodes;
    for (auto tree = trees_.begin(); std::ssize(nodes) < count; ++tree) nodes.push_back(tree->second);
    return nodes;
  }

  bool merge(const std::vector<int>& like) {
    const auto group = ready_.find(sorted_weights(like));
    if (group == ready_.end()) return false;
    const int parent = group->second;
    ready_.erase(group);
    for (const int child : code_.tree.children(parent)) trees_.erase(places_[child]);
    add_tree(parent);
    return true;
  }

 private:
  std::vector<BigInt> sorted_weights(const std::vector<int>& nodes) const {
    std::vector<BigInt> weights;
    weights.reserve(nodes.size());
    for (const int node : nodes)
      weights.insert(std::upper_bound(weights.begin(), weights.end(), code_.weights[node]),
                     code_.weights[node]);
    return weights;
  }

  void add_tree(int node) {
    places_[node] = trees_.emplace(code_.weights[node], node);
    const int parent = code_.tree[node].parent;
    if (parent != no_node && --unmerged_children_[parent] == 0)
      ready_.emplace(sorted_weights(code_.tree.children(parent)), parent);
  }

  const WeightedTree& code_;
  std::vector<int> unmerged_children_;
  std::multimap<BigInt, int> trees_;
  std::vector<std::multimap<BigInt, int>::iterator> places_;
  std::multimap<std::vector<BigInt>, int, LighterList> ready_;  // parents whose children are all trees by now
};

}  // namespace

std::optional<Message> find_wrong_merge(const Source& source, const Codewords& codewords,
                                        const Signs& signs) {
  const WeightedTree code(source, codewords, signs);
  if (auto idle = code.find_idle_digit()) return idle;
  MergeReplay replay(code);
  const int unused = unused_leaves(replay.trees(), signs.radix());
  for (int step = 1; replay.trees() > 1; ++step) {
    const std::vector<int> lightest = replay.lightest(signs.radix() - (step == 1 ? unused : 0));
    if (replay.merge(lightest)) continue;
    const std::vector<int> siblings = code.tree.children(code.tree[lightest[0]].parent);
    if (step == 1 && siblings.size() > lightest.size()) {
      return Message("missing-unused-leaves"_code, {{"radix", signs.radix()},
                                                    {"symbols", replay.trees()},
                                                    {"unused", unused},
                                                    {"merged", lightest.size()}});
    }
    return Message("wrong-merge"_code, {{"step", step},
                                        {"lightest", code.names(lightest)},
                                        {"weights", code.probabilities(lightest)},
                                        {"siblings", code.names(siblings)},
                                        {"siblingWeights", code.probabilities(siblings)}});
  }
  return std::nullopt;
}

}  // namespace codetree
