// What long sequences do: typical sets, lossy block codes and hypothesis tests.

#include "api/call.hpp"
#include "base/json.hpp"
#include "measures/entropy.hpp"
#include "measures/hypothesis.hpp"
#include "measures/rate_histogram.hpp"
#include "measures/typical.hpp"
#include "values/sources.hpp"
#include "values/texts.hpp"

namespace codetree {
namespace {

int sequence_length(const Options& options) { return read_integer(options.required("length"), "length", 1); }

Value histogram_value(const RateHistogram& histogram) {
  Value bins = Value::list(histogram.bins, [](const RateBin& bin) {
    return Value::object({{"rate", bin.rate}, {"typical", bin.typical}, {"atypical", bin.atypical}});
  });
  return Value::object({{"width", histogram.width}, {"bins", std::move(bins)}});
}

Value measure_typical_set(Call& call) {
  const Source source = read_source(call[0]);
  const Options options = call.options(1);
  const int length = sequence_length(options);
  const Rational delta = read_amount(options.required("delta"), "delta");
  const TypicalSet set = typical_set(source, length, delta);
  const TypicalSizes sizes = log2_sizes(source, set, length, delta);
  Value result = Value::object({{"size", set.size},
                                {"probability", set.probability().value()},
                                {"length", length},
                                {"delta", delta},
                                {"entropy", entropy(source)},
                                {"log2Size", sizes.size},
                                {"log2LowerBound", sizes.lower_bound},
                                {"log2UpperBound", sizes.upper_bound},
                                {"log2Sequences", sizes.all_sequences},
                                {"classCount", set.classes.size()}});
  if (!options.flag("detail", true)) return result;
  result.set({{"letters", Value::list(source.support(), [&](int letter) { return source.symbols[letter]; })},
              {"histogram", histogram_value(rate_histogram(set, length))}});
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
  Notes notes;
  const Letters sequence = read_text_over(call[1], source.symbols, options.flag("split", false), &notes);
  const RatedClass rated = rate_sequence(source, sequence, read_amount(options.required("delta"), "delta"));
  return with_notes(Value::object({{"typical", rated.typical},
                                   {"rate", rated.rate},
                                   {"length", sequence.size()},
                                   {"entropy", entropy(source)},
                                   {"deviation", rate_deviation(source, sequence)}}),
                    notes);
}

Value measure_smallest_set(Call& call) {
  const Source source = read_source(call[0]);
  const Options options = call.options(1);
  const int length = sequence_length(options);
  const Rational epsilon = read_probability(options.required("epsilon"), "epsilon");
  const SmallestSet set = smallest_set(source, length, epsilon);
  const LossyCode code = lossy_code(source, set, length);
  return Value::object({{"size", set.size},
                        {"bits", code.bits},
                        {"rate", code.rate},
                        {"probability", set.probability},
                        {"length", length},
                        {"epsilon", epsilon},
                        {"entropy", entropy(source)},
                        {"losslessBits", code.lossless_bits}});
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
                             {"log2Bound", log2_stein_bound(p, q, length, *delta)}});
  }
  return Value::object({{"betaRandomized", test.randomized.value()},
                        {"betaThreshold", test.threshold.value()},
                        {"log2BetaRandomized", test.randomized.log2()},
                        {"log2BetaThreshold", test.threshold.log2()},
                        {"exponent", test.randomized.exponent(length)},
                        {"thresholdExponent", test.threshold.exponent(length)},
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
