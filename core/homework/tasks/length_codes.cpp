// Codes whose lengths come first: Shannon's, Shannon-Fano-Elias, and Kraft's construction.
#include <algorithm>
#include <map>
#include <set>

#include "codes/kraft.hpp"
#include "codes/shannon.hpp"
#include "homework/answers/typing.hpp"
#include "homework/draws/laws.hpp"
#include "homework/draws/trees.hpp"
#include "homework/kinds/parameters.hpp"
#include "homework/tasks/code_tasks.hpp"
#include "homework/tasks/families.hpp"
#include "values/codes.hpp"

namespace codetree {
namespace {

constexpr std::string_view shannon_readings[] = {"lengths", "cumulative"};

constexpr Parameter accept{
    .name = "accept", .kind = &kinds::choice, .fallback = R"("lengths")", .choices = shannon_readings};

constexpr Parameter given_lengths{
    .name = "lengths", .kind = &kinds::lengths, .role = Role::data, .size = {"symbols", 3, 40}};

// The order is not already falling, and the lengths leave room, so that no other method gives the same code.
void fill_unsorted_source(Draft& draft) {
  const int radix = draft.options().radix();
  if (draft.is_open("source")) {
    constexpr int most_draws = 40;
    const int count = draft.size(parameters::source, 6);
    std::vector<int> parts;
    for (int draw = 0; draw < most_draws; ++draw) {
      parts = random_parts(draft.random(), count, count > 12 ? 100 : 50);
      const Source source = make_source(std::vector<BigInt>(parts.begin(), parts.end()));
      if (!std::is_sorted(parts.rbegin(), parts.rend()) &&
          kraft_sum(shannon_lengths(source, radix), radix) < Rational(7, 8))
        break;
    }
    draft.set("source", law_of_parts(parts));
  }
  name_request(draft);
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
  const TypedCode code = request.read_answer(answer);
  const Codewords& codewords = code.codewords;
  if (auto refusal = refuse_if_not_prefix(source.symbols, code)) return *refusal;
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
      return wrong({{"wrong-cumulative-word"_code, {{"symbol", source.symbols[symbol]}}}})
          .of_kind("kind-words"_code);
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
  const TypedCode code = request.read_answer(answer);
  const Codewords& codewords = code.codewords;
  const Codewords model = shannon_fano_elias_code(request.words, request.signs.radix());
  if (auto refusal =
          refuse_wrong_length(request.words.symbols, codewords, lengths_of(model), "wrong-elias-length"_code))
    return *refusal;
  for (const int symbol : request.words.support()) {
    if (codewords[symbol] != model[symbol])
      return wrong({{"wrong-midpoint-word"_code, {{"symbol", request.words.symbols[symbol]}}}})
          .of_kind("kind-words"_code);
  }
  return refuse_if_not_prefix(request.words.symbols, code).value_or(correct());
}

// One in five is impossible, and only just: a full tree with one word too short, and perhaps another longer.
void fill_given_lengths(Draft& draft) {
  const int radix = draft.options().radix();
  if (draft.is_open("lengths")) {
    Random& random = draft.random();
    const int count = std::max(radix + 1, draft.size(given_lengths, radix + 5));
    const bool possible = random.below(5) != 0;
    std::vector<int> lengths =
        random_lengths(random, count, radix, static_cast<int>(ceil_log(radix, count)) + 2);
    // The shortest word stays, or all might end the same length.
    if (random.below(2) == 0) ++lengths[1 + random.below(lengths.size() - 1)];
    for (auto length = lengths.rbegin(); !possible && kraft_sum(lengths, radix) <= 1;) {
      *length = std::max(1, *length - 1);
      if (++length == lengths.rend()) length = lengths.rbegin();
    }
    random.shuffle(lengths);
    draft.set("lengths", lengths);
  }
  draft.set("radix", radix);
  draft.set("symbols", generated_symbols(draft["lengths"].size()));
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

Message echo_code_of_lengths(const Options& question, const Value& typed) {
  if (says_impossible(Value::object({{"codewords", typed}}))) return "read-none"_code;
  const Symbols symbols = generated_symbols(question["lengths"].size());
  return echo_code(symbols, read_whole_code(typed, symbols, question.radix()));
}

Judgement check_lengths(const Options& question, const Value& answer) {
  const std::vector<int> lengths = read_lengths(question["lengths"]);
  const Rational sum = kraft_sum(lengths, question.radix());
  if (says_impossible(answer)) return sum > 1 ? correct() : wrong({{"kraft-holds"_code, {{"sum", sum}}}});
  const Symbols symbols = generated_symbols(lengths.size());
  const TypedCode code = read_whole_code(answer["codewords"], symbols, question.radix());
  if (auto refusal = refuse_if_not_prefix(symbols, code)) return *refusal;
  const auto refusal = refuse_wrong_length(symbols, code.codewords, lengths, "wrong-length"_code);
  return refusal ? plainly_wrong(refusal->feedback[0], refusal->verdict) : correct();
}

}  // namespace

Tasks length_codes_tasks() {
  using namespace parameters;
  const AnswerField words{"codewords", "codewords", echo_requested_code};
  return {{.name = "shannon",
           .parameters = {source, radix, accept},
           .answer = {words},
           .fill = fill_unsorted_source,
           .solve = solve_shannon,
           .check = check_shannon,
           .offers_code = true},
          {.name = "shannon-fano-elias",
           .parameters = {source, radix},
           .answer = {words},
           .fill = fill_unsorted_source,
           .solve = solve_elias,
           .check = check_elias,
           .offers_code = true},
          {.name = "code-from-lengths",
           .parameters = {given_lengths, radix},
           .answer = {{"codewords", "codewords", echo_code_of_lengths}, {"impossible", "none"}},
           .fill = fill_given_lengths,
           .solve = solve_lengths,
           .check = check_lengths}};
}

}  // namespace codetree
