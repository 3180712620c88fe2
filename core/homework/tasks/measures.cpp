// Tasks on entropy, divergence and joint laws.
#include "homework/answers/numbers.hpp"
#include "homework/format1/fills.hpp"
#include "homework/kinds/parameters.hpp"
#include "homework/tasks/families.hpp"
#include "measures/entropy.hpp"
#include "values/sources.hpp"

namespace codetree {
namespace {

constexpr Parameter law_p{.name = "p", .kind = &kinds::law, .role = Role::data, .size = {"symbols", 2, 26}};
constexpr Parameter law_q{.name = "q", .kind = &kinds::law, .role = Role::data, .size = {"symbols", 2, 26}};
constexpr Parameter joint_table{
    .name = "matrix", .kind = &kinds::matrix, .role = Role::data, .size = {"symbols", 2, 4}};
constexpr std::string_view joint_measure_names[] = {"mutualInformation", "hxy", "hxGivenY",
                                                    "hyGivenX",          "hx",  "hy"};
constexpr Parameter joint_measure{.name = "measure", .kind = &kinds::choice, .choices = joint_measure_names};

Quantity find_entropy(const Options& question) {
  const Source source = read_source(question["source"]);
  const double unit = question.bits_per_unit();
  const double bits = entropy(source);
  Quantity quantity{Scale::bits, bits / unit, {}, {}, logarithm_slips(bits)};
  double information = 0;
  for (const int symbol : source.support()) {
    const double own = log2_ratio(source.total, source.weights[symbol]) / unit;
    information += own;
    quantity.steps.push_back({"step-term"_code,
                              {{"symbol", source.symbols[symbol]},
                               {"probability", source.probability(symbol)},
                               {"logarithm", own},
                               {"term", own * ratio(source.weights[symbol], source.total)}}});
  }
  quantity.slips.insert(quantity.slips.end(),
                        {{"slip-binary-log"_code, bits},
                         {"slip-unweighted"_code, information / static_cast<double>(quantity.steps.size())}});
  quantity.steps.push_back({"step-sum"_code, {{"value", quantity.value}}});
  return quantity;
}

Quantity find_divergence(const Options& question) {
  const auto [p, q] = read_two_laws(question["p"], question["q"]);
  const double bits = divergence(p, q);
  Quantity quantity{Scale::bits, bits, {}, {}, logarithm_slips(bits)};
  quantity.slips.insert(quantity.slips.begin(), {{"slip-reversed"_code, divergence(q, p)},
                                                 {"slip-cross-entropy"_code, bits + entropy(p)}});
  for (const int symbol : p.support()) {
    const double term = divergence_term(p, q, symbol);
    quantity.steps.push_back({"step-term"_code,
                              {{"symbol", p.symbols[symbol]},
                               {"probability", p.probability(symbol)},
                               {"logarithm", term / p.probability(symbol).to_double()},
                               {"term", term}}});
  }
  quantity.steps.push_back({"step-sum"_code, {{"value", bits}}});
  return quantity;
}

Quantity find_joint_measure(const Options& question) {
  const JointLaw law = read_joint_law(question["matrix"]);
  const JointMeasures all = joint_measures(law);
  const std::vector<double> values{all.mutual_information, all.hxy, all.hx_given_y,
                                   all.hy_given_x,         all.hx,  all.hy};
  const double value = values[joint_measure.choice<std::size_t>(question)];
  const auto margin = [&law](const std::vector<BigInt>& sums) {
    return Value::list(sums, [&law](const BigInt& sum) { return Rational(sum, law.total); });
  };
  Quantity quantity{Scale::bits,
                    value,
                    {},
                    {{"step-margins"_code, {{"px", margin(law.row_sums)}, {"py", margin(law.column_sums)}}},
                     {"step-joint-entropies"_code, {{"hx", all.hx}, {"hy", all.hy}, {"hxy", all.hxy}}},
                     {"step-joint-differences"_code,
                      {{"hxGivenY", all.hx_given_y},
                       {"hyGivenX", all.hy_given_x},
                       {"information", all.mutual_information}}}},
                    logarithm_slips(value)};
  for (const double other : values) quantity.slips.push_back({"slip-other-measure"_code, other});
  quantity.slips.push_back({"slip-independence"_code, all.hx + all.hy});
  return quantity;
}

}  // namespace

Tasks measures_tasks() {
  using namespace parameters;
  return {
      number_task<find_entropy>("entropy", {source, base, tolerance}, format1::fill_entropy),
      number_task<find_divergence>("divergence", {law_p, law_q, tolerance}, format1::fill_two_laws),
      number_task<find_joint_measure>("joint", {joint_table, joint_measure, tolerance}, format1::fill_joint)};
}

}  // namespace codetree
