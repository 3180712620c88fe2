// Tasks that ask for a code. Each is judged by its definition, never against one model answer.
#include <map>
#include <set>

#include "analysis/verdicts.hpp"
#include "analysis/weighted_tree.hpp"
#include "codes/figures.hpp"
#include "codes/huffman.hpp"
#include "codes/kraft.hpp"
#include "codes/shannon.hpp"
#include "codes/shannon_fano.hpp"
#include "homework/answers/answers.hpp"
#include "homework/format1/fills.hpp"
#include "homework/kinds/parameters.hpp"
#include "homework/subjects/own_code.hpp"
#include "homework/tasks/families.hpp"
#include "values/codes.hpp"

namespace codetree {
namespace {

constexpr Parameter optimal_credit{
    .name = "optimalCredit", .kind = &kinds::probability, .role = Role::marking, .fallback = R"("50%")"};
constexpr std::string_view shannon_readings[] = {"lengths", "cumulative"};
constexpr Parameter accept{
    .name = "accept", .kind = &kinds::choice, .fallback = R"("lengths")", .choices = shannon_readings};
constexpr Parameter given_lengths{
    .name = "lengths", .kind = &kinds::lengths, .role = Role::data, .size = {"symbols", 3, 40}};

Value codewords_answer(const Codewords& codewords) {
  return Value::object({{"codewords", Value::list(codewords, [](const std::string& word) {
                           return word.empty() ? Value() : Value(word);
                         })}});
}

Solution code_solution(const CodeRequest& request, const Codewords& codewords, Notes steps) {
  steps.push_back({"step-read-code"_code,
                   {{"length", mean_length(request.words, lengths_of(codewords)) / request.block_length}}});
  return {codewords_answer(codewords), std::move(steps)};
}

std::optional<Judgement> refuse_if_not_prefix(const Symbols& symbols, const Codewords& codewords,
                                              const Signs& signs) {
  std::vector<int> ends;
  const CodeTree tree = tree_of(codewords, &ends);
  const auto pair = find_prefix_pair(tree, ends);
  return pair ? std::optional(wrong({prefix_fault(symbols, codewords, signs, *pair)}, "not-prefix-free"_code))
              : std::nullopt;
}

std::optional<Judgement> refuse_wrong_length(const Symbols& symbols, const Codewords& codewords,
                                             const std::vector<int>& lengths, MessageCode rule) {
  for (std::size_t symbol = 0; symbol < lengths.size(); ++symbol) {
    if (lengths[symbol] == 0 || std::ssize(codewords[symbol]) == lengths[symbol]) continue;
    return wrong({{rule, {{"symbol", symbols[symbol]}, {"length", codewords[symbol].size()}}}},
                 "wrong-lengths"_code);
  }
  return std::nullopt;
}

Solution solve_huffman(const Options& question) {
  const CodeRequest request(question);
  const HuffmanRun run = huffman(request.words, {.radix = request.signs.radix()});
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

Judgement check_optimal(const Options& question, const Value& answer) {
  const CodeRequest request(question);
  const Codewords codewords = request.read_answer(answer);
  if (auto refusal = refuse_if_not_prefix(request.words.symbols, codewords, request.signs)) return *refusal;
  const auto improvement = find_improvement(request.words, codewords, request.signs);
  if (!improvement) return correct();

  const Rational length = mean_length(request.words, lengths_of(codewords)) / request.block_length;
  const Rational best =
      mean_length(request.words,
                  lengths_of(huffman(request.words, {.radix = request.signs.radix()}).codewords)) /
      request.block_length;
  const Message gap("mean-length-gap"_code, {{"length", length}, {"gap", length - best}});
  const Message merge = find_wrong_merge(request.words, codewords, request.signs).value_or(*improvement);
  // "Better lengths" would give the answer away, and a first wrong merge says more to one who ran Huffman.
  const bool tells_merge = question["task"].text() == "huffman" ||
                           merge.code == "missing-unused-leaves"_code ||
                           improvement->code == "improve-lengths"_code;
  return wrong({tells_merge ? merge : *improvement, gap}, "not-optimal"_code);
}

Judgement check_huffman(const Options& question, const Value& answer) {
  Judgement judgement = check_optimal(question, answer);
  if (judgement.score != 1) return judgement;
  const CodeRequest request(question);
  const auto merge = find_wrong_merge(request.words, request.read_answer(answer), request.signs);
  if (!merge) return judgement;
  return {read_probability(optimal_credit.in(question), optimal_credit.name),
          "optimal-not-huffman"_code,
          {*merge}};
}

CodeRequest binary_request(const Options& question) {
  if (question.radix() != 2) fail("binary-only"_code, {{"what", "Shannon-Fano"}});
  return CodeRequest(question);
}

Solution solve_shannon_fano(const Options& question) {
  const CodeRequest request = binary_request(question);
  const Codewords codewords = shannon_fano(request.words).codewords;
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
  const Codewords codewords = request.read_answer(answer);
  if (auto refusal = refuse_if_not_prefix(request.words.symbols, codewords, request.signs)) return *refusal;
  const auto cut = find_wrong_cut(request.words, codewords, request.signs);
  return cut ? wrong({*cut}, "not-shannon-fano"_code) : correct();
}

Solution solve_by_expansion(const CodeRequest& request, const Codewords& codewords,
                            const std::vector<int>& order, bool midpoints) {
  Notes steps;
  Rational before;
  for (const int symbol : order) {
    const Rational probability = request.words.probability(symbol);
    steps.push_back({midpoints ? "step-midpoint"_code : "step-cumulative"_code,
                     {{"symbol", request.words.symbols[symbol]},
                      {"probability", probability},
                      {"length", codewords[symbol].size()},
                      {"point", midpoints ? before + probability / 2 : before},
                      {"codeword", codewords[symbol]}}});
    before = before + probability;
  }
  return code_solution(request, codewords, std::move(steps));
}

// Courses differ on whether Shannon's code is its lengths or its words.
bool asks_for_cumulative_words(const Options& question) { return accept.choice<int>(question) == 1; }

Solution solve_shannon(const Options& question) {
  asks_for_cumulative_words(question);
  const CodeRequest request(question);
  return solve_by_expansion(request, shannon_code(request.words, request.signs.radix()),
                            request.words.by_falling_weight(), false);
}

Judgement check_shannon(const Options& question, const Value& answer) {
  const CodeRequest request(question);
  const Source& source = request.words;
  const Codewords codewords = request.read_answer(answer);
  if (auto refusal = refuse_if_not_prefix(source.symbols, codewords, request.signs)) return *refusal;
  const Codewords model = shannon_code(source, request.signs.radix());
  if (auto refusal =
          refuse_wrong_length(source.symbols, codewords, lengths_of(model), "wrong-shannon-length"_code))
    return *refusal;
  if (!asks_for_cumulative_words(question)) return correct();

  // Equally probable symbols may come in any order, and so share out their words freely.
  std::map<BigInt, std::set<std::string>> words_by_weight;
  for (const int symbol : source.support()) words_by_weight[source.weights[symbol]].insert(model[symbol]);
  for (const int symbol : source.by_falling_weight()) {
    if (!words_by_weight[source.weights[symbol]].contains(codewords[symbol]))
      return wrong({{"wrong-cumulative-word"_code, {{"symbol", source.symbols[symbol]}}}});
  }
  return correct();
}

Solution solve_elias(const Options& question) {
  const CodeRequest request(question);
  return solve_by_expansion(request, shannon_fano_elias_code(request.words, request.signs.radix()),
                            request.words.support(), true);
}

Judgement check_elias(const Options& question, const Value& answer) {
  const CodeRequest request(question);
  const Codewords codewords = request.read_answer(answer);
  const Codewords model = shannon_fano_elias_code(request.words, request.signs.radix());
  if (auto refusal =
          refuse_wrong_length(request.words.symbols, codewords, lengths_of(model), "wrong-elias-length"_code))
    return *refusal;
  for (const int symbol : request.words.support()) {
    if (codewords[symbol] != model[symbol])
      return wrong({{"wrong-midpoint-word"_code, {{"symbol", request.words.symbols[symbol]}}}});
  }
  return refuse_if_not_prefix(request.words.symbols, codewords, request.signs).value_or(correct());
}

Solution solve_lengths(const Options& question) {
  const std::vector<int> lengths = read_lengths(question["lengths"]);
  const Rational sum = kraft_sum(lengths, question.radix());
  if (sum > 1) return {Value::object({{"impossible", true}}), {{"kraft-exceeded"_code, {{"sum", sum}}}}};
  const Codewords codewords = kraft_code(lengths, question.radix());
  Notes steps{{"kraft-holds"_code, {{"sum", sum}}}};
  for (const int symbol : by_rising_length(lengths)) {
    steps.push_back({"step-smallest-free"_code,
                     {{"symbol", generated_symbol(symbol)},
                      {"length", lengths[symbol]},
                      {"codeword", codewords[symbol]}}});
  }
  return {codewords_answer(codewords), std::move(steps)};
}

Judgement check_lengths(const Options& question, const Value& answer) {
  const std::vector<int> lengths = read_lengths(question["lengths"]);
  const Signs signs(question.radix());
  const Rational sum = kraft_sum(lengths, signs.radix());
  if (says_impossible(answer)) return sum > 1 ? correct() : wrong({{"kraft-holds"_code, {{"sum", sum}}}});
  const Symbols symbols = generated_symbols(lengths.size());
  const Codewords codewords = read_answer_codewords(answer, symbols, signs);
  if (auto refusal = refuse_if_not_prefix(symbols, codewords, signs)) return *refusal;
  return refuse_wrong_length(symbols, codewords, lengths, "wrong-length"_code).value_or(correct());
}

}  // namespace

Tasks build_code_tasks() {
  using namespace parameters;
  return {{.name = "huffman",
           .parameters = {source, radix, block_length, optimal_credit},
           .answer = {{"codewords", "merged-codewords"}},
           .fill = format1::fill_code_request,
           .solve = solve_huffman,
           .check = check_huffman,
           .offers_code = true},
          {.name = "optimal-code",
           .parameters = {source, radix, block_length},
           .answer = {{"codewords", "merged-codewords"}},
           .fill = format1::fill_code_request,
           .solve = solve_huffman,
           .check = check_optimal,
           .offers_code = true},
          {.name = "shannon-fano",
           .parameters = {source, radix},
           .answer = {{"codewords", "codewords"}},
           .fill = format1::fill_code_request,
           .solve = solve_shannon_fano,
           .check = check_shannon_fano,
           .offers_code = true},
          {.name = "shannon",
           .parameters = {source, radix, accept},
           .answer = {{"codewords", "codewords"}},
           .fill = format1::fill_code_request,
           .solve = solve_shannon,
           .check = check_shannon,
           .offers_code = true},
          {.name = "shannon-fano-elias",
           .parameters = {source, radix},
           .answer = {{"codewords", "codewords"}},
           .fill = format1::fill_code_request,
           .solve = solve_elias,
           .check = check_elias,
           .offers_code = true},
          {.name = "code-from-lengths",
           .parameters = {given_lengths, radix},
           .answer = {{"codewords", "codewords"}, {"impossible", "none"}},
           .fill = format1::fill_lengths,
           .solve = solve_lengths,
           .check = check_lengths}};
}

}  // namespace codetree
