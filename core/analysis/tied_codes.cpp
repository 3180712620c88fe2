#include "analysis/tied_codes.hpp"

#include <map>
#include <set>

#include "codes/huffman.hpp"
#include "codes/shannon_fano.hpp"

namespace codetree {
namespace {

// A cut gives a digit to every symbol of its part, so a part costs its weight plus the costs of its halves.
class CutCosts {
 public:
  explicit CutCosts(const Source& source) : cutter_(source, source.by_falling_weight()) {}

  const std::set<BigInt>& of(int first, int end) {
    constexpr std::size_t most_costs = 256;
    const auto [known, is_new] = costs_.try_emplace({first, end});
    std::set<BigInt>& costs = known->second;
    if (!is_new) return costs;
    if (end - first == 1) return costs = {BigInt()};
    for (const CutPolicy policy : {CutPolicy::earlier, CutPolicy::later}) {
      const int cut = cutter_.best(first, end, policy).cut;
      for (const BigInt& left : of(first, cut)) {
        for (const BigInt& right : of(cut, end)) {
          if (costs.size() < most_costs) costs.insert(cutter_.sum(first, end) + left + right);
        }
      }
    }
    return costs;
  }

 private:
  Cutter cutter_;
  std::map<std::pair<int, int>, std::set<BigInt>> costs_;
};

}  // namespace

std::vector<Rational> shannon_fano_mean_lengths(const Source& source) {
  const auto count = static_cast<int>(source.support().size());
  std::vector<Rational> lengths;
  if (count < 2 || count > 4096) return lengths;
  CutCosts costs(source);
  for (const BigInt& cost : costs.of(0, count)) lengths.emplace_back(cost, source.total);
  return lengths;
}

// The weights merged at each step never depend on ties, only which of several equal trees goes. So the tree
// that holds the unused leaves can join any later merge that takes a tree of its weight.
std::vector<Rational> huffman_kraft_sums(const Source& source, int radix) {
  const HuffmanRun run = huffman(source, {.radix = radix});
  std::map<BigInt, std::set<int>> depths_by_weight{{run.weights[run.leaves], {1}}};
  for (int merged = run.leaves + 1; merged < run.tree.size(); ++merged) {
    for (const int child : run.tree.children(merged)) {
      for (const int depth : depths_by_weight[run.weights[child]])
        depths_by_weight[run.weights[merged]].insert(depth + 1);
    }
  }
  std::vector<Rational> sums;
  for (const int depth : depths_by_weight[run.weights.back()])
    sums.push_back(Rational(1) - Rational(unused_leaves(run.leaves, radix), power(radix, depth)));
  return sums;
}

}  // namespace codetree
