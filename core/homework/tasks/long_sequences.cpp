// Typical sets, and the smallest set of a given probability.
#include <algorithm>
#include <cmath>

#include "base/limits.hpp"
#include "homework/answers/number_task.hpp"
#include "homework/draws/laws.hpp"
#include "homework/kinds/parameters.hpp"
#include "homework/tasks/families.hpp"
#include "measures/entropy.hpp"
#include "measures/typical.hpp"
#include "values/sources.hpp"

namespace codetree {
namespace {

constexpr Parameter typical_margin{.name = "delta", .kind = &kinds::amount};

constexpr Parameter allowed_loss{.name = "epsilon", .kind = &kinds::probability};

constexpr Parameter letter_source = parameters::source.with_size(2, 8);

TypicalSet typical_set_of(const Options& question) {
  return typical_set(read_source(question["source"]), parameters::length.integer(question),
                     read_amount(question["delta"], "delta"));
}

void fill_letters_and_length(Draft& draft, int shortest, int longest) {
  if (draft.is_open("source")) {
    const int count = draft.size(letter_source, 2);
    draft.set("source",
              law_of_parts(skewed_parts(draft.random(), count, 20, 20 / count + 2, 17), Lettering::small));
  }
  if (draft.is_open("length")) draft.set("length", draft.random().between(shortest, longest));
}

// With two letters, the rates of the classes are evenly spaced. A margin of 1.1 to 1.4 spaces takes in two or
// three.
void draw_typical_question(Draft& draft) {
  fill_letters_and_length(draft, 6, 10);
  if (!draft.is_open("delta")) return;
  const Source source = read_source(draft["source"]);
  const std::vector<int> order = source.by_falling_weight();
  const double space = log2_ratio(source.weights[order[0]], source.weights[order.back()]) /
                       parameters::length.integer(draft.options());
  const auto margin = static_cast<int>(space * draft.random().between(110, 140) + 0.499);
  draft.set("delta", hundredths(std::clamp(margin, 1, 999)));
}

// Some sequences are typical and some are not, and none is so near the edge that rounding decides.
bool has_clear_edge(const Options& question) {
  const double bits = entropy(read_source(question["source"]));
  const double delta = read_amount(question["delta"], "delta").to_double();
  const TypicalSet set = typical_set_of(question);
  // Long sequences have classes too close together to keep clear of.
  const double clearance = set.classes.size() > 100 ? 0 : 0.0041;
  const auto typical = std::count_if(set.classes.begin(), set.classes.end(),
                                     [](const RatedClass& each) { return each.typical; });
  return typical >= 2 && typical < std::ssize(set.classes) &&
         std::none_of(set.classes.begin(), set.classes.end(), [&](const RatedClass& each) {
           return std::abs(std::abs(each.rate - bits) - delta) < clearance;
         });
}

void fill_typical(Draft& draft) { draft.draw_until(draw_typical_question, has_clear_edge); }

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

Quantity find_typical_size(const Options& question, Notes* steps) {
  const TypicalSet set = typical_set_of(question);
  if (steps != nullptr) *steps = typical_steps(question, set);
  const auto classes = std::count_if(set.classes.begin(), set.classes.end(),
                                     [](const RatedClass& each) { return each.typical; });
  return {typable(set.size), {{"slip-counted-classes"_code, static_cast<double>(classes)}}};
}

Quantity find_typical_probability(const Options& question, Notes* steps) {
  const TypicalSet set = typical_set_of(question);
  if (steps != nullptr) *steps = typical_steps(question, set);
  BigInt sequences;
  std::vector<std::pair<double, double>> sizes_and_masses;
  for (const RatedClass& each : set.classes) {
    sequences += each.type.size;
    if (each.typical)
      sizes_and_masses.emplace_back(ratio(each.type.size, 1), ratio(each.type.masses[0], set.scale));
  }
  const Route route = [sizes_and_masses](const Rounding& by) {
    double sum = 0;
    for (const auto& [size, mass] : sizes_and_masses) sum += by.term(size * by.probability(mass / size));
    return sum;
  };
  const double probability = set.probability().value();
  // A rare sequence's probability keeps a single digit at three decimals.
  return {.value = probability,
          .slips = {{"slip-equally-likely"_code, ratio(set.size, sequences)},
                    {"slip-complement"_code, 1 - probability}},
          .routes = {route},
          .reach = 0.3};
}

SmallestSet smallest_set_of(const Options& question) {
  return smallest_set(read_source(question["source"]), parameters::length.integer(question),
                      read_probability(question["epsilon"], "epsilon"));
}

// The last sequence is needed, and enough, even with the classes' probabilities rounded to three decimals.
bool survives_rounding(const SmallestSet& set, double target) {
  constexpr double clearance = 0.0021;
  const TakenClass& last = set.classes.back();
  const double one_sequence = (last.reached - set.classes.end()[-2].reached) / ratio(last.taken, 1);
  return last.reached - target > clearance && target - (last.reached - one_sequence) > clearance;
}

void fill_smallest_set(Draft& draft) {
  const auto draw = [](Draft& attempt) {
    fill_letters_and_length(attempt, 4, 7);
    if (attempt.is_open("epsilon")) attempt.set("epsilon", hundredths(attempt.random().between(5, 30)));
  };
  const bool is_usual = !draft.has("source") && !draft.has("length");
  draft.draw_until(draw, [is_usual](const Options& question) {
    const SmallestSet set = smallest_set_of(question);
    const double target = 1 - read_probability(question["epsilon"], "epsilon").to_double();
    return set.classes.size() >= 3 &&
           (!is_usual || (set.classes.size() <= 4 && survives_rounding(set, target)));
  });
}

Quantity find_smallest_set(const Options& question, Notes* steps) {
  const SmallestSet set = smallest_set_of(question);
  if (steps != nullptr) {
    *steps = {
        {"step-target"_code, {{"target", Rational(1) - read_probability(question["epsilon"], "epsilon")}}}};
    for (const auto& [counts, size, taken, reached] : set.classes) {
      if (steps->size() <= most_class_steps)
        steps->push_back({"step-take-class"_code,
                          {{"counts", counts}, {"size", size}, {"taken", taken}, {"probability", reached}}});
    }
    steps->push_back({"step-set-size"_code, {{"size", set.size}}});
  }
  const BigInt left_out = set.classes.empty() ? BigInt() : set.classes.back().size - set.classes.back().taken;
  return {typable(set.size),
          {{"slip-whole-class"_code, ratio(set.size + left_out, 1)},
           {"slip-bits-for-size"_code, static_cast<double>(ceil_log(2, set.size))}}};
}

}  // namespace

Tasks long_sequences_tasks() {
  using namespace parameters;
  return {number_task<find_typical_size, Scale::count, fill_typical>("typical-size",
                                                                     {letter_source, length, typical_margin}),
          number_task<find_typical_probability, Scale::share, fill_typical>(
              "typical-probability", {letter_source, length, typical_margin}),
          number_task<find_smallest_set, Scale::count, fill_smallest_set>(
              "smallest-set", {letter_source, length, allowed_loss})};
}

}  // namespace codetree
