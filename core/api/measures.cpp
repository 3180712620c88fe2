// Entropy, divergence and the measures of a joint law.

#include "api/call.hpp"
#include "base/json.hpp"
#include "codes/figures.hpp"
#include "measures/entropy.hpp"
#include "measures/grouping.hpp"
#include "measures/joint.hpp"
#include "values/sources.hpp"

namespace codetree {
namespace {

Value measure_entropy(Call& call) { return entropy(read_source(call[0])) / call.options(1).bits_per_unit(); }

Value grouping_value(const Source& source, const std::vector<Value>& typed, double unit) {
  if (typed.size() != source.size()) fail_argument("groups", "expected-groups"_code);
  Symbols labels;
  for (const Value& label : typed) labels.push_back(read_spelling(label, "groups"));
  const Grouping grouping = group_symbols(source, labels, unit);
  Value groups = Value::list(grouping.groups, [](const SymbolGroup& group) {
    return Value::object({{"label", group.label},
                          {"members", group.members},
                          {"probability", group.probability},
                          {"entropy", group.entropy}});
  });
  return Value::object(
      {{"groups", std::move(groups)}, {"between", grouping.between}, {"within", grouping.within}});
}

Value list_entropy_terms(Call& call) {
  const Source source = read_source(call[0]);
  const Options options = call.options(1);
  const double unit = options.bits_per_unit();
  const auto [information, shares] = entropy_terms(source, unit);
  return Value::object(
      {{"symbols", stream(source.symbols)},
       {"probabilities", probabilities_value(source)},
       {"information", stream(information)},
       {"shares", stream(shares)},
       {"entropy", entropy(source) / unit},
       {"maximum", maximum_entropy(source) / unit},
       {"grouping", options.has("groups")
                        ? grouping_value(source, read_list(options["groups"], "groups"), unit)
                        : Value()}});
}

Value measure_divergence(Call& call) {
  const auto [p, q] = read_two_laws(call[0], call[1]);
  return divergence(p, q) / call.options(2).bits_per_unit();
}

Value compare_laws(Call& call) {
  const auto [p, q] = read_two_laws(call[0], call[1]);
  const double unit = call.options(2).bits_per_unit();
  const WrongCode code = wrong_code(p, q);
  return Value::object(
      {{"symbols", stream(p.symbols)},
       {"p", probabilities_value(p)},
       {"q", probabilities_value(q)},
       {"terms", stream(p.size(), [&p = p, &q = q, unit](
                                      std::size_t symbol) { return divergence_term(p, q, symbol) / unit; })},
       {"entropy", entropy(p) / unit},
       {"divergence", divergence(p, q) / unit},
       {"reverseDivergence", divergence(q, p) / unit},
       {"crossEntropy", cross_entropy(p, q) / unit},
       {"lengthsForP", stream(code.lengths_for_p)},
       {"lengthsForQ", stream(code.lengths_for_q)},
       {"bestMeanLength", code.best_mean_length},
       {"meanLength", code.mean_length},
       {"lostBits", code.lost_bits},
       {"notes", notes_of_two_laws(p, q)}});
}

Value measure_joint(Call& call) {
  const JointLaw law = read_joint_law(call[0]);
  const double unit = call.options(1).bits_per_unit();
  const JointMeasures measures = joint_measures(law);
  const auto probabilities = [&law](const std::vector<BigInt>& weights) {
    return stream(weights.size(), [&](std::size_t index) { return Rational(weights[index], law.total); });
  };
  const auto conditional = [unit](const std::vector<BigInt>& weights) {
    const std::optional<double> bits = entropy_given(weights);
    return bits ? Value(*bits / unit) : Value();
  };
  Value dependent_cell;
  if (measures.dependent_cell) {
    const auto [row, column] = *measures.dependent_cell;
    dependent_cell =
        Value::object({{"x", row}, {"y", column}, {"product", product_of_margins(law, row, column)}});
  }
  return Value::object({{"hx", measures.hx / unit},
                        {"hy", measures.hy / unit},
                        {"hxy", measures.hxy / unit},
                        {"hxGivenY", measures.hx_given_y / unit},
                        {"hyGivenX", measures.hy_given_x / unit},
                        {"mutualInformation", measures.mutual_information / unit},
                        {"probabilities", Value::list(law.rows, probabilities)},
                        {"px", probabilities(law.row_sums)},
                        {"py", probabilities(law.column_sums)},
                        {"hxGivenEachY", Value::list(law.columns, conditional)},
                        {"hyGivenEachX", Value::list(law.rows, conditional)},
                        {"independent", !measures.dependent_cell},
                        {"dependentCell", std::move(dependent_cell)},
                        {"notes", law.notes}});
}

}  // namespace

Operations measure_operations() {
  static constexpr Operation operations[] = {{"entropy", measure_entropy},
                                             {"entropyTerms", list_entropy_terms},
                                             {"divergence", measure_divergence},
                                             {"compareLaws", compare_laws},
                                             {"jointMeasures", measure_joint}};
  return operations;
}

}  // namespace codetree
