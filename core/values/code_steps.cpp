#include "values/code_steps.hpp"

#include "base/json.hpp"
#include "base/limits.hpp"
#include "codes/kraft.hpp"

namespace codetree {
namespace {

Value merge_steps(const HuffmanRun& run) {
  return stream(run.tree.size() - run.leaves, [&](std::size_t step) {
    const int node = run.leaves + static_cast<int>(step);
    const auto tie = run.ties.find(static_cast<int>(step));
    return Value::object(
        {{"kind", "merge"},
         {"node", node},
         {"children", run.tree.children(node)},
         {"tie", tie == run.ties.end() ? Value()
                                       : Value::object({{"candidates", tie->second.candidates},
                                                        {"taken", tie->second.taken}})}});
  });
}

Value cut_steps(const Source& source, const ShannonFanoRun& run) {
  const Cutter cutter(source, run.order);
  const CodeTree tree = tree_of(run.codewords);
  // Cuts come level by level, as the inner nodes do in this queue.
  std::vector<int> inner{tree.root};
  return stream(run.cuts.size(), [&](std::size_t step) {
    const Cut& cut = run.cuts[step];
    for (const int child : tree.children(inner[step])) {
      if (tree[child].symbol < 0) inner.push_back(child);
    }
    const std::vector<Rational> sums{{cutter.sum(cut.first, cut.cut), source.total},
                                     {cutter.sum(cut.cut, cut.end), source.total}};
    return Value::object({{"kind", "cut"},
                          {"node", inner[step]},
                          {"first", cut.first},
                          {"cut", cut.cut},
                          {"end", cut.end},
                          {"sums", sums},
                          {"tie", cut.tie}});
  });
}

Value expansion_steps(const Source& source, const Expansion& expansion) {
  const std::vector<int>& order = expansion.order;
  const bool midpoints = expansion.midpoints;
  BigInt before;
  return stream(order.size(), [&](std::size_t step) {
    const BigInt& weight = source.weights[order[step]];
    const Rational point(before * 2 + (midpoints ? weight : 0), source.total * 2);
    before += weight;
    return Value::object(
        {{"kind", midpoints ? "midpoint" : "cumulative"}, {"symbol", order[step]}, {"point", point}});
  });
}

Value counting_steps(const Source& source) {
  const std::vector<int> order = source.support();
  return stream(order.size(), [&](std::size_t step) {
    return Value::object({{"kind", "count"}, {"symbol", order[step]}, {"rank", step}});
  });
}

Value package_steps(const PackageMergeRun& run) {
  int depth = 0;
  return Value::list(run.levels, [&depth](const PackageLevel& level) {
    return Value::object({{"kind", "package"},
                          {"depth", ++depth},
                          {"packages", level.packages},
                          {"taken", level.taken},
                          {"symbols", level.symbols}});
  });
}

// For the methods whose steps do not build a tree of their own.
Value construction_steps(const Source& words, const Construction& construction, const Codewords& built,
                         int radix) {
  if (const auto* run = std::get_if<PackageMergeRun>(&construction))
    return kraft_steps(run->lengths, radix, package_steps(*run));
  if (const auto* run = std::get_if<ShannonFanoRun>(&construction)) return cut_steps(words, *run);
  if (const auto* expansion = std::get_if<Expansion>(&construction))
    return expansion_steps(words, *expansion);
  if (std::holds_alternative<Counting>(construction)) return counting_steps(words);
  return kraft_steps(lengths_of(built), radix);
}

Value weighted_tree_value(const Source& words, const Codewords& codewords) {
  std::vector<int> ends;
  const CodeTree tree = tree_of(codewords, &ends);
  return tree_value(tree, node_weights(tree, ends, words.weights), words.total);
}

}  // namespace

Value tree_value(const CodeTree& tree, const std::vector<BigInt>& weights, const BigInt& total) {
  return tree_value(tree, [&](int node) { return Value(Rational(weights[node], total)); });
}

Value tree_value(const CodeTree& tree, const std::function<Value(int node)>& probability) {
  limits::tree_nodes.check(tree.size());
  const auto index_or_null = [](int index) { return index < 0 ? Value() : Value(index); };
  Value nodes = stream(tree.nodes.size(), [&](std::size_t index) {
    const TreeNode& node = tree.nodes[index];
    return Value::object({{"parent", index_or_null(node.parent)},
                          {"digit", node.parent == no_node ? Value() : Value(node.digit)},
                          {"symbol", index_or_null(node.symbol)},
                          {"probability", probability ? probability(static_cast<int>(index)) : Value()}});
  });
  return Value::object({{"root", tree.root}, {"nodes", std::move(nodes)}});
}

Value kraft_steps(const std::vector<int>& lengths, int radix, const Value& earlier_steps) {
  const std::vector<int> order = by_rising_length(lengths);
  Rational used;
  return stream(earlier_steps.size() + order.size(), [&](std::size_t step) {
    if (step < earlier_steps.size()) return earlier_steps.at(step);
    const int symbol = order[step - earlier_steps.size()];
    used = used + Rational(1, power(radix, lengths[symbol]));
    return Value::object({{"kind", "kraft"}, {"symbol", symbol}, {"used", used}});
  });
}

Value construction_value(const Source& words, const BuiltCode& code, const BuildOptions& options) {
  const int radix = options.huffman.radix;
  // The steps refer to the tree that they build, which is not the code's if its words were replaced.
  const std::string_view step_tree = code.replaced ? "stepTree" : "tree";
  Value result = Value::object();
  if (const auto* run = std::get_if<HuffmanRun>(&code.construction)) {
    if (options.detail) {
      result.set({{step_tree, tree_value(run->tree, run->weights, words.total)},
                  {"steps", merge_steps(*run)},
                  {"mergeOrder", merge_order(*run)}});
    }
    result.set("unusedLeaves", unused_leaves(run->leaves, radix));
  } else if (options.detail) {
    const Codewords& built = code.replaced ? *code.replaced : code.codewords;
    result.set("steps", construction_steps(words, code.construction, built, radix));
    if (const auto* cuts = std::get_if<ShannonFanoRun>(&code.construction)) result.set("order", cuts->order);
    result.set(step_tree, weighted_tree_value(words, built));
  }
  if (options.detail && code.replaced) result.set("tree", weighted_tree_value(words, code.codewords));
  return result;
}

}  // namespace codetree
