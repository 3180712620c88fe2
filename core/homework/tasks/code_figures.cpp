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
#include "homework/subjects/own_code.hpp"
#include "homework/tasks/families.hpp"

namespace codetree {
namespace {

// With a source and no codewords, or with a method or blocks, the question is about a code that the student
// builds.
bool fill_built_code(Draft& draft, bool source_implies_it) {
  if (draft.has("uses")) {
    draft.set("symbols", CodeRequest(draft.options()).words.symbols);
    return true;
  }
  const int block_length = parameters::block_length.integer(draft.options());
  draft.refuse_both("method", "codewords");
  if (block_length > 1) draft.refuse_both("blockLength", "codewords");
  if (draft.has("codewords") ||
      !(draft.has("method") || block_length > 1 || (source_implies_it && draft.has("source"))))
    return false;
  fill_skewed_source(draft, block_length > 2 ? 2 : block_length > 1 ? 3 : 6);
  draft.set("radix", draft.options().radix());
  return true;
}

void fill_measured_code(Draft& draft) {
  if (fill_built_code(draft, true)) return;
  fill_skewed_source(draft, 5);
  fill_prefix_code(draft);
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

// The code given, the student's own if it is whole, or else the model.
struct MeasuredLengths {
  MeasuredLengths(const Options& question, const CodeRequest& request) {
    if (question.has("uses")) {
      const TypedCode own = own_code(question, request);
      if (!own.fault) lengths = lengths_of(own.codewords);
    } else if (question.has("codewords")) {
      lengths = lengths_of(given_code(question).codewords);
    }
    if (!lengths.empty()) return;
    lengths = lengths_of(model_code(question, request));
    method = question.has("method") ? question["method"].text() : "huffman";
  }

  std::vector<int> lengths;
  std::string method;  // of the model code, if it is that
};

Notes figure_caveats(const Options& question) {
  const auto fault = question.has("uses") ? own_code(question, CodeRequest(question)).fault : std::nullopt;
  return fault ? Notes{{"judged-on-model"_code, {{"cause", *fault}}}} : Notes();
}

struct MeasuredCode {
  MeasuredCode(const Options& question, Notes* steps)
      : request(question), code(question, request), radix(request.signs.radix()) {
    if (code.lengths.size() != request.words.size())
      fail("codeword-count"_code, {{"symbols", request.words.size()}, {"codewords", code.lengths.size()}});
    figures = code_figures(request.letters, request.words, code.lengths, radix, request.block_length);
    length = figures.mean_length.to_double();
    unweighted = std::accumulate(code.lengths.begin(), code.lengths.end(), 0.0) /
                 static_cast<double>(code.lengths.size()) / request.block_length;
    if (steps != nullptr)
      *steps = {{"step-lengths"_code, {{"lengths", code.lengths}}},
                {"step-mean-length"_code, {{"length", figures.mean_length}}}};
  }

  std::vector<Rational> tied_lengths() const {
    std::vector<Rational> all =
        code.method == "shannon-fano" ? shannon_fano_mean_lengths(request.words) : std::vector<Rational>();
    for (Rational& each : all) each = each / request.block_length;
    return all;
  }

  Route length_route() const {
    return [law = approximate_law(request.words.weights, request.words.total), lengths = code.lengths,
            blocks = request.block_length](const Rounding& by) {
      double sum = 0;
      for (std::size_t word = 0; word < law.size(); ++word)
        sum += by.term(by.probability(law[word]) * lengths[word]);
      return by.result(sum / blocks);
    };
  }

  // A figure of the mean length and of the entropy in digits.
  Quantity compared(double value, double (*figure)(double length, double digits),
                    std::vector<Slip> slips) const {
    const Route route = [figure, length_by = length_route(),
                         law = approximate_law(request.letters.weights, request.letters.total),
                         radix = radix](const Rounding& by) {
      return figure(length_by(by), by.result(by.entropy(law) / (radix == 2 ? 1 : by.logarithm(radix))));
    };
    slips.push_back({"slip-natural-log"_code, figure(length, figures.lower_bound * std::numbers::ln2)});
    slips.push_back({"slip-unweighted"_code, figure(unweighted, figures.lower_bound)});
    if (radix != 2) slips.push_back({"slip-radix"_code, figure(length, figures.entropy)});
    Quantity quantity{value, std::move(slips), {route}, half_thousandth / std::max(1.0, length)};
    for (const Rational& other : tied_lengths())
      quantity.tied_values.emplace_back(figure(other.to_double(), figures.lower_bound));
    return quantity;
  }

  void add_steps(Notes* steps, MessageCode last, double value) const {
    if (steps != nullptr)
      steps->insert(steps->end(), {{"step-entropy"_code, {{"entropy", figures.entropy}}},
                                   {last, {{"radix", radix}, {"value", value}}}});
  }

  CodeRequest request;
  MeasuredLengths code;
  int radix;
  CodeFigures figures;
  double length;
  double unweighted;
};

Quantity find_mean_length(const Options& question, Notes* steps) {
  const MeasuredCode code(question, steps);
  Quantity quantity{
      code.figures.mean_length,
      {{"slip-unweighted"_code, code.unweighted}, {"slip-entropy-for-length"_code, code.figures.entropy}},
      {code.length_route()}};
  if (code.request.block_length > 1)
    quantity.slips.push_back({"slip-per-block"_code, code.length * code.request.block_length});
  for (const Rational& other : code.tied_lengths()) quantity.tied_values.emplace_back(other);
  return quantity;
}

Quantity find_efficiency(const Options& question, Notes* steps) {
  const MeasuredCode code(question, steps);
  const double value = code.figures.efficiency;
  code.add_steps(steps, "step-efficiency"_code, value);
  return code.compared(value, [](double length, double digits) { return digits / length; },
                       {{"slip-inverted"_code, 1 / value}});
}

Quantity find_redundancy(const Options& question, Notes* steps) {
  const MeasuredCode code(question, steps);
  const double value = code.figures.redundancy;
  code.add_steps(steps, "step-redundancy"_code, value);
  return code.compared(
      value, [](double length, double digits) { return length - digits; },
      {{"slip-relative-redundancy"_code, 1 - code.figures.efficiency}, {"slip-sign"_code, -value}});
}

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
  const std::vector<Parameter> of_a_code{
      source.inheritable(),      codewords.inheritable(), radix.inheritable(), uses, method,
      block_length.inheritable()};
  Tasks tasks{number_task<find_mean_length, Scale::bits, fill_measured_code>("mean-length", of_a_code),
              number_task<find_efficiency, Scale::share, fill_measured_code>("efficiency", of_a_code),
              number_task<find_redundancy, Scale::bits, fill_measured_code>("redundancy", of_a_code),
              number_task<find_kraft_sum, Scale::kraft, fill_any_words>("kraft-sum", of_a_code)};
  for (Task& task : tasks) task.caveats = figure_caveats;
  return tasks;
}

}  // namespace codetree
