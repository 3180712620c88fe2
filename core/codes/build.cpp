#include "codes/build.hpp"

#include <algorithm>

#include "base/limits.hpp"
#include "codes/kraft.hpp"
#include "codes/package_merge.hpp"
#include "codes/shannon.hpp"
#include "codes/steps.hpp"

namespace codetree {
namespace {

BuiltCode build_length_limited(const Source& words, int max_length, bool detail) {
  const PackageMergeRun run = package_merge(words, max_length);
  BuiltCode code{kraft_code(run.lengths, 2), {{"length-limited"_code, {{"maxLength", max_length}}}}};
  if (detail) code.detail.set("steps", kraft_steps(run.lengths, 2, package_steps(run)));
  return code;
}

BuiltCode build_huffman(const Source& words, const BuildOptions& options) {
  HuffmanRun run = huffman(words, options.huffman);
  const auto too_long = [&](const std::string& word) { return std::ssize(word) > *options.max_length; };
  if (options.max_length && std::any_of(run.codewords.begin(), run.codewords.end(), too_long)) {
    return build_length_limited(words, *options.max_length, options.detail);
  }
  BuiltCode code{std::move(run.codewords)};
  if (options.detail) {
    code.detail.set(
        {{options.canonical ? "stepTree" : "tree", tree_value(run.tree, run.weights, words.total)},
         {"steps", merge_steps(run)},
         {"mergeOrder", merge_order(run)}});
  }
  code.detail.set("unusedLeaves", unused_leaves(run.leaves, options.huffman.radix));
  return code;
}

BuiltCode build_by_method(const Source& words, const BuildOptions& options) {
  const int radix = options.huffman.radix;
  BuiltCode code;
  const auto record = [&](auto make_steps) {
    if (options.detail) code.detail.set("steps", make_steps());
  };
  switch (options.method) {
    case Method::huffman:
      return build_huffman(words, options);
    case Method::shannon_fano: {
      if (radix != 2) fail("binary-only"_code, {{"what", "Shannon-Fano"}});
      const ShannonFanoRun run = shannon_fano(words, options.cut);
      code.codewords = run.codewords;
      record([&] { return cut_steps(words, run); });
      if (options.detail) code.detail.set("order", run.order);
      break;
    }
    case Method::shannon:
      if (options.shannon_words == ShannonWords::kraft) {
        code.codewords = kraft_code(shannon_lengths(words, radix), radix);
        record([&] { return kraft_steps(lengths_of(code.codewords), radix); });
      } else {
        code.codewords = shannon_code(words, radix);
        record([&] { return expansion_steps(words, words.by_falling_weight(), false); });
      }
      break;
    case Method::shannon_fano_elias:
      code.codewords = shannon_fano_elias_code(words, radix);
      record([&] { return expansion_steps(words, words.support(), true); });
      break;
    case Method::fixed:
      code.codewords = fixed_length_code(words, radix);
      record([&] { return counting_steps(words); });
      break;
  }
  return code;
}

}  // namespace

BuildOptions read_build_options(const Options& options) {
  BuildOptions build{.method = options.choice<Method>(
                         "method", {"huffman", "shannon-fano", "shannon", "shannon-fano-elias", "fixed"}),
                     .huffman = {.radix = options.radix(),
                                 .ties = options.choice<TiePolicy>("ties", {"min-variance", "max-variance"}),
                                 .zero = options.choice<ZeroBranch>("zeroBranch", {"heavier", "lighter"})},
                     .cut = options.choice<CutPolicy>("cut", {"earlier", "later"}),
                     .shannon_words = options.choice<ShannonWords>("shannonWords", {"cumulative", "kraft"}),
                     .canonical = options.flag("canonical", false),
                     .block_length = options.integer("blockLength", 1, 1),
                     .detail = options.flag("detail", true)};
  build.huffman.record_ties = build.detail;
  if (options.has("maxLength")) {
    build.max_length = options.integer("maxLength", 1, 1);
    if (build.method != Method::huffman || build.huffman.radix != 2) fail("max-length-needs-huffman"_code);
  }
  if (options.has("choices")) {
    for (const Value& choice : read_list(options["choices"], "choices")) {
      std::vector<int>& nodes = build.huffman.choices[read_integer(choice["step"], "choices.step", 1) - 1];
      nodes.clear();
      for (const Value& node : read_list(choice["nodes"], "choices.nodes"))
        nodes.push_back(read_integer(node, "choices.nodes", 0));
    }
  }
  return build;
}

BuiltCode build_code(const Source& words, const BuildOptions& options) {
  if (options.detail) limits::tree_nodes.check(2 * words.size() - 1);
  BuiltCode code = build_by_method(words, options);
  const auto weighted_tree = [&] {
    std::vector<int> ends;
    const CodeTree tree = tree_of(code.codewords, &ends);
    return tree_value(tree, node_weights(tree, ends, words.weights), words.total);
  };
  if (options.canonical) {
    if (options.detail && code.detail["stepTree"].is_null()) code.detail.set("stepTree", weighted_tree());
    code.codewords = kraft_code(lengths_of(code.codewords), options.huffman.radix);
  }
  if (options.detail && code.detail["tree"].is_null()) code.detail.set("tree", weighted_tree());
  return code;
}

}  // namespace codetree
