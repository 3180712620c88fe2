// Tasks on entropy, divergence, joint laws and long sequences.
#include <algorithm>
#include <cmath>

#include "base/limits.hpp"
#include "homework/generators.hpp"
#include "homework/numbers.hpp"
#include "homework/tasks/tasks.hpp"
#include "measures/entropy.hpp"
#include "measures/joint.hpp"
#include "measures/typical.hpp"
#include "values/sources.hpp"

namespace codetree {
namespace {

void fill_entropy(Draft& draft) { fill_source(draft, "source", 4); }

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

void fill_two_laws(Draft& draft) {
  const auto size_of = [&draft](std::string_view law) {
    return draft[law].is_array() ? std::clamp(static_cast<int>(draft[law].size()), 2, 26)
                                 : draft.size(law, "symbols", 3, 2, 26);
  };
  for (const auto& [law, other] : {std::pair("p", "q"), std::pair("q", "p")}) {
    if (!draft.is_open(law)) continue;
    fill_source(draft, law, size_of(other));
    if (draft[other].size() != draft[law].size() || !draft[other].is_array()) continue;
    // A random law takes the other's symbols.
    Value named = Value::array();
    for (const Value& row : draft[law].items())
      named.push(std::vector{draft[other].at(named.size()).at(0), row.at(1)});
    draft.set(law, std::move(named));
  }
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

const std::initializer_list<std::string_view> joint_measure_names = {"mutualInformation", "hxy", "hxGivenY",
                                                                     "hyGivenX",          "hx",  "hy"};

void fill_joint(Draft& draft) {
  const bool is_random = draft.is_open("matrix");
  if (is_random) {
    const int columns = draft.size("matrix", "symbols", 2, 2, 4);
    const std::vector<int> parts = random_parts(draft.random(), 2 * columns, 20);
    std::vector<Symbols> rows(2);
    for (int cell = 0; cell < 2 * columns; ++cell)
      rows[cell / columns].push_back(hundredths(5 * parts[cell]));
    draft.set("matrix", rows);
  }
  if (draft["measure"].is_null())
    draft.set("measure", joint_measure_names.begin()[is_random ? draft.random().below(4) : 0]);
}

Quantity find_joint_measure(const Options& question) {
  const JointLaw law = read_joint_law(question["matrix"]);
  const JointMeasures all = joint_measures(law);
  const std::vector<double> values{all.mutual_information, all.hxy, all.hx_given_y,
                                   all.hy_given_x,         all.hx,  all.hy};
  const double value = values[question.choice<std::size_t>("measure", joint_measure_names)];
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

int length_of(const Options& question) { return read_integer(question.required("length"), "length", 1); }

TypicalSet typical_set_of(const Options& question) {
  return typical_set(read_source(question["source"]), length_of(question),
                     read_amount(question["delta"], "delta"));
}

void fill_sequences(Draft& draft, std::string_view margin) {
  fill_source(draft, "source", 2, true);
  if (draft.is_open("length")) draft.set("length", draft.random().between(4, 7));
  if (draft.is_open(margin)) draft.set(margin, hundredths(5 * draft.random().between(1, 5)));
}

// A random tolerance grows until the set is not empty.
void fill_typical(Draft& draft) {
  const bool is_random = draft.is_open("delta");
  fill_sequences(draft, "delta");
  for (int tenths = 3; is_random && tenths < 10 && typical_set_of(draft.options()).size.is_zero(); ++tenths)
    draft.set("delta", hundredths(10 * tenths));
}

constexpr std::size_t most_class_steps = 30;

Notes typical_steps(const Options& question, const TypicalSet& set) {
  Notes steps{{"step-entropy"_code, {{"entropy", entropy(read_source(question["source"]))}}}};
  for (const auto& [type, rate, typical] : set.classes) {
    if (set.classes.size() > most_class_steps) break;
    steps.push_back({typical ? "step-typical-class"_code : "step-atypical-class"_code,
                     {{"counts", type.counts},
                      {"rate", rate},
                      {"size", type.size},
                      {"probability", ratio(type.masses[0], set.scale)}}});
  }
  steps.push_back(
      {"step-typical-total"_code, {{"size", set.size}, {"probability", ratio(set.mass, set.scale)}}});
  return steps;
}

// The size is typed in full, so it must be short enough to be read back.
Rational typable(const BigInt& size) {
  limits::weight_digits.check(log2_ratio(size + 1) / std::log2(10) + 1);
  return Rational(size);
}

Quantity find_typical_size(const Options& question) {
  const TypicalSet set = typical_set_of(question);
  const auto classes = std::count_if(set.classes.begin(), set.classes.end(),
                                     [](const RatedClass& each) { return each.typical; });
  return exact_quantity(Scale::count, typable(set.size), typical_steps(question, set),
                        {{"slip-counted-classes"_code, static_cast<double>(classes)}});
}

Quantity find_typical_probability(const Options& question) {
  const TypicalSet set = typical_set_of(question);
  BigInt sequences;
  for (const RatedClass& each : set.classes) sequences += each.type.size;
  const double probability = ratio(set.mass, set.scale);
  return {
      Scale::share,
      probability,
      {},
      typical_steps(question, set),
      {{"slip-equally-likely"_code, ratio(set.size, sequences)}, {"slip-complement"_code, 1 - probability}}};
}

void fill_smallest_set(Draft& draft) { fill_sequences(draft, "epsilon"); }

Quantity find_smallest_set(const Options& question) {
  const Rational epsilon = read_probability(question["epsilon"], "epsilon");
  const SmallestSet set = smallest_set(read_source(question["source"]), length_of(question), epsilon);
  Notes steps{{"step-target"_code, {{"target", Rational(1) - epsilon}}}};
  for (const auto& [counts, size, taken, reached] : set.classes) {
    if (steps.size() <= most_class_steps)
      steps.push_back({"step-take-class"_code,
                       {{"counts", counts}, {"size", size}, {"taken", taken}, {"probability", reached}}});
  }
  steps.push_back({"step-set-size"_code, {{"size", set.size}}});
  const BigInt left_out = set.classes.empty() ? BigInt() : set.classes.back().size - set.classes.back().taken;
  return exact_quantity(Scale::count, typable(set.size), std::move(steps),
                        {{"slip-whole-class"_code, ratio(set.size + left_out, 1)},
                         {"slip-bits-for-size"_code, static_cast<double>(ceil_log(2, set.size))}});
}

}  // namespace

const Task entropy_task = number_task<find_entropy>("entropy", "source base tolerance", fill_entropy);
const Task divergence_task = number_task<find_divergence>("divergence", "p q tolerance", fill_two_laws);
const Task joint_task = number_task<find_joint_measure>("joint", "matrix measure tolerance", fill_joint);
const Task typical_size_task =
    number_task<find_typical_size>("typical-size", "source length delta tolerance", fill_typical);
const Task typical_probability_task = number_task<find_typical_probability>(
    "typical-probability", "source length delta tolerance", fill_typical);
const Task smallest_set_task =
    number_task<find_smallest_set>("smallest-set", "source length epsilon tolerance", fill_smallest_set);

}  // namespace codetree
