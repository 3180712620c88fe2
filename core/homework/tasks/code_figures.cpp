// The figures of a code.
#include <algorithm>
#include <cmath>
#include <numbers>
#include <numeric>

#include "analysis/tied_codes.hpp"
#include "codes/figures.hpp"
#include "codes/kraft.hpp"
#include "homework/answers/number_task.hpp"
#include "homework/draws/given_codes.hpp"
#include "homework/draws/trees.hpp"
#include "homework/kinds/parameters.hpp"
#include "homework/subjects/given_code.hpp"
#include "homework/subjects/measured_code.hpp"
#include "homework/subjects/own_values.hpp"
#include "homework/tasks/families.hpp"

namespace codetree {
namespace {

constexpr std::string_view length_units[] = {"symbol", "block"};
constexpr Parameter length_unit{.name = "per",
                                .kind = &kinds::choice,
                                .fallback = R"("symbol")",
                                .choices = length_units,
                                .since_format_2 = true};

constexpr std::string_view redundancy_formulas[] = {"difference", "relative"};
constexpr Parameter redundancy_formula{.name = "formula",
                                       .kind = &kinds::choice,
                                       .fallback = R"("difference")",
                                       .choices = redundancy_formulas,
                                       .since_format_2 = true,
                                       .convention = {"redundancy"}};

bool is_per_block(const Options& question) {
  return question.has("per") && length_unit.choice<int>(question) == 1;
}
bool is_relative(const Options& question) {
  return question.has("formula") && redundancy_formula.choice<int>(question) == 1;
}

void fill_any_words(Draft& draft) {
  if (fill_built_code(draft, false)) return;
  if (asks_for_random(draft["source"])) fill_skewed_source(draft, 6);
  if (draft.is_open("codewords")) {
    const int radix = draft.options().radix();
    draft.set("codewords", random_words(draft.random(), code_size(draft, 6), radix));
    draft.set("radix", radix);
  }
  name_codewords(draft);
}

// Figures are per symbol of the source, or per character of a text that is counted in blocks.
struct MeasuredCode {
  MeasuredCode(const Options& question, Notes* steps)
      : request(question),
        code(question, request),
        radix(request.signs.radix()),
        per_word(parameters::block_length.integer(question)),
        per_letter(per_word / request.block_length),
        figures(code_figures(request.letters, request.words, code.lengths, radix, request.block_length)),
        exact_length(figures.mean_length / per_letter),
        length(exact_length.to_double()),
        entropy(figures.entropy / per_letter),
        digits(figures.lower_bound / per_letter),
        unweighted(std::accumulate(code.lengths.begin(), code.lengths.end(), 0.0) /
                   static_cast<double>(code.lengths.size()) / per_word) {
    if (steps != nullptr)
      *steps = {{"step-lengths"_code, {{"lengths", code.lengths}}},
                {"step-mean-length"_code, {{"length", exact_length}}}};
  }

  std::vector<Rational> tied_lengths() const {
    std::vector<Rational> all = code.tied_mean_lengths(request);
    for (Rational& each : all) each = each / per_word;
    return all;
  }

  // For that many symbols.
  Route length_route(int symbols = 1) const {
    return [law = approximate_law(request.words.weights, request.words.total), lengths = code.lengths,
            blocks = per_word / symbols](const Rounding& by) {
      double sum = 0;
      for (std::size_t word = 0; word < law.size(); ++word)
        sum += by.term(by.probability(law[word]) * lengths[word]);
      return by.result(sum / blocks);
    };
  }

  using Figure = double (*)(double length, double digits);

  // A figure of the mean length and of the entropy in digits, or of those that the student found. Each of
  // `others` is a figure that may be taken for it.
  Quantity compared(const Options& question, Figure figure,
                    const std::vector<std::pair<MessageCode, Figure>>& others) const {
    const double own_length = own_value(question, "L", length).value;
    const double own_entropy = own_value(question, "H", figures.entropy).value;
    const double own_digits =
        own_entropy == figures.entropy ? digits : own_entropy / per_letter / std::log2(radix);
    // One number given for both would make the figure 0 or 1, with no work.
    if ((own_length != length || own_digits != digits) && own_length != own_digits) {
      const double drift = own_drift(question, "L", length) + own_drift(question, "H", figures.entropy);
      const double value = figure(own_length, own_digits);
      return {value, {}, {}, std::abs(figure(own_length, own_digits + drift) - value)};
    }
    const Route route = [figure, length_by = length_route(),
                         law = approximate_law(request.letters.weights, request.letters.total), radix = radix,
                         per_letter = per_letter](const Rounding& by) {
      return figure(length_by(by),
                    by.result(by.entropy(law) / per_letter / (radix == 2 ? 1 : by.logarithm(radix))));
    };
    Quantity quantity{figure(length, digits), {}, {route}, half_thousandth / std::max(1.0, length)};
    for (const auto& [slip, other] : others) quantity.slips.push_back({slip, other(length, digits)});
    quantity.slips.push_back({"slip-natural-log"_code, figure(length, digits * std::numbers::ln2)});
    quantity.slips.push_back({"slip-unweighted"_code, figure(unweighted, digits)});
    if (radix != 2) quantity.slips.push_back({"slip-radix"_code, figure(length, entropy)});
    for (const Rational& other : tied_lengths())
      quantity.tied_values.emplace_back(figure(other.to_double(), digits));
    return quantity;
  }

