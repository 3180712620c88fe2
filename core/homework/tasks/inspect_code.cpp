// Tasks about the class of a given code.
#include <algorithm>
#include <set>

#include "analysis/classes.hpp"
#include "analysis/verdicts.hpp"
#include "base/unicode.hpp"
#include "codes/readings.hpp"
#include "homework/answers/answers.hpp"
#include "homework/format1/fills.hpp"
#include "homework/kinds/lists.hpp"
#include "homework/kinds/parameters.hpp"
#include "homework/subjects/given_code.hpp"
#include "homework/tasks/families.hpp"

namespace codetree {
namespace {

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
  return judge_claims(class_claims(question), answer);
}

std::vector<Symbols> written_sets(const GivenCode& code, const DanglingSets& dangling) {
  std::vector<Symbols> sets;
  for (const std::vector<Dangling>& set : dangling.sets) {
    sets.emplace_back();
    for (const Dangling& each : set) sets.back().push_back(code.signs.write(each.suffix));
  }
  return sets;
}

Notes dangling_steps(const GivenCode& code) {
  Notes steps;
  const DanglingSets dangling = dangling_sets(code.codewords);
  for (const Symbols& set : written_sets(code, dangling)) {
    steps.push_back({set.empty() ? "step-empty-set"_code : "step-dangling-set"_code,
                     {{"number", steps.size() + 1}, {"suffixes", set}}});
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

Judgement check_ambiguous(const Options& question, const Value& answer) {
  const GivenCode code = given_code(question);
  if (says_impossible(answer))
    return classify(code.codewords, code.signs.radix()).ambiguity ? wrong({"ambiguity-exists"_code})
                                                                  : correct();
  const std::string digits = code.signs.read(read_spelling(answer_field(answer, "digits"), "digits"));
  const Readings readings(code.codewords, digits);
  if (readings.count() > 1) return correct();
  if (readings.count() == 0) return wrong({{"no-reading"_code, {{"position", readings.readable() + 1}}}});
  return wrong({{"one-reading"_code,
                 {{"reading", Value::list(readings.nth(0), [&](int word) { return code.symbols[word]; })}}}});
}

// A set to a line or to a pair of braces, with or without `U1 =` before it.
Value split_sets(std::string_view typed) {
  const std::string_view ends = typed.find('}') == std::string_view::npos
                                    ? typed.find('\n') == std::string_view::npos ? ";" : "\n"
                                    : "}\n";
  Value sets = Value::array();
  for (std::size_t start = 0; start < typed.size();) {
    const std::size_t end = std::min(typed.find_first_of(ends, start), typed.size());
    std::string_view set = typed.substr(start, end - start);
    start = end + 1;
    if (const std::size_t name_end = set.find_last_of("=:"); name_end != std::string_view::npos)
      set.remove_prefix(name_end + 1);
    if (set.find('{') != std::string_view::npos || !read_items(set, "sets").empty()) sets.push(set);
  }
  return sets;
}

std::vector<std::set<std::string>> read_sets(const Value& typed, const Signs& signs) {
  const Value sets = typed.is_string() ? split_sets(typed.text()) : typed;
  const Symbols digits = signs.list();
  const auto is_name = [&digits](const std::string& item, std::string_view names) {
    const Symbols list = split_names(names);
    return std::count(list.begin(), list.end(), to_lower(item)) > 0 &&
           std::count(digits.begin(), digits.end(), item) == 0;
  };
  std::vector<std::set<std::string>> result;
  for (const Value& set : read_list(sets, "sets")) {
    result.emplace_back();
    for (const std::string& item : read_items(set, "sets")) {
      if (!is_name(item, "∅ ø empty vide"))
        result.back().insert(
            is_name(item, "ε ϵ e eps epsilon λ") ? "" : signs.read(item, {{"row", result.size()}}));
    }
  }
  if (result.empty()) fail("no-answer"_code);
  return result;
}

Solution solve_sets(const Options& question) {
  const GivenCode code = given_code(question);
  std::string typed;
  for (const Symbols& set : written_sets(code, dangling_sets(code.codewords))) {
    typed += typed.empty() ? "{" : "\n{";
    for (const std::string& suffix : set)
      typed += (typed.ends_with('{') ? "" : ", ") + (suffix.empty() ? "ε" : suffix);
    typed += '}';
  }
  return {Value::object({{"sets", typed}}), dangling_steps(code)};
}

Judgement check_sets(const Options& question, const Value& answer) {
  const GivenCode code = given_code(question);
  const DanglingSets dangling = dangling_sets(code.codewords);
  const auto given =
      read_sets(answer["sets"].is_array() ? answer["sets"] : answer_field(answer, "sets"), code.signs);
  const std::size_t listed = dangling.sets.size();
  // The set that only shows why the test stops may be left out, and sets past it may be added.
  const bool settles = dangling.stop == DanglingStop::empty_set || dangling.stop == DanglingStop::repeat;
  for (std::size_t index = 0; index < given.size() && (index < listed || settles); ++index) {
    const std::size_t period = dangling.stop == DanglingStop::repeat ? listed - dangling.repeats : 1;
    std::set<std::string> extra = given[index];
    for (const Dangling& each :
         dangling.sets[index < listed ? index : listed - period + (index - listed) % period]) {
      if (extra.erase(std::string(each.suffix)) > 0) continue;
      return wrong({{"missing-suffix"_code,
                     {{"number", index + 1},
                      {"whole", code.signs.write(each.whole)},
                      {"prefix", code.signs.write(each.prefix)}}}});
    }
    if (!extra.empty())
      return wrong(
          {{"extra-suffix"_code, {{"number", index + 1}, {"suffix", code.signs.write(*extra.begin())}}}});
  }
  return given.size() + (settles ? 1 : 0) < listed
             ? wrong({{"stopped-early"_code, {{"number", given.size()}}}})
             : correct();
}

}  // namespace

Tasks inspect_code_tasks() {
  using namespace parameters;
  return {{.name = "classify",
           .parameters = {codewords.with_size(4, 8), symbols, radix},
           .answer = {{"nonSingular", "yes-no"}, {"uniquelyDecodable", "yes-no"}, {"prefixFree", "yes-no"}},
           .fill = format1::fill_classify,
           .solve = solve_classify,
           .check = check_classify},
          {.name = "ambiguous-string",
           .parameters = {codewords.with_size(4, 8), symbols, radix},
           .answer = {{"digits", "digits"}, {"impossible", "none"}},
           .fill = format1::fill_ambiguous_string,
           .solve = solve_ambiguous,
           .check = check_ambiguous},
          {.name = "sardinas-patterson",
           .parameters = {codewords.with_size(4, 8), symbols, radix},
           .answer = {{"sets", "sets"}},
           .fill = format1::fill_sardinas_patterson,
           .solve = solve_sets,
           .check = check_sets}};
}

}  // namespace codetree
