#include "codes/huffman.hpp"

#include <algorithm>
#include <set>

#include "base/limits.hpp"

namespace codetree {
namespace {

class HuffmanBuilder {
 public:
  HuffmanBuilder(const Source& source, const HuffmanOptions& options)
      : options_(options), waiting_(Lighter{&run_}) {
    for (const int symbol : source.support()) {
      run_.tree.nodes.push_back({.symbol = symbol});
      run_.weights.push_back(source.weights[symbol]);
      first_leaf_.push_back(run_.leaves++);
    }
    // Later symbols are merged first, so that equals keep their input order in the code.
    for (int leaf = 0; leaf < run_.leaves; ++leaf) run_.ranks.push_back(run_.leaves - leaf);
    for (int leaf = 0; leaf < run_.leaves; ++leaf) waiting_.insert(leaf);
    run_.codewords.resize(source.size());
  }

  HuffmanRun build() {
    int count = run_.leaves == 1 ? 1 : options_.radix - unused_leaves(run_.leaves, options_.radix);
    int step = 0;
    do {
      merge(take_lightest(count, step++));
      count = options_.radix;
    } while (waiting_.size() > 1);
    if (!options_.choices.empty() && options_.choices.rbegin()->first >= step)
      fail_choice(options_.choices.rbegin()->first);
    run_.tree.root = run_.tree.size() - 1;
    write_codewords();
    return std::move(run_);
  }

 private:
  struct Lighter {
    const HuffmanRun* run;
    bool operator()(int a, int b) const {
      const auto order = run->weights[a] <=> run->weights[b];
      return order == 0 ? run->ranks[a] < run->ranks[b] : order < 0;
    }
  };

  [[noreturn]] static void fail_choice(int step) { fail("invalid-choice"_code, {{"step", step + 1}}); }

  std::vector<int> take_lightest(int count, int step) {
    const auto rest = std::next(waiting_.begin(), count);
    std::vector<int> taken(waiting_.begin(), rest);
    const BigInt weight = run_.weights[taken.back()];
    const auto is_tied = [&](int node) { return run_.weights[node] == weight; };
    const bool has_tie = rest != waiting_.end() && is_tied(*rest);
    waiting_.erase(waiting_.begin(), rest);

    const auto first_tied = std::find_if(taken.begin(), taken.end(), is_tied);
    if (const auto choice = options_.choices.find(step); choice != options_.choices.end()) {
      if (std::ssize(choice->second) != taken.end() - first_tied) fail_choice(step);
      waiting_.insert(first_tied, taken.end());
      for (const int node : choice->second) {
        if (node >= run_.tree.size() || !is_tied(node) || waiting_.erase(node) == 0) fail_choice(step);
      }
      std::copy(choice->second.begin(), choice->second.end(), first_tied);
    }
    if (has_tie && options_.record_ties) {
      constexpr int most_alternatives = 12;
      HuffmanTie tie{{first_tied, taken.end()}, static_cast<int>(taken.end() - first_tied)};
      auto other = waiting_.begin();
      for (int listed = 0; listed < most_alternatives && other != waiting_.end() && is_tied(*other); ++listed)
        tie.candidates.push_back(*other++);
      run_.ties.emplace(step, std::move(tie));
    }
    return taken;
  }

  void merge(std::vector<int> children) {
    std::sort(children.begin(), children.end(), [this](int a, int b) {
      if (run_.weights[a] == run_.weights[b]) return first_leaf_[a] < first_leaf_[b];
      return (run_.weights[a] > run_.weights[b]) == (options_.zero == ZeroBranch::heavier);
    });
    const int parent = run_.tree.size();
    run_.tree.nodes.emplace_back();
    BigInt weight;
    int first_leaf = run_.leaves;
    int digit = 0;
    for (const int child : children) {
      run_.tree.attach(child, parent, digit++);
      weight += run_.weights[child];
      first_leaf = std::min(first_leaf, first_leaf_[child]);
    }
    run_.weights.push_back(weight);
    run_.ranks.push_back(options_.ties == TiePolicy::min_variance ? parent + 1 : -parent);
    first_leaf_.push_back(first_leaf);
    waiting_.insert(parent);
  }

  void write_codewords() {
    std::vector<std::size_t> depths(run_.tree.nodes.size());
    std::string path;
    double digits = 0;
    for (const int node : run_.tree.preorder()) {
      const TreeNode& each = run_.tree[node];
      if (node == run_.tree.root) continue;
      depths[node] = depths[each.parent] + 1;
      path.resize(depths[node]);
      path.back() = digit_char(each.digit);
      if (each.symbol < 0) continue;
      limits::digits.check(digits += static_cast<double>(path.size()));
      run_.codewords[each.symbol] = path;
    }
  }

  const HuffmanOptions& options_;
  HuffmanRun run_;
  std::vector<int> first_leaf_;  // by node; orders branches of equal weight
  std::set<int, Lighter> waiting_;
};

}  // namespace

HuffmanRun huffman(const Source& source, const HuffmanOptions& options) {
  return HuffmanBuilder(source, options).build();
}

int unused_leaves(std::size_t symbols, int radix) {
  return symbols < 2 ? radix - 1 : radix - 2 - static_cast<int>((symbols - 2) % (radix - 1));
}

}  // namespace codetree
