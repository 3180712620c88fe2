#include "codes/huffman.hpp"

#include <algorithm>
#include <list>
#include <numeric>

#include "base/limits.hpp"
#include "base/text_buffer.hpp"

namespace codetree {
namespace {

class HuffmanBuilder {
 public:
  HuffmanBuilder(const Source& source, const HuffmanOptions& options) : options_(options) {
    const std::vector<int> support = source.support();
    run_.tree.nodes.reserve(2 * support.size());
    run_.weights.reserve(2 * support.size());
    for (const int symbol : support) {
      run_.tree.nodes.push_back({.symbol = symbol});
      run_.weights.push_back(source.weights[symbol]);
      // Later symbols are merged first, so that equals keep their input order in the code.
      waiting_[source.weights[symbol]].push_front(run_.leaves);
      first_leaf_.push_back(run_.leaves++);
    }
    run_.codewords.resize(source.size());
  }

  HuffmanRun build() {
    // A merge turns D trees into one, so K leaves need ceil((K - 1) / (D - 1)) merges; adding D - 2 rounds
    // the division up. A lone symbol is merged once all the same, to get a digit.
    const int merges = std::max(1, (run_.leaves + options_.radix - 3) / (options_.radix - 1));
    if (!options_.choices.empty() && options_.choices.rbegin()->first >= merges)
      fail_choice(options_.choices.rbegin()->first);
    // The unused leaves go to the first merge, which is the deepest, where a leaf is worth least.
    for (int step = 0; step < merges; ++step) {
      merge(
          take_lightest(options_.radix - (step == 0 ? unused_leaves(run_.leaves, options_.radix) : 0), step));
    }
    run_.tree.root = run_.tree.size() - 1;
    write_codewords();
    return std::move(run_);
  }

 private:
  using Equals = std::list<int>;  // trees of one weight, in the order that they will be taken

  [[noreturn]] static void fail_choice(int step) { fail("invalid-choice"_code, {{"step", step + 1}}); }

  std::vector<int> take_lightest(std::size_t count, int step) {
    std::vector<int> taken;
    taken.reserve(count);
    while (taken.size() < count) {
      Equals& lightest = waiting_.begin()->second;
      const std::size_t wanted = count - taken.size();
      if (lightest.size() >= wanted) settle_tie(lightest, wanted, step);
      for (; !lightest.empty() && taken.size() < count; lightest.pop_front())
        taken.push_back(lightest.front());
      if (lightest.empty()) waiting_.erase(waiting_.begin());
    }
    return taken;
  }

  // Brings the user's choice, if there is one, to the front.
  void settle_tie(Equals& equals, std::size_t wanted, int step) {
    if (const auto choice = options_.choices.find(step); choice != options_.choices.end()) {
      Equals chosen;
      for (const int node : choice->second) {
        const auto found = std::find(equals.begin(), equals.end(), node);
        if (found == equals.end() || choice->second.size() != wanted) fail_choice(step);
        chosen.splice(chosen.end(), equals, found);
      }
      equals.splice(equals.begin(), chosen);
    }
    if (!options_.record_ties || equals.size() == wanted) return;
    constexpr std::size_t most_alternatives = 12;
    const auto listed = static_cast<std::ptrdiff_t>(std::min(equals.size(), wanted + most_alternatives));
    run_.ties[step] = {{equals.begin(), std::next(equals.begin(), listed)}, static_cast<int>(wanted)};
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
    first_leaf_.push_back(first_leaf);
    Equals& equals = waiting_[weight];
    // Taking a merged tree last keeps it from growing deeper, so the lengths stay closest together.
    equals.insert(options_.ties == TiePolicy::min_variance ? equals.end() : equals.begin(), parent);
  }

  void write_codewords() {
    std::vector<std::size_t> depths(run_.tree.nodes.size());
    TextBuffer path;
    double digits = 0;
    for (const int node : run_.tree.preorder()) {
      const TreeNode& each = run_.tree[node];
      if (node == run_.tree.root) continue;
      depths[node] = depths[each.parent] + 1;
      path.truncate(depths[node] - 1);
      path += digit_char(each.digit);
      if (each.symbol < 0) continue;
      limits::digits.check(digits += static_cast<double>(path.size()));
      run_.codewords[each.symbol] = path.view();
    }
  }

  const HuffmanOptions& options_;
  HuffmanRun run_;
  std::vector<int> first_leaf_;  // by node; orders branches of equal weight
  std::map<BigInt, Equals> waiting_;
};

}  // namespace

HuffmanRun huffman(const Source& source, const HuffmanOptions& options) {
  return HuffmanBuilder(source, options).build();
}

// A full tree with m merges has 1 + m (D - 1) leaves, so B is the least number that makes K + B - 1 a
// multiple of D - 1.
int unused_leaves(std::size_t symbols, int radix) {
  return symbols < 2 ? radix - 1 : radix - 2 - static_cast<int>((symbols - 2) % (radix - 1));
}

std::vector<int> merge_order(const HuffmanRun& run) {
  std::vector<int> order(run.tree.nodes.size());
  std::iota(order.begin(), order.end(), 0);
  // Among equals, the one merged later stands higher.
  std::sort(order.begin(), order.end(), [&run](int a, int b) {
    if (run.weights[a] != run.weights[b]) return run.weights[a] > run.weights[b];
    const auto merged_at = [&run](int node) {
      return node == run.tree.root ? run.tree.size() : run.tree[node].parent;
    };
    return merged_at(a) != merged_at(b) ? merged_at(a) > merged_at(b) : run.tree[a].digit < run.tree[b].digit;
  });
  return order;
}

}  // namespace codetree
