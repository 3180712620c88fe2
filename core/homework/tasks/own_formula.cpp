// A formula as the answer: the teacher's, or the mean length or the entropy of a law that depends on p.
#include <algorithm>

#include "base/unicode.hpp"
#include "homework/answers/formula_answer.hpp"
#include "homework/answers/typing.hpp"
#include "homework/draws/trees.hpp"
#include "homework/kinds/parameters.hpp"
#include "homework/subjects/given_code.hpp"
#include "homework/tasks/own_questions.hpp"

namespace codetree {
namespace {

enum class FormulaTopic { mean_length, entropy };
constexpr std::string_view formula_topics[] = {"mean-length", "entropy"};
constexpr Parameter formula_topic = topic_among(formula_topics);
constexpr Parameter expected_formula{.name = "expected", .kind = &kinds::expression, .role = Role::marking};
// The rules say them.
constexpr Parameter formula_variables{.name = "variables", .kind = &kinds::variables, .role = Role::marking};
// Formulas, separated by semicolons.
constexpr Parameter law_in_p{.name = "probabilities", .kind = &kinds::expression};

// Multiples of p, and what they leave. Their sum stays small, so that p has room to vary.
void draw_law_in_p(Draft& draft, std::size_t count) {
  std::vector<std::string> shares;
  int sum = 0;
  while (shares.size() + 1 < count) {
    const int factor = draft.random().between(1, count > 3 ? 4 : 7);
    shares.push_back((factor == 1 ? "" : std::to_string(factor)) + "p");
    sum += factor;
  }
  shares.push_back("1 − " + std::to_string(sum) + "p");
  draft.random().shuffle(shares);
  std::string law;
  for (const std::string& share : shares) law += (law.empty() ? "" : "; ") + share;
  draft.set("probabilities", law);
  draft.set_default("variables", Value::object({{"p", std::vector{Rational(), Rational(1) / sum}}}));
}

// The sum that defines the topic's figure.
std::string topic_formula(const Options& question) {
  const std::vector<std::string_view> shares = split_at(question.required("probabilities").text(), ";");
  const bool is_length = formula_topic.choice<FormulaTopic>(question) == FormulaTopic::mean_length;
  const Codewords words = is_length ? given_code(question).codewords : Codewords();
  if (is_length && words.size() != shares.size())
    fail("codeword-count"_code, {{"symbols", shares.size()}, {"codewords", words.size()}});
  std::string sum;
  for (std::size_t index = 0; index < shares.size(); ++index) {
    const std::string share = "(" + std::string(trim(shares[index])) + ")";
    sum += is_length    ? (index == 0 ? "" : " + ") + std::to_string(words[index].size())
           : index == 0 ? "−"
                        : " − ";
    sum += share;
    if (!is_length) (sum += " log") += share;
  }
  return sum;
}

ExpectedFormula formula_of(const Options& question) {
  return {question.has("topic") ? topic_formula(question) : question.required("expected").text(),
          read_variable_ranges(question["variables"])};
}

void fill_formula(Draft& draft) {
  const bool is_on_topic = fill_topic(draft, formula_topic, "expected");
  draft.refuse_both("probabilities", "expected");
  const bool needs_code =
      is_on_topic && formula_topic.choice<FormulaTopic>(draft.options()) == FormulaTopic::mean_length;
  if ((needs_code || draft.has("codewords")) && draft.is_open("codewords")) {
    const std::size_t usual =
        draft.has("probabilities") ? split_at(draft["probabilities"].text(), ";").size() : 5;
    const int count =
        draft.size(parameters::codewords, static_cast<int>(std::clamp<std::size_t>(usual, 2, 26)));
    draft.set("codewords", random_prefix_code(draft.random(), count, 2));
  }
  if (draft.has("codewords")) draft.set_default("symbols", generated_symbols(draft["codewords"].size()));
  if (is_on_topic && draft.is_open("probabilities"))
    draw_law_in_p(draft, draft.has("codewords") ? std::max<std::size_t>(2, draft["codewords"].size()) : 3);
  draft.set_default("variables", Value::object({{"p", std::vector{Rational(), Rational(1)}}}));
  about(is_on_topic ? "probabilities" : "expected",
        [&] { formula_of(draft.options()).require_values(is_on_topic); });
}

Solution solve_formula(const Options& question) {
  const std::string text = formula_of(question).text();
  return {Value::object({{"value", text}}), {{"step-formula"_code, {{"text", text}}}}};
}

}  // namespace

Task own_formula_task() {
  return {"formula",
          {expected_formula, formula_variables, formula_topic, law_in_p, parameters::codewords,
           parameters::symbols},
          {{"value", "formula",
            [](const Options& question, const Value& typed) { return formula_of(question).echo(typed); },
            [](const Options& question) { return formula_of(question).rules(); }}},
          fill_formula,
          solve_formula,
          [](const Options& question, const Value& answer) {
            return formula_of(question).judge(answer_field(answer, "value"));
          }};
}

}  // namespace codetree
