// Tasks about the class of a given code.
#include "analysis/classes.hpp"
#include "base/json.hpp"
#include "codes/readings.hpp"
#include "homework/answers/claims.hpp"
#include "homework/answers/code_reading.hpp"
#include "homework/answers/credit.hpp"
#include "homework/answers/keys.hpp"
#include "homework/answers/long_answers.hpp"
#include "homework/answers/typing.hpp"
#include "homework/draws/claimed_codes.hpp"
#include "homework/draws/given_codes.hpp"
#include "homework/draws/laws.hpp"
#include "homework/draws/puzzling_codes.hpp"
#include "homework/draws/trees.hpp"
#include "homework/kinds/parameters.hpp"
#include "homework/tasks/dangling_sets.hpp"
#include "homework/tasks/families.hpp"
#include "values/sources.hpp"

namespace codetree {
namespace {

constexpr Parameter inspected_code = parameters::codewords.with_size(4, 8);

constexpr Parameter claimed_source{.name = "source",
                                   .kind = &kinds::law,
                                   .role = Role::data,
                                   .size = {"symbols", 4, 8},
                                   .since_format_2 = true};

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

// Under the names that the question already has for its symbols, if any.
void set_drawn_source(Draft& draft, const std::vector<int>& weights) {
  const Value law = law_of_parts(weights);
  std::size_t place = 0;
  draft.set("source", Value::list(law.items(), [&](const Value& row) {
              const Value& symbol = draft["symbols"].at(place++);
              return std::vector{symbol.is_null() ? row.at(0) : symbol, row.at(1)};
            }));
}

void fill_claimed_code(Draft& draft, const CodeClaims& asked) {
  const bool draws_source = (needs_source(asked) || draft.has("source")) && draft.is_open("source");
  if (!draft.is_open("codewords")) {
    if (!draws_source) return;
    draft.remove("source");
    name_codewords(draft);
    if (draft["codewords"].size() > 100)
      fail("missing-option"_code, {{"name", "source"}, {"parameter", "source"}});
    return set_drawn_source(draft, weights_for_claims(draft.random(), asked, given_code(draft.options())));
  }
  const int radix = draft.options().radix();
  // In radix 3, only an odd number of words can make a complete code.
  const int usual = radix == 2 ? (needs_source(asked) ? 6 : 5) : std::min(3 * radix - 2, 26);
  const int count = draft.size(claimed_source, code_size(draft, usual));
  if (draws_source) set_drawn_source(draft, weights_for_a_tree(draft.random(), count, radix));
  const Source source =
      draft.has("source") ? read_source(draft["source"]) : make_source(std::vector<BigInt>(count, 1));
  if (source.size() < 2 || source.size() > 50)
    fail("missing-option"_code, {{"name", "codewords"}, {"parameter", "codewords"}});
  draft.set("codewords", code_for_claims(draft.random(), asked, source, radix));
  draft.set("radix", radix);
}

// A source that no claim needs may come from an exercise, or with a pasted table, and is no part of the
// question. It only names the words, where it can.
void drop_idle_source(Draft& draft) {
  if (!draft.has("source") || asks_for_random(draft["source"]) || !draft["codewords"].is_array()) return;
  if (!draft.has("symbols") && draft["source"].size() == draft["codewords"].size()) name_codewords(draft);
  for (const std::string_view name : {"source", "text", "blockLength", "derived"}) draft.remove(name);
}

void fill_classified(Draft& draft) {
  const CodeClaims asked = asked_claims(draft.options());
  if (!needs_source(asked)) drop_idle_source(draft);
  if (!draft.has("source") && to_json(parameters::claims.in(draft.options())) == parameters::claims.fallback)
    return fill_inspected_code(draft, {22, 24, 28});
  fill_claimed_code(draft, asked);
  name_weighted_code(draft);
}

std::vector<AnswerField> class_fields() {
  std::vector<AnswerField> fields;
  for (const std::string_view name : parameters::code_claims) {
    fields.push_back(claim_field(name));
    fields.back().listed_in = parameters::claims.name;
  }
  return fields;
}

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

std::vector<Claim> class_claims(const Options& question) {
  const CodeClaims asked = asked_claims(question);
  return settle_claims(asked, given_code(question),
                       needs_source(asked) ? read_source(question.required("source")) : Source());
}

Solution solve_classify(const Options& question) { return solve_claims(class_claims(question)); }

Judgement check_classify(const Options& question, const Value& answer) {
  return judge_claims(class_claims(question), question, answer);
}

// A platform shows only the claims' names, and offers every set of answers where they count as a whole.
AnswerKey class_key(const Options& question) {
  constexpr MessageCode definitions[] = {"means-non-singular"_code, "means-decodable"_code,
                                         "means-prefix-free"_code,  "means-suffix-free"_code,
                                         "means-complete"_code,     "means-optimal"_code,
                                         "means-huffman"_code,      "means-huffman-shape"_code};
  AnswerKey key = claims_key(class_claims(question), question);
  if (key.is_all_or_nothing && key.fields.size() > 5) return {.obstacle = "key-too-many-claims"_code};
  for (const CodeClaim claim : asked_claims(question))
    key.rules.insert(key.rules.end() - 1, definitions[static_cast<int>(claim)]);
  return key;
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
  return {{.name = "classify",
           .parameters = {inspected_code, symbols, radix, claims, claimed_source, shown_as, claim_credit},
           .answer = class_fields(),
           .fill = fill_classified,
           .solve = solve_classify,
           .check = check_classify,
           .key = class_key},
          {.name = "ambiguous-string",
           .parameters = {inspected_code, symbols, radix, longest_answer, shown_as},
           .answer = {{"digits", "digits", echo_ambiguous}, {"impossible", "none"}},
           .fill = fill_ambiguous,
           .solve = solve_ambiguous,
           .check = check_ambiguous},
          {.name = "sardinas-patterson",
           .parameters = {inspected_code, symbols, radix, shown_as, partial_credit},
           .answer = {{"sets", "sets", echo_sets, long_answer_rules}},
           .fill = fill_tested,
           .solve = solve_sets,
           .check = check_sets}};
}

}  // namespace codetree