  Quantity with_steps(Quantity quantity, Notes* steps, MessageCode last) const {
    if (steps != nullptr)
      steps->insert(steps->end(), {{"step-entropy"_code, {{"entropy", entropy}}},
                                   {last, {{"radix", radix}, {"value", quantity.value.value}}}});
    return quantity;
  }

  CodeRequest request;
  MeasuredLengths code;
  int radix;
  // How many symbols a codeword stands for, and how many a letter of `request` does.
  int per_word;
  int per_letter;
  CodeFigures figures;
  Rational exact_length;
  double length;
  double entropy;
  double digits;
  double unweighted;
};

double efficiency_of(double length, double digits) { return digits / length; }
double inverse_efficiency_of(double length, double digits) { return length / digits; }
double excess_of(double length, double digits) { return length - digits; }
double negated_excess_of(double length, double digits) { return digits - length; }
double relative_excess_of(double length, double digits) { return 1 - digits / length; }

Quantity find_mean_length(const Options& question, Notes* steps) {
  const MeasuredCode code(question, steps);
  const int symbols = is_per_block(question) ? code.per_word : 1;
  Quantity quantity{code.exact_length * symbols,
                    {{"slip-unweighted"_code, code.unweighted * symbols},
                     {"slip-entropy-for-length"_code, code.entropy * symbols}},
                    {code.length_route(symbols)}};
  if (symbols > 1) {
    quantity.slips.push_back({"slip-per-symbol"_code, code.length});
    if (steps != nullptr)
      steps->push_back(
          {"step-per-block"_code, {{"count", symbols}, {"length", code.exact_length * symbols}}});
  } else if (code.per_word > 1) {
    quantity.slips.push_back({"slip-per-block"_code, code.length * code.per_word});
  }
  for (const Rational& other : code.tied_lengths()) quantity.tied_values.emplace_back(other * symbols);
  return quantity;
}

Quantity find_efficiency(const Options& question, Notes* steps) {
  const MeasuredCode code(question, steps);
  return code.with_steps(
      code.compared(question, efficiency_of, {{"slip-inverted"_code, inverse_efficiency_of}}), steps,
      "step-efficiency"_code);
}

Quantity find_redundancy(const Options& question, Notes* steps) {
  const MeasuredCode code(question, steps);
  if (is_relative(question))
    return code.with_steps(code.compared(question, relative_excess_of,
                                         {{"slip-absolute-redundancy"_code, excess_of},
                                          {"slip-efficiency"_code, efficiency_of}}),
                           steps, "step-relative-redundancy"_code);
  return code.with_steps(code.compared(question, excess_of,
                                       {{"slip-relative-redundancy"_code, relative_excess_of},
                                        {"slip-sign"_code, negated_excess_of}}),
                         steps, "step-redundancy"_code);
}

Scale redundancy_scale(const Options& question) { return is_relative(question) ? Scale::share : Scale::bits; }

Quantity find_kraft_sum(const Options& question, Notes* steps) {
  const int radix = question.radix();
  std::vector<int> lengths;
  std::vector<Rational> tied_sums;
  if (question.has("codewords")) {
    lengths = lengths_of(given_code(question).codewords);
  } else {
    const CodeRequest request(question);
    const MeasuredLengths code(question, request);
    lengths = code.lengths;
    if (code.method == "huffman") tied_sums = huffman_kraft_sums(request.words, radix);
  }
  const Rational sum = kraft_sum(lengths, radix);
  if (steps != nullptr)
    *steps = {{"step-lengths"_code, {{"lengths", lengths}}},
              {"step-kraft-sum"_code, {{"radix", radix}, {"sum", sum}}}};
  const Route route = [lengths, radix](const Rounding& by) {
    double total = 0;
    for (const int length : lengths) total += length == 0 ? 0 : by.term(std::pow(radix, -length));
    return total;
  };
  Quantity quantity{sum, {}, {route}, 0, {tied_sums.begin(), tied_sums.end()}};
  if (radix != 2) quantity.slips.push_back({"slip-radix"_code, kraft_sum(lengths, 2).to_double()});
  return quantity;
}

}  // namespace

Tasks code_figures_tasks() {
  using namespace parameters;
  const auto of_a_code = [](std::initializer_list<Parameter> more) {
    std::vector<Parameter> all{source.inheritable(),
                               codewords.inheritable(),
                               radix.inheritable(),
                               uses,
                               method,
                               block_length.inheritable(),
                               shown_as};
    all.insert(all.end(), more);
    return all;
  };
  Tasks tasks{
      number_task<find_mean_length, Scale::bits, fill_measured_code>("mean-length", of_a_code({length_unit})),
      number_task<find_efficiency, Scale::share, fill_measured_code>("efficiency", of_a_code({})),
      scaled_task<find_redundancy, redundancy_scale, fill_measured_code>("redundancy",
                                                                         of_a_code({redundancy_formula})),
      number_task<find_kraft_sum, Scale::kraft, fill_any_words>("kraft-sum", of_a_code({}))};
  for (Task& task : tasks) {
    task.caveats = figure_caveats;
    task.takes = task.name == "efficiency" || task.name == "redundancy" ? "code H L" : "code";
  }
  tasks[0].gives = [](const Options& question) -> std::string_view {
    return is_per_block(question) ? "" : "L";
  };
  return tasks;
}

}  // namespace codetree
