// Huffman's and Fano's codes. Each is judged by its definition, never against one model answer.
#include <algorithm>

#include "analysis/tied_codes.hpp"
#include "analysis/verdicts.hpp"
#include "analysis/weighted_tree.hpp"
#include "codes/figures.hpp"
#include "codes/huffman.hpp"
#include "homework/draws/laws.hpp"
#include "homework/draws/trees.hpp"
#include "homework/kinds/parameters.hpp"
#include "homework/tasks/code_tasks.hpp"
#include "homework/tasks/families.hpp"
#include "values/codes.hpp"

namespace codetree {
namespace {

constexpr Parameter optimal_credit{
    .name = "optimalCredit", .kind = &kinds::probability, .role = Role::marking, .fallback = R"("50%")"};

// Two letters make so few sources that none can be spared.
bool outdoes_fano(const Options& question) {
  if (question.radix() != 2 || question["source"].size() == 2) return true;
  const Source blocks = CodeRequest(question).words;
  const std::vector<Rational> lengths = shannon_fano_mean_lengths(blocks);
  return lengths.empty() || lengths[0] > best_mean_length(blocks, 2);
}

// Below seven symbols, few shapes of tree outdo Fano.
bool takes_huffman(const Options& question) {
  return question["symbols"].size() < 7 || outdoes_fano(question);
}

// Above radix 2, the usual size leaves a leaf unused, so that merging D trees from the start goes wrong.
void fill_tree_source(Draft& draft) {
  const int radix = draft.options().radix();
  const int block_length = parameters::block_length.integer(draft.options());
  if (draft.is_open("source") && block_length > 1) {
    const int letters = draft.size(parameters::source, block_length == 2 ? 3 : 2);
    const auto draw = [letters](Draft& attempt) {
      attempt.set("source", law_of_parts(skewed_parts(attempt.random(), letters, 100, 100 / letters + 5, 85),
                                         Lettering::small));
    };
    draft.draw_until(draw, outdoes_fano);
  } else if (draft.is_open("source")) {
    const int usual = radix == 2 ? 8 : radix == 3 ? 10 : std::min(2 + 3 * (radix - 1), 26);
    draft.set("source",
              law_of_parts(weights_for_a_tree(draft.random(), draft.size(parameters::source, usual), radix)));
  }
  name_request(draft);
}

Solution solve_huffman(const Options& question) {
  const CodeRequest request(question);
  const HuffmanRun run = huffman(
      request.words, {.radix = request.signs.radix(), .zero = read_build_options(question).huffman.zero});
  Notes steps;
  if (request.block_length > 1) {
    Value probabilities = Value::array();
    for (std::size_t block = 0; block < request.words.size(); ++block)
      probabilities.push(request.words.probability(block));
    steps.push_back({"step-blocks"_code,
                     {{"blocks", request.words.symbols}, {"probabilities", std::move(probabilities)}}});
  }
  if (const int unused = unused_leaves(run.leaves, request.signs.radix()); unused > 0 && run.leaves > 1) {
    steps.push_back(
        {"step-unused-leaves"_code, {{"unused", unused}, {"merged", request.signs.radix() - unused}}});
  }
  const WeightedTree named(request.words, run.codewords, request.signs);
  for (int merged = run.leaves; merged < run.tree.size(); ++merged) {
    int node = named.tree.root;
    for (const int digit : run.tree.letters(merged)) node = named.tree.child(node, digit);
    const std::vector<int> children = named.tree.children(node);
    steps.push_back({"step-merge"_code,
                     {{"parts", named.names(children)},
                      {"weights", named.probabilities(children)},
                      {"sum", named.probability(node)}}});
  }
  return code_solution(request, run.codewords, std::move(steps));
}

// `by_merges` is for one who ran Huffman's algorithm, to whom the first wrong merge says most.
Judgement judge_optimality(const CodeRequest& request, const TypedCode& code, bool by_merges) {
  if (auto refusal = refuse_if_not_prefix(request.words.symbols, code)) return *refusal;
  const auto improvement = find_improvement(request.words, code.codewords, code.signs);
  if (!improvement) return correct();

  const Rational length = mean_length(request.words, lengths_of(code.codewords)) / request.block_length;
  const Rational best = best_mean_length(request.words, request.signs.radix()) / request.block_length;
  const Message gap("mean-length-gap"_code, {{"length", length}, {"gap", length - best}});
  const Message merge = find_wrong_merge(request.words, code.codewords, code.signs).value_or(*improvement);
  const bool lacks_unused = merge.code == "missing-unused-leaves"_code;
  // "Better lengths" would give the answer away.
  const bool tells_merge = by_merges || lacks_unused || improvement->code == "improve-lengths"_code;
  return wrong({tells_merge ? merge : *improvement, gap}, "not-optimal"_code)
      .of_kind(lacks_unused ? "kind-unused-leaves"_code : "kind-shorter-code"_code);
}

Judgement check_optimal(const Options& question, const Value& answer) {
  const CodeRequest request(question);
  return judge_optimality(request, request.read_answer(answer), false);
}

Judgement check_huffman(const Options& question, const Value& answer) {
  const CodeRequest request(question);
  const TypedCode code = request.read_answer(answer);
  Judgement judgement = judge_optimality(request, code, true);
  const auto merge =
      judgement.score == 1 ? find_wrong_merge(request.words, code.codewords, code.signs) : std::nullopt;
  if (!merge) return judgement;
  return {read_probability(optimal_credit.in(question), optimal_credit.name),
          "optimal-not-huffman"_code,
          {*merge},
          {"kind-merge"_code}};
}

CodeRequest binary_request(const Options& question) {
  if (question.radix() != 2) fail("binary-only"_code, {{"what", "Shannon-Fano"}});
  return CodeRequest(question);
}

Solution solve_shannon_fano(const Options& question) {
  const CodeRequest request = binary_request(question);
  const Value method = Value::object({{"method", "shannon-fano"}, {"zeroBranch", question["zeroBranch"]}});
  const Codewords codewords = model_code(Options(method), request);
  const WeightedTree named(request.words, codewords, request.signs);
  Notes steps{{"step-sort"_code, {{"symbols", Value::list(request.words.by_falling_weight(), [&](int symbol) {
                                     return request.words.symbols[symbol];
                                   })}}}};
  for (const int node : named.tree.preorder()) {
    const std::vector<int> halves = named.tree.children(node);
    if (halves.size() == 2)
      steps.push_back({"step-cut"_code,
                       {{"first", named.name(halves[0])},
                        {"second", named.name(halves[1])},
                        {"sums", named.probabilities(halves)}}});
  }
  return code_solution(request, codewords, std::move(steps));
}

Judgement check_shannon_fano(const Options& question, const Value& answer) {
  const CodeRequest request = binary_request(question);
  const TypedCode code = request.read_answer(answer);
  if (auto refusal = refuse_if_not_prefix(request.words.symbols, code)) return *refusal;
  const auto cut = find_wrong_cut(request.words, code.codewords, code.signs);
  if (!cut) return correct();
  return wrong({*cut}, "not-shannon-fano"_code)
      .of_kind(cut->code == "unsorted-cut"_code ? "kind-unsorted"_code : "kind-cut"_code);
}

// The convention decides how solutions are written, and never a mark.
Notes labelling_rules(const Options& question) {
  if (!question.has("zeroBranch")) return {};
  return {parameters::zero_branch.choice<ZeroBranch>(question) == ZeroBranch::heavier
              ? "rule-zero-heavier"_code
              : "rule-zero-lighter"_code};
}

}  // namespace

Tasks tree_codes_tasks() {
  using namespace parameters;
  const AnswerField merged{"codewords", "merged-codewords", echo_requested_code, labelling_rules};
  return {{.name = "huffman",
           .parameters = {source, radix, block_length, optimal_credit, zero_branch},
           .answer = {merged},
           .fill = fill_tree_source,
           .solve = solve_huffman,
           .check = check_huffman,
           .offers_code = true,
           .suits = takes_huffman},
          {.name = "optimal-code",
           .parameters = {source, radix, block_length, zero_branch},
           .answer = {merged},
           .fill = fill_tree_source,
           .solve = solve_huffman,
           .check = check_optimal,
           .offers_code = true,
           .suits = takes_huffman},
          {.name = "shannon-fano",
           .parameters = {source, radix, zero_branch},
           .answer = {{"codewords", "codewords", echo_requested_code, labelling_rules}},
           .fill = fill_tree_source,
           .solve = solve_shannon_fano,
           .check = check_shannon_fano,
           .offers_code = true,
           .suits = takes_huffman}};
}

}  // namespace codetree
