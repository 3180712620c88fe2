// A number that the teacher gives as a formula in the figures of the question's data, such as 100*H.
#include <algorithm>
#include <cmath>
#include <numbers>

#include "base/formula.hpp"
#include "base/unicode.hpp"
#include "codes/figures.hpp"
#include "homework/answers/any_unit.hpp"
#include "homework/answers/number_task.hpp"
#include "homework/answers/typing.hpp"
#include "homework/draws/given_codes.hpp"
#include "homework/kinds/parameters.hpp"
#include "homework/subjects/counted_text.hpp"
#include "homework/subjects/given_code.hpp"
#include "homework/subjects/measured_code.hpp"
#include "homework/subjects/own_values.hpp"
#include "homework/tasks/own_questions.hpp"
#include "measures/entropy.hpp"

namespace codetree {
namespace {

constexpr std::string_view number_topics[] = {"bit-rate", "storage"};
constexpr Parameter number_topic = topic_among(number_topics);
constexpr Parameter expected_number{.name = "expected", .kind = &kinds::expression, .role = Role::marking};
constexpr Parameter symbol_rate{.name = "rate", .kind = &kinds::integer, .minimum = 1, .maximum = 1'000'000};
constexpr std::string_view unit_names[] = {"bit",   "kbit",  "Mbit",   "byte",  "kbyte",
                                           "Mbyte", "bit/s", "kbit/s", "Mbit/s"};
constexpr Parameter asked_unit{.name = "unit", .kind = &kinds::choice, .choices = unit_names};

std::vector<std::string> spellings_for(const Options& question, const Value& typed) {
  std::optional<Unit> unit;
  if (question.has("topic")) unit = Unit{0, question["topic"].text() == "storage"};
  if (question.has("unit")) unit = unit_named(to_lower(split_at(question["unit"].text(), "/")[0]));
  return spellings_in_any_unit(read_spelling(typed, "value"), unit, question["prompt"]);
}

Vocabulary figure_names() { return {{{"H"}, {"L"}, {"K"}, {"n"}, {"D"}, {"size"}, {"height"}}}; }

std::string expression_of(const Options& question) {
  if (!question.has("topic")) return question.required("expected").text();
  const std::string bits_a_second = std::to_string(symbol_rate.integer(question)) + " H";
  return question["topic"].text() == "storage" ? "60 × " + bits_a_second + " / 8" : bits_a_second;
}

Amount to_thousandths(const Amount& value) {
  return Rational(std::llround(value.value * 1000 + 1e-9)) / 1000;
}

// The formula, and the figures that it uses.
class FormulaFigures {
 public:
  // `follows` takes the student's own code and values, where the question carries them.
  FormulaFigures(const Options& question, bool follows)
      : text_(expression_of(question)), names_(figure_names()), formula_(read_formula(text_, names_)) {
    at(D) = Rational(question.radix());
    if (uses(n)) at(n) = Rational(text_length(question));
    if (uses(K))
      at(K) = Rational((question.has("source") ? question["source"] : question["codewords"]).size());
    if (uses(height) && !question.has("uses")) set_height(lengths_of(given_code(question).codewords));
    if (uses(H) || uses(L) || uses(size) || (uses(height) && question.has("uses")))
      measure(question, follows);
    if (!follows) return;
    const Vocabulary right = names_;
    if (uses(H)) at(H) = own_value(question, "H", at(H) * letters_a_symbol_) / letters_a_symbol_;
    if (uses(L)) at(L) = own_value(question, "L", at(L));
    if (uses(size)) at(size) = own_value(question, "size", at(size));
    if (!value().is_finite()) names_ = right;
  }

  Amount value() const { return read_formula(text_, names_).value; }

