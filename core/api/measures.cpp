// Entropy, divergence and the measures of a joint law.
#include <algorithm>
#include <cmath>
#include <limits>
#include <map>

#include "api/call.hpp"
#include "base/json.hpp"
#include "codes/figures.hpp"
#include "codes/huffman.hpp"
#include "measures/entropy.hpp"
#include "measures/joint.hpp"
#include "values/sources.hpp"

namespace codetree {
namespace {

constexpr double infinity = std::numeric_limits<double>::infinity();

Value measure_entropy(Call& call) { return entropy(read_source(call[0])) / call.options(1).bits_per_unit(); }

Value grouping(const Source& source, const std::vector<Value>& labels, double unit) {
  if (labels.size() != source.size()) fail_argument("groups", "expected-groups"_code);
  std::map<std::string, std::vector<int>> members;
  for (int symbol = 0; symbol < std::ssize(labels); ++symbol)
    members[read_spelling(labels[symbol], "groups")].push_back(symbol);
  std::vector<BigInt> sums;
  double within = 0;
  Value groups = Value::array();
  for (const auto& [label, symbols] : members) {
    sums.emplace_back();
    for (const int symbol : symbols) sums.back() += source.weights[symbol];
    const double inside = entropy(source.weights_of(symbols)) / unit;
    within += ratio(sums.back(), source.total) * inside;
    groups.push(Value::object({{"label", label},
                               {"members", symbols},
                               {"probability", Rational(sums.back(), source.total)},
                               {"entropy", inside}}));
  }
  return Value::object(
      {{"groups", std::move(groups)}, {"between", entropy(sums) / unit}, {"within", within}});
}

Value entropy_terms(Call& call) {
  const Source source = read_source(call[0]);
  const Options options = call.options(1);
  const double unit = options.bits_per_unit();
  std::vector<double> information(source.size(), infinity);
  std::vector<double> shares(source.size());
  for (const int symbol : source.support()) {
    information[symbol] = log2_ratio(source.total, source.weights[symbol]) / unit;
    shares[symbol] = ratio(source.weights[symbol], source.total) * information[symbol];
  }
  return Value::object(
      {{"symbols", stream(source.symbols)},
       {"probabilities", probabilities_value(source)},
       {"information", stream(information)},
       {"shares", stream(shares)},
       {"entropy", entropy(source) / unit},
       {"maximum", log2_ratio(source.size()) / unit},
       {"grouping",
        options.has("groups") ? grouping(source, read_list(options["groups"], "groups"), unit) : Value()}});
}

Value measure_divergence(Call& call) {
  const auto [p, q] = read_two_laws(call[0], call[1]);
  return divergence(p, q) / call.options(2).bits_per_unit();
}

Value compare_laws(Call& call) {
  const auto [p, q] = read_two_laws(call[0], call[1]);
  const double unit = call.options(2).bits_per_unit();
  const double forward = divergence(p, q);
  const std::vector<int> for_p = lengths_of(huffman(p).codewords);
  const std::vector<int> for_q = lengths_of(huffman(q).codewords);
  const bool codable = forward != infinity;
  return Value::object(
      {{"symbols", stream(p.symbols)},
       {"p", probabilities_value(p)},
       {"q", probabilities_value(q)},
       {"terms", stream(p.size(), [&p = p, &q = q, unit](
                                      std::size_t symbol) { return divergence_term(p, q, symbol) / unit; })},
       {"entropy", entropy(p) / unit},
       {"divergence", forward / unit},
       {"reverseDivergence", divergence(q, p) / unit},
       {"crossEntropy", (entropy(p) + forward) / unit},
       {"lengthsForP", stream(for_p)},
       {"lengthsForQ", stream(for_q)},
       {"bestMeanLength", mean_length(p, for_p)},
       {"meanLength", codable ? Value(mean_length(p, for_q)) : Value()},
       {"lostBits", codable ? Value(mean_length(p, for_q) - mean_length(p, for_p)) : Value()},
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
    const bool occurs =
        std::any_of(weights.begin(), weights.end(), [](const BigInt& weight) { return !weight.is_zero(); });
    return occurs ? Value(entropy(weights) / unit) : Value();
  };
  Value dependent_cell;
  if (measures.dependent_cell) {
    const auto [row, column] = *measures.dependent_cell;
    dependent_cell = Value::object(
        {{"x", row},
         {"y", column},
         {"product", Rational(law.row_sums[row] * law.column_sums[column], law.total * law.total)}});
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
                                             {"entropyTerms", entropy_terms},
                                             {"divergence", measure_divergence},
                                             {"compareLaws", compare_laws},
                                             {"jointMeasures", measure_joint}};
  return operations;
}

}  // namespace codetree
