// Tasks about the class of a given code.
#include "analysis/classes.hpp"
#include "analysis/verdicts.hpp"
#include "codes/readings.hpp"
#include "homework/answers/claims.hpp"
#include "homework/answers/code_reading.hpp"
#include "homework/answers/credit.hpp"
#include "homework/answers/keys.hpp"
#include "homework/answers/long_answers.hpp"
#include "homework/answers/typing.hpp"
#include "homework/draws/puzzling_codes.hpp"
#include "homework/draws/trees.hpp"
#include "homework/kinds/parameters.hpp"
#include "homework/tasks/dangling_sets.hpp"
#include "homework/tasks/families.hpp"

namespace codetree {
namespace {

constexpr Parameter inspected_code = parameters::codewords.with_size(4, 8);

constexpr Parameter longest_answer{
    .name = "maxDigits", .kind = &kinds::integer, .minimum = 1, .since_format_2 = true};

// In percent. The rest are ambiguous.
struct Odds {
  std::size_t singular = 0;
  std::size_t prefix_free = 0;
  std::size_t only_decodable = 0;
};

void fill_inspected_code(Draft& draft, const Odds& odds) {
  if (draft.is_open("codewords")) {
    Random& random = draft.random();
    const int radix = draft.options().integer("radix", 2, 2, 4);
    const int count = draft["symbols"].is_array() ? read_integer(draft["symbols"].size(), "symbols", 4, 8)
                                                  : draft.size(inspected_code, radix + 3);
    const std::size_t lot = random.below(100);
    const bool is_plain = lot < odds.singular + odds.prefix_free;
    // The spare word keeps a prefix code's Kraft sum from telling.
    Codewords words = is_plain ? random_prefix_code(random, count + 1, radix)
                               : puzzling_code(random, count, radix,
                                               lot < odds.singular + odds.prefix_free + odds.only_decodable);
    words.resize(count);
    if (lot < odds.singular) {
      words[0] = words[1];
      random.shuffle(words);
    }
    draft.set("codewords", words);
    draft.set("radix", radix);
  }
  name_codewords(draft);
}

void fill_classified(Draft& draft) { fill_inspected_code(draft, {22, 24, 28}); }
void fill_tested(Draft& draft) { fill_inspected_code(draft, {.only_decodable = 50}); }

// Any long enough run of codewords is ambiguous somewhere, so a drawn question bounds the answer.
void fill_ambiguous(Draft& draft) {
  if (draft.is_open("codewords")) draft.set_default(longest_answer.name, 20);
  const auto draw = [](Draft& attempt) {
    fill_inspected_code(attempt, {.only_decodable = 15});
    if (!attempt.has(longest_answer.name)) return;
    const auto shortest = shortest_ambiguity(given_code(attempt.options()).codewords);
    if (shortest && std::ssize(shortest->digits) > longest_answer.integer(attempt.options()))
      fail("no-string-so-short"_code,
           {{"count", shortest->digits.size()}, {"parameter", longest_answer.name}});
  };
  draft.draw_until(draw, [](const Options&) { return true; });
}

Message two_readings(const GivenCode& code, const Ambiguity& ambiguity) {
  Symbols spelled;
  for (const std::vector<int>& parse : ambiguity.parses) {
    spelled.emplace_back();
    for (const int word : parse) spelled.back() += (spelled.back().empty() ? "" : "·") + code.symbols[word];
  }
  return {"has-two-readings"_code,
          {{"digits", code.signs.write(ambiguity.digits)}, {"first", spelled[0]}, {"second", spelled[1]}}};
}

std::vector<Claim> class_claims(const Options& question) {
  const GivenCode code = given_code(question);
  const CodeClasses classes = classify(code.codewords, code.signs.radix());
  const auto fault = [&code](std::pair<int, int> pair) {
    return prefix_fault(code.symbols, code.codewords, code.signs, pair);
  };
  const Message decodable = classes.prefix_free() ? "decodable-as-prefix"_code : "decodable-by-test"_code;
  return {{"nonSingular", classes.non_singular(),
           classes.equal_words ? fault(*classes.equal_words) : "all-words-differ"_code},
          {"uniquelyDecodable", classes.uniquely_decodable(),
           classes.ambiguity ? two_readings(code, *classes.ambiguity) : decodable},
          {"prefixFree", classes.prefix_free(),
           classes.prefix_pair ? fault(*classes.prefix_pair) : "no-word-starts-another"_code}};
}

Solution solve_classify(const Options& question) { return solve_claims(class_claims(question)); }

Judgement check_classify(const Options& question, const Value& answer) {
  return judge_claims(class_claims(question), question, answer);
}

Notes dangling_steps(const GivenCode& code) {
  Notes steps;
  for (const std::vector<Dangling>& set : dangling_sets(code.codewords).sets) {
    steps.push_back(
        {set.empty() ? "step-empty-set"_code : "step-dangling-set"_code,
         {{"number", steps.size() + 1}, {"suffixes", Value::list(set, [&code](const Dangling& each) {
                                           return code.signs.write(each.suffix);
                                         })}}});
  }
  const auto ambiguity = classify(code.codewords, code.signs.radix()).ambiguity;
  steps.push_back(ambiguity ? two_readings(code, *ambiguity) : "decodable-by-test"_code);
  return steps;
}

Solution solve_ambiguous(const Options& question) {
  const GivenCode code = given_code(question);
  const auto ambiguity = classify(code.codewords, code.signs.radix()).ambiguity;
  return {ambiguity ? Value::object({{"digits", code.signs.write(ambiguity->digits)}})
                    : Value::object({{"impossible", true}}),
          dangling_steps(code)};
}

std::string read_bounded_digits(const Options& question, const Value& typed, const Signs& signs) {
  std::string digits = read_typed_digits(typed, signs);
  if (question.has(longest_answer.name) && std::ssize(digits) > longest_answer.integer(question))
    fail("string-too-long"_code, {{"count", digits.size()}, {"maximum", question[longest_answer.name]}});
  return digits;
}

Message echo_ambiguous(const Options& question, const Value& typed) {
  if (says_impossible(Value::object({{"digits", typed}}))) return "read-none"_code;
  const Signs signs = given_code(question).signs;
  return echo_digits(signs, signs.write(read_bounded_digits(question, typed, signs)));
}

Judgement check_ambiguous(const Options& question, const Value& answer) {
  const GivenCode code = given_code(question);
  if (says_impossible(answer))
    return classify(code.codewords, code.signs.radix()).ambiguity ? wrong({"ambiguity-exists"_code})
                                                                  : correct();
  const std::string digits = read_bounded_digits(question, answer_field(answer, "digits"), code.signs);
  if (digits.empty()) fail("no-answer"_code);
  const Readings readings(code.codewords, digits);
  if (readings.count() > 1) return correct();
  if (readings.count() == 0)
    return plainly_wrong({"no-reading"_code, {{"position", readings.readable() + 1}}});
  return plainly_wrong(
      {"one-reading"_code,
       {{"reading", Value::list(readings.nth(0), [&](int word) { return code.symbols[word]; })}}});
}

Solution solve_sets(const Options& question) {
  const GivenCode code = given_code(question);
  return {
      Value::object({{"sets", written_sets(as_typed_sets(dangling_sets(code.codewords)), code.signs, "\n")}}),
      dangling_steps(code)};
}

Message echo_sets(const Options& question, const Value& typed) {
  const GivenCode code = given_code(question);
  return {"read-as"_code,
          {{"text", written_sets(read_typed_sets(typed, code.codewords, code.signs), code.signs, " ")}}};
}

Judgement check_sets(const Options& question, const Value& answer) {
  const GivenCode code = given_code(question);
  const Value& typed = answer["sets"].is_array() ? answer["sets"] : answer_field(answer, "sets");
  return judge_sets(code, read_typed_sets(typed, code.codewords, code.signs), question);
}

}  // namespace

Tasks inspect_code_tasks() {
  using namespace parameters;
  return {
      {.name = "classify",
       .parameters = {inspected_code, symbols, radix, claim_credit},
       .answer = {claim_field("nonSingular"), claim_field("uniquelyDecodable"), claim_field("prefixFree")},
       .fill = fill_classified,
       .solve = solve_classify,
       .check = check_classify,
       .key = [](const Options& question) { return claims_key(class_claims(question), question); }},
      {.name = "ambiguous-string",
       .parameters = {inspected_code, symbols, radix, longest_answer},
       .answer = {{"digits", "digits", echo_ambiguous}, {"impossible", "none"}},
       .fill = fill_ambiguous,
       .solve = solve_ambiguous,
       .check = check_ambiguous},
      {.name = "sardinas-patterson",
       .parameters = {inspected_code, symbols, radix, partial_credit},
       .answer = {{"sets", "sets", echo_sets, long_answer_rules}},
       .fill = fill_tested,
       .solve = solve_sets,
       .check = check_sets}};
}

}  // namespace codetree