  // With other ties, and with H or L rounded on the way if `may_round`.
  std::vector<Amount> other_values(bool may_round) const {
    std::vector<FormulaFigures> cases{*this};
    for (const auto& [length, digits] : ties_) {
      FormulaFigures& tied = cases.emplace_back(*this);
      tied.at(size) = digits;
      tied.at(L) = length;
    }
    for (const Figure figure : {H, L}) {
      for (std::size_t index = 0, count = cases.size(); may_round && uses(figure) && index < count; ++index)
        cases.push_back(cases[index].with(figure, to_thousandths(cases[index].at(figure))));
    }
    std::vector<Amount> values;
    for (std::size_t index = 1; index < cases.size(); ++index) {
      if (Amount other = cases[index].value(); other.is_finite()) values.push_back(std::move(other));
    }
    return values;
  }

  Quantity quantity(bool may_round) const {
    Quantity quantity{value(), {}, {}, 0, other_values(may_round)};
    if (!uses(H)) return quantity;
    const double in_nats = with(H, names_.variables[H].value.value * std::numbers::ln2).value().value;
    // Where H hardly counts, the slip could not be told from a rounding.
    if (std::isfinite(in_nats) &&
        std::abs(in_nats - quantity.value.value) > std::abs(quantity.value.value) / 8)
      quantity.slips.push_back({"slip-natural-log"_code, in_nats});
    quantity.routes.emplace_back([*this](const Rounding& by) {
      return with(H, by.result(by.entropy(law_) / letters_a_symbol_.to_double())).value().value;
    });
    return quantity;
  }

  Notes steps() const {
    Notes steps;
    for (const auto& [name, amount] : names_.variables) {
      if (formula_.uses(name))
        steps.push_back({"step-figure"_code, {{"letter", name}, {"value", amount.value}}});
    }
    steps.push_back({"step-expected"_code,
                     {{"text", replaced(formula_.bracketed, "log_2(", "log₂(")}, {"value", value().value}}});
    return steps;
  }

 private:
  // In the order of figure_names().
  enum Figure : std::uint8_t { H, L, K, n, D, size, height };

  bool uses(Figure figure) const { return formula_.uses(names_.variables[figure].name); }
  Amount& at(Figure figure) { return names_.variables[figure].value; }
  FormulaFigures with(Figure figure, Amount amount) const {
    FormulaFigures changed = *this;
    changed.at(figure) = std::move(amount);
    return changed;
  }
  static std::size_t text_length(const Options& question) {
    return count_code_points(question["text"].text());
  }
  void set_height(const std::vector<int>& lengths) {
    at(height) = Rational(*std::max_element(lengths.begin(), lengths.end()));
  }

  void measure(const Options& question, bool follows) {
    const CodeRequest request(question);
    const int letters_a_word = parameters::block_length.integer(question);
    letters_a_symbol_ = letters_a_word / request.block_length;
    at(H) = entropy(request.letters) / letters_a_symbol_.to_double();
    law_ = approximate_law(request.letters.weights, request.letters.total);
    if (!uses(L) && !uses(size) && !uses(height)) return;
    MeasuredLengths code(question, request);
    if (!follows && question.has("uses")) code.lengths = lengths_of(model_code(question, request));
    set_height(code.lengths);
    const Rational mean = mean_length(request.words, code.lengths), word_count(request.words.total);
    at(L) = mean / letters_a_word;
    at(size) = mean * word_count;
    for (const Rational& tied : code.tied_mean_lengths(request))
      ties_.emplace_back(tied / letters_a_word, tied * word_count);
  }

