// The figures of a code.
#include <numbers>
#include <numeric>

#include "codes/figures.hpp"
#include "codes/kraft.hpp"
#include "homework/answers/numbers.hpp"
#include "homework/format1/fills.hpp"
#include "homework/kinds/parameters.hpp"
#include "homework/subjects/own_code.hpp"
#include "homework/tasks/families.hpp"

namespace codetree {
namespace {

struct MeasuredCode {
  explicit MeasuredCode(const Options& question)
      : request(question), lengths(lengths_of(code_in_question(question))) {
    if (lengths.size() != request.words.size())
      fail("codeword-count"_code, {{"symbols", request.words.size()}, {"codewords", lengths.size()}});
    figures =
        code_figures(request.letters, request.words, lengths, request.signs.radix(), request.block_length);
    length = figures.mean_length.to_double();
    unweighted = std::accumulate(lengths.begin(), lengths.end(), 0.0) / static_cast<double>(lengths.size()) /
                 request.block_length;
    steps = {{"step-lengths"_code, {{"lengths", lengths}}},
             {"step-mean-length"_code, {{"length", figures.mean_length}}}};
  }

  Notes steps_with_entropy(Message last) {
    steps.insert(steps.end(), {{"step-entropy"_code, {{"entropy", figures.entropy}}}, std::move(last)});
    return steps;
  }

  CodeRequest request;
  std::vector<int> lengths;
  CodeFigures figures;
  double length;
  double unweighted;
  Notes steps;
};

Quantity find_mean_length(const Options& question) {
  const MeasuredCode code(question);
  return exact_quantity(Scale::bits, code.figures.mean_length, code.steps,
                        {{"slip-unweighted"_code, code.unweighted},
                         {"slip-per-block"_code, code.length * code.request.block_length},
                         {"slip-entropy-for-length"_code, code.figures.entropy}});
}

Quantity find_efficiency(const Options& question) {
  MeasuredCode code(question);
  const double value = code.figures.efficiency;
  return {Scale::share,
          value,
          {},
          code.steps_with_entropy({"step-efficiency"_code, {{"radix", question.radix()}, {"value", value}}}),
          {{"slip-natural-log"_code, value * std::numbers::ln2},
           {"slip-inverted"_code, 1 / value},
           {"slip-radix"_code, code.figures.entropy / code.length},
           {"slip-unweighted"_code, code.figures.lower_bound / code.unweighted}}};
}

Quantity find_redundancy(const Options& question) {
  MeasuredCode code(question);
  const CodeFigures& figures = code.figures;
  return {Scale::bits,
          figures.redundancy,
          {},
          code.steps_with_entropy(
              {"step-redundancy"_code, {{"radix", question.radix()}, {"value", figures.redundancy}}}),
          {{"slip-relative-redundancy"_code, 1 - figures.efficiency},
           {"slip-sign"_code, -figures.redundancy},
           {"slip-radix"_code, code.length - figures.entropy},
           {"slip-natural-log"_code, code.length - figures.lower_bound * std::numbers::ln2},
           {"slip-unweighted"_code, code.unweighted - figures.lower_bound}}};
}

Quantity find_kraft_sum(const Options& question) {
  const std::vector<int> lengths = lengths_of(code_in_question(question));
  const Rational sum = kraft_sum(lengths, question.radix());
  return exact_quantity(Scale::ratio, sum,
                        {{"step-lengths"_code, {{"lengths", lengths}}},
                         {"step-kraft-sum"_code, {{"radix", question.radix()}, {"sum", sum}}}},
                        {{"slip-radix"_code, kraft_sum(lengths, 2).to_double()}});
}

}  // namespace

Tasks code_figures_tasks() {
  using namespace parameters;
  const std::vector<Parameter> of_a_code{source.inheritable(),
                                         codewords.inheritable(),
                                         radix.inheritable(),
                                         tolerance,
                                         uses,
                                         method,
                                         block_length.with_role(Role::derived).inheritable()};
  std::vector<Parameter> of_any_words = of_a_code;
  of_any_words[0].role = Role::derived;
  return {number_task<find_mean_length>("mean-length", of_a_code, format1::fill_measured_code),
          number_task<find_efficiency>("efficiency", of_a_code, format1::fill_measured_code),
          number_task<find_redundancy>("redundancy", of_a_code, format1::fill_measured_code),
          number_task<find_kraft_sum>("kraft-sum", of_any_words, format1::fill_any_code)};
}

}  // namespace codetree
