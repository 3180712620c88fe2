// Arithmetic coding in exact fractions.
#include "sequences/arithmetic.hpp"

#include "api/call.hpp"
#include "base/json.hpp"
#include "codes/signs.hpp"
#include "values/coder_options.hpp"
#include "values/sources.hpp"
#include "values/texts.hpp"

namespace codetree {
namespace {

// Listing every interval in full would take space quadratic in the text.
constexpr std::size_t most_listed_bits = 200, most_listed_counts = 200;

template <typename AnyInterval>
Value interval_value(const AnyInterval& last, std::size_t count) {
  return Value::object({{"low", last.low()},
                        {"high", last.high()},
                        {"width", last.width()},
                        {"information", last.information()},
                        {"digits", last.codeword()},
                        {"count", count}});
}

template <typename AnyInterval>
Value narrowing_step(AnyInterval& interval, int letter) {
  interval.narrow(letter);
  const bool listed = interval.scale_bits() <= most_listed_bits;
  return Value::object({{"symbol", letter},
                        {"low", listed ? Value(interval.low()) : Value()},
                        {"high", listed ? Value(interval.high()) : Value()},
                        {"information", interval.information()}});
}

Value bounds_value(const std::vector<BigInt>& weights) {
  const std::vector<BigInt> starts = running_sums(weights);
  return Value::list(starts, [&starts](const BigInt& start) { return Rational(start, starts.back()); });
}

Value adaptive_steps(const AdaptiveModel& model, const Letters& text) {
  AdaptiveInterval interval(model, text.size());
  return stream(text.size(), [&](std::size_t index) {
    if (index >= most_listed_counts) return narrowing_step(interval, text[index]);
    const Letters context = interval.context();
    const std::vector<BigInt> weights = interval.weights();
    return std::move(narrowing_step(interval, text[index])
                         .set({{"context", context},
                               {"bounds", bounds_value(weights)},
                               {"counts", Value::list(weights, [&model](const BigInt& weight) {
                                  return Rational(weight, model.unit);
                                })}}));
  });
}

Value fixed_steps(const Source& source, const Letters& text) {
  Interval interval(source, text.size());
  return stream(text.size(), [&](std::size_t index) { return narrowing_step(interval, text[index]); });
}

std::optional<AdaptiveModel> adaptive_model(const Value& source, const Options& options) {
  return options.flag("adaptive", false) ? std::optional(read_adaptive_model(source, options)) : std::nullopt;
}

Value interval_result(const Source& source, const std::optional<AdaptiveModel>& model, const Letters& text,
                      const Options& options) {
  Value result = model ? interval_value(adaptive_interval_of(*model, text), text.size())
                       : interval_value(interval_of(source, text), text.size());
  if (!options.flag("detail", true)) return result;
  return std::move(result.set({{"alphabet", source.symbols},
                               {"bounds", bounds_value(source.weights)},
                               {"steps", model ? adaptive_steps(*model, text) : fixed_steps(source, text)}}));
}

Value encode_interval(Call& call) {
  const Source source = read_source(call[0]);
  const Options options = call.options(2);
  Notes notes;
  const Letters text = read_text_over(call[1], source.symbols, options.flag("split", false), &notes);
  return with_notes(interval_result(source, adaptive_model(call[0], options), text, options), notes);
}

Value decode_interval(Call& call) {
  const Source source = read_source(call[0]);
  const Options options = call.options(3);
  const std::optional<AdaptiveModel> model = adaptive_model(call[0], options);
  const std::string bits = Signs(2).read(read_string(call[1], "digits"));
  const int count = read_integer(call[2], "count", 0);
  const ArithmeticReading reading =
      model ? adaptive_arithmetic_decode(*model, bits, count) : arithmetic_decode(source, bits, count);
  return std::move(
      decoded_value(source.symbols, reading.text, interval_result(source, model, reading.text, options))
          .set("places", reading.places));
}

}  // namespace

Operations arithmetic_operations() {
  static constexpr Operation operations[] = {{"arithmeticEncode", encode_interval},
                                             {"arithmeticDecode", decode_interval}};
  return operations;
}

}  // namespace codetree