  std::string text_;
  Vocabulary names_;
  Formula formula_;
  std::vector<double> law_;
  // H and L are per character even of a text that is counted in blocks.
  Rational letters_a_symbol_ = 1;
  // L and size, for other choices among ties.
  std::vector<std::pair<Rational, Rational>> ties_;
};

bool is_whole_number(const Amount& value) { return value.exact && value.exact->is_whole(); }

// It is stated before the student has any code or value of their own, and so does not depend on them.
Scale scale_of(const Options& question) {
  if (question.has("tolerance") || question.has("decimals") || question.has("significantDigits"))
    return Scale::bits;
  const FormulaFigures figures(question, false);
  const std::vector<Amount> tied = figures.other_values(false);
  return is_whole_number(figures.value()) && std::all_of(tied.begin(), tied.end(), is_whole_number)
             ? Scale::count
             : Scale::bits;
}

Quantity find_own_number(const Options& question, Notes* steps) {
  const FormulaFigures figures(question, true);
  if (!figures.value().is_finite()) fail("expected-undefined"_code, {{"parameter", "expected"}});
  if (steps != nullptr) *steps = figures.steps();
  return figures.quantity(!question.has("tolerance"));
}

void require_data(const Draft& draft, const Formula& formula) {
  for (const std::string_view name : {"n", "size"}) {
    if (formula.uses(name) && !is_counted(draft.options()))
      fail("variable-needs-text"_code, {{"letter", name}});
  }
  if (formula.uses("height") && !draft.has("codewords") && !draft.has("uses"))
    fail("variable-needs-code"_code, {{"letter", "height"}});
}

void fill_own_number(Draft& draft) {
  const bool is_on_topic = fill_topic(draft, number_topic, "expected");
  draft.refuse_both("rate", "expected");
  draft.refuse_both("unit", "topic");
  if (draft.has("unit")) asked_unit.choice_index(draft["unit"]);
  draft.refuse_both("method", "codewords");
  if (is_on_topic && draft.is_open("rate")) draft.set("rate", 50 * draft.random().between(3, 96));
  const Formula formula =
      about("expected", [&] { return read_formula(expression_of(draft.options()), figure_names()); });
  about("expected", [&] { require_data(draft, formula); });
  const bool needs_code = formula.uses("L") || formula.uses("size");
  const int block_length = parameters::block_length.integer(draft.options());
  if (draft.has("uses")) {
    draft.set("symbols", CodeRequest(draft.options()).words.symbols);
  } else {
    if (needs_code || formula.uses("H") || (formula.uses("K") && !draft.has("codewords")) ||
        draft.has("source"))
      fill_skewed_source(draft, block_length > 2 ? 2 : block_length > 1 ? 3 : 5);
    if (draft.has("codewords")) {
      if (block_length > 1 && !is_counted(draft.options())) draft.refuse_both("blockLength", "codewords");
      fill_prefix_code(draft);
    } else if (needs_code) {
      draft.set_default("method", "huffman");
    }
  }
  find_own_number(draft.options(), nullptr);
}

Judgement check_own_number(const Options& question, const Value& answer) {
  const Quantity quantity = find_own_number(question, nullptr);
  const Scale scale = is_whole_number(quantity.value) ? scale_of(question) : Scale::bits;
  std::optional<Judgement> kindest;
  for (const std::string& spelling : spellings_for(question, answer_field(answer, "value"))) {
    try {
      Judgement judgement = judge_quantity(quantity, scale, question, spelling);
      if (judgement.score == 1) return judgement;
      if (!kindest || judgement.verdict == "unreadable"_code) kindest = std::move(judgement);
    } catch (const Error&) {
      if (!kindest) throw;
    }
  }
  return *kindest;
}

}  // namespace

Task own_number_task() {
  using namespace parameters;
  return {
      .name = "number",
      .parameters = with_precision(
          {expected_number, asked_unit, source.inheritable(), codewords.inheritable(), radix.inheritable(),
           uses, method, block_length.inheritable(), shown_as, number_topic, symbol_rate},
          Scale::bits),
      .answer = {{"value", "number",
                  [](const Options& question, const Value& typed) {
                    return echo_number(question, spellings_for(question, typed)[0], scale_of(question));
                  },
                  [](const Options& question) { return number_rules(question, scale_of(question)); }}},
      .fill =
          [](Draft& draft) { fill_number_question(draft, fill_own_number, find_own_number, Scale::bits); },
      .solve = [](const Options& question) { return solve_number_question(question, find_own_number); },
      .check = check_own_number,
      .caveats = figure_caveats,
      .key =
          [](const Options& question) {
            return quantity_key(find_own_number(question, nullptr), scale_of(question), question);
          },
      .takes = "H L size"};
}

}  // namespace codetree
