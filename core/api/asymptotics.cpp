// What long sequences do: typical sets, lossy block codes and hypothesis tests.
#include <algorithm>
#include <cmath>

#include "api/call.hpp"
#include "base/json.hpp"
#include "measures/entropy.hpp"
#include "measures/hypothesis.hpp"
#include "measures/typical.hpp"
#include "values/sources.hpp"
#include "values/texts.hpp"

namespace codetree {
namespace {

int sequence_length(const Options& options) { return read_integer(options.required("length"), "length", 1); }

// Bins are whole multiples of the gap between the rates of two letters' classes, which avoids a comb pattern.
Value rate_histogram(const TypicalSet& set, int length) {
  const auto [least, most] =
      std::minmax_element(set.classes.begin(), set.classes.end(),
                          [](const RatedClass& a, const RatedClass& b) { return a.rate < b.rate; });
  const double gap = most->rate - least->rate > 1e-9 ? (most->rate - least->rate) / length : 0;
  const int gaps_per_bin = (length + 119) / 120;
  std::vector<std::pair<double, double>> bins(gap > 0 ? length / gaps_per_bin + 1 : 1);
  for (const RatedClass& each : set.classes) {
    auto& [inside, outside] = bins[gap > 0 ? std::lround((each.rate - least->rate) / gap) / gaps_per_bin : 0];
    (each.typical ? inside : outside) += ratio(each.type.masses[0], set.scale);
  }
  const double first = least->rate + gap * (gaps_per_bin - 1) / 2;
  return Value::object(
      {{"width", gap * gaps_per_bin}, {"bins", stream(bins.size(), [&](std::size_t bin) {
                                         return Value::object(
                                             {{"rate", first + gap * gaps_per_bin * static_cast<double>(bin)},
                                              {"typical", bins[bin].first},
                                              {"atypical", bins[bin].second}});
                                       })}});
}

Value measure_typical_set(Call& call) {
  const Source source = read_source(call[0]);
  const Options options = call.options(1);
  const int length = sequence_length(options);
  const Rational delta = read_amount(options.required("delta"), "delta");
  const TypicalSet set = typical_set(source, length, delta);
  const double bits = entropy(source);
  const Chance probability{set.mass, set.scale};
  Value result = Value::object({{"size", set.size},
                                {"probability", probability.value()},
                                {"length", length},
                                {"delta", delta},
                                {"entropy", bits},
                                {"log2Size", Chance{set.size}.log2()},
                                {"log2LowerBound", probability.log2() + length * (bits - delta.to_double())},
                                {"log2UpperBound", length * (bits + delta.to_double())},
                                {"log2Sequences", length * log2_ratio(source.size())},
                                {"classCount", set.classes.size()}});
  if (!options.flag("detail", true)) return result;
  result.set({{"letters", Value::list(source.support(), [&](int letter) { return source.symbols[letter]; })},
              {"histogram", rate_histogram(set, length)}});
  constexpr std::size_t most_listed = 30'000;
  if (set.classes.size() > most_listed) return result;
  result.set("classes", stream(set.classes.size(), [&](std::size_t index) {
               const auto& [type, rate, typical] = set.classes[index];
               return Value::object({{"counts", type.counts},
                                     {"size", type.size.bit_length() < 64 ? Value(type.size) : Value()},
                                     {"log2Size", log2_ratio(type.size)},
                                     {"log2Probability", log2_ratio(type.masses[0], set.scale)},
                                     {"rate", rate},
                                     {"typical", typical}});
             }));
  return result;
}

Value test_sequence(Call& call) {
  const Source source = read_source(call[0]);
  const Options options = call.options(2);
  const Letters sequence = read_text_over(call[1], source.symbols, options.flag("split", false));
  const RatedClass rated = rate_sequence(source, sequence, read_amount(options.required("delta"), "delta"));
  return Value::object(
      {{"typical", rated.typical},
       {"rate", rated.rate},
       {"length", sequence.size()},
       {"entropy", entropy(source)},
       {"deviation",
        rate_sequence(source, sequence, 0).typical ? 0 : std::abs(rated.rate - entropy(source))}});
}

Value measure_smallest_set(Call& call) {
  const Source source = read_source(call[0]);
  const Options options = call.options(1);
  const int length = sequence_length(options);
  const Rational epsilon = read_probability(options.required("epsilon"), "epsilon");
  const SmallestSet set = smallest_set(source, length, epsilon);
  const std::size_t bits = ceil_log(2, set.size);
  return Value::object({{"size", set.size},
                        {"bits", bits},
                        {"rate", Rational(bits, length)},
                        {"probability", set.probability},
                        {"length", length},
                        {"epsilon", epsilon},
                        {"entropy", entropy(source)},
                        {"losslessBits", ceil_log(2, power(source.support().size(), length))}});
}

Value test_hypothesis(Call& call) {
  const auto [p, q] = read_two_laws(call[0], call[1]);
  const Options options = call.options(2);
  const int length = sequence_length(options);
  const Rational epsilon = read_probability(options.required("epsilon"), "epsilon");
  const auto delta =
      options.has("delta") ? std::optional(read_amount(options["delta"], "delta")) : std::nullopt;
  const HypothesisTest test = hypothesis_test(p, q, length, epsilon, delta);
  Value typical;
  if (delta) {
    typical = Value::object({{"delta", *delta},
                             {"underP", test.typical_under_p.value()},
                             {"underQ", test.typical_under_q.value()},
                             {"log2UnderQ", test.typical_under_q.log2()},
                             {"log2Bound", -length * (divergence(p, q) - delta->to_double())}});
  }
  return Value::object({{"betaRandomized", test.randomized.value()},
                        {"betaThreshold", test.threshold.value()},
                        {"log2BetaRandomized", test.randomized.log2()},
                        {"log2BetaThreshold", test.threshold.log2()},
                        {"exponent", -test.randomized.log2() / length},
                        {"thresholdExponent", -test.threshold.log2() / length},
                        {"divergence", divergence(p, q)},
                        {"length", length},
                        {"epsilon", epsilon},
                        {"relativeTypicalSet", std::move(typical)},
                        {"notes", notes_of_two_laws(p, q)}});
}

}  // namespace

Operations asymptotic_operations() {
  static constexpr Operation operations[] = {{"typicalSet", measure_typical_set},
                                             {"isTypical", test_sequence},
                                             {"smallestSet", measure_smallest_set},
                                             {"hypothesisTest", test_hypothesis}};
  return operations;
}

}  // namespace codetree
