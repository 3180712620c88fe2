// Every node must part its symbols into a heavier and a lighter run of the sorted list, at a best cut.
#include <algorithm>

#include "analysis/verdicts.hpp"
#include "analysis/weighted_tree.hpp"
#include "codes/shannon_fano.hpp"

namespace codetree {
namespace {

// The symbols under a node, by their places in the sorted order.
struct Span {
  int count = 0;
  int heaviest = 1 << 30;
  int lightest = -1;
};

std::vector<Span> spans_of(const WeightedTree& code, const std::vector<int>& order) {
  std::vector<Span> spans(code.weights.size());
  for (int place = 0; place < std::ssize(order); ++place) spans[code.ends[order[place]]] = {1, place, place};
  for (int node = code.tree.size() - 1; node > 0; --node) {
    Span& parent = spans[code.tree[node].parent];
    parent = {parent.count + spans[node].count, std::min(parent.heaviest, spans[node].heaviest),
              std::max(parent.lightest, spans[node].lightest)};
  }
  return spans;
}

}  // namespace

std::optional<Message> find_wrong_cut(const Source& source, const Codewords& codewords, const Signs& signs) {
  const WeightedTree code(source, codewords, signs);
  if (auto idle = code.find_idle_digit()) return idle;
  const std::vector<int> order = source.by_falling_weight();
  const std::vector<Span> spans = spans_of(code, order);
  const Cutter cutter(source, order);
  const auto outweighs = [&](int heavy, int light) {
    return source.weights[order[spans[heavy].lightest]] >= source.weights[order[spans[light].heaviest]];
  };

  std::vector<std::pair<int, int>> parts{{code.tree.root, 0}};  // a node, and where its run starts
  for (std::size_t done = 0; done < parts.size();) {
    const auto [node, first] = parts[done++];
    if (spans[node].count == 1) continue;
    std::vector<int> halves = code.tree.children(node);
    if (!outweighs(halves[0], halves[1])) std::swap(halves[0], halves[1]);
    if (!outweighs(halves[0], halves[1])) {
      return Message("unsorted-cut"_code,
                     {{"first", code.name(halves[1])}, {"second", code.name(halves[0])}});
    }
    const Cut made{first, first + spans[halves[0]].count, first + spans[node].count};
    const Cut best = cutter.best(made.first, made.end, CutPolicy::earlier);
    if (cutter.imbalance(made) > cutter.imbalance(best)) {
      const std::vector<Rational> best_sums{{cutter.sum(best.first, best.cut), source.total},
                                            {cutter.sum(best.cut, best.end), source.total}};
      return Message("wrong-cut"_code, {{"first", code.name(halves[0])},
                                        {"second", code.name(halves[1])},
                                        {"sums", code.probabilities(halves)},
                                        {"bestSums", best_sums}});
    }
    parts.insert(parts.end(), {{halves[0], made.first}, {halves[1], made.cut}});
  }
  return std::nullopt;
}

}  // namespace codetree
