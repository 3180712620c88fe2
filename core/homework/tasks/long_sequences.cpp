// Typical sets, and the smallest set of a given probability.
#include <algorithm>
#include <cmath>

#include "base/limits.hpp"
#include "homework/answers/numbers.hpp"
#include "homework/format1/fills.hpp"
#include "homework/kinds/parameters.hpp"
#include "homework/tasks/families.hpp"
#include "measures/entropy.hpp"
#include "measures/typical.hpp"
#include "values/sources.hpp"

namespace codetree {
namespace {

constexpr Parameter typical_margin{.name = "delta", .kind = &kinds::amount};
constexpr Parameter allowed_loss{.name = "epsilon", .kind = &kinds::probability};

TypicalSet typical_set_of(const Options& question) {
  return typical_set(read_source(question["source"]), parameters::length.integer(question),
                     read_amount(question["delta"], "delta"));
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

Quantity find_smallest_set(const Options& question) {
  const Rational epsilon = read_probability(question["epsilon"], "epsilon");
  const SmallestSet set =
      smallest_set(read_source(question["source"]), parameters::length.integer(question), epsilon);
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

Tasks long_sequences_tasks() {
  using namespace parameters;
  const Parameter letters = source.with_size(2, 8);
  return {number_task<find_typical_size>("typical-size", {letters, length, typical_margin, tolerance},
                                         format1::fill_typical),
          number_task<find_typical_probability>(
              "typical-probability", {letters, length, typical_margin, tolerance}, format1::fill_typical),
          number_task<find_smallest_set>("smallest-set", {letters, length, allowed_loss, tolerance},
                                         format1::fill_smallest_set)};
}

}  // namespace codetree
