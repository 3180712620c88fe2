// Arithmetic coding in exact fractions.
#include "sequences/arithmetic.hpp"

#include "api/call.hpp"
#include "base/json.hpp"
#include "codes/signs.hpp"
#include "values/sources.hpp"
#include "values/texts.hpp"

namespace codetree {
namespace {

Value interval_result(const Source& source, const Letters& text, const Options& options) {
  const Interval last = interval_of(source, text);
  Value result = Value::object({{"low", last.low()},
                                {"high", last.high()},
                                {"width", last.width()},
                                {"information", last.information()},
                                {"digits", last.codeword()},
                                {"count", text.size()}});
  if (!options.flag("detail", true)) return result;

  // Listing every interval in full would take space quadratic in the text.
  constexpr std::size_t most_listed_bits = 200;
  Interval interval(source, text.size());
  const std::vector<BigInt> starts = interval_starts(source);
  Value steps = stream(text.size(), [&](std::size_t index) {
    interval.narrow(text[index]);
    const bool listed = interval.scale_bits() <= most_listed_bits;
    return Value::object({{"symbol", text[index]},
                          {"low", listed ? Value(interval.low()) : Value()},
                          {"high", listed ? Value(interval.high()) : Value()},
                          {"information", interval.information()}});
  });
  return std::move(result.set(
      {{"alphabet", source.symbols},
       {"bounds", Value::list(starts, [&](const BigInt& start) { return Rational(start, source.total); })},
       {"steps", std::move(steps)}}));
}

Value encode_interval(Call& call) {
  const Source source = read_source(call[0]);
  const Options options = call.options(2);
  Notes notes;
  const Letters text = read_text_over(call[1], source.symbols, options.flag("split", false), &notes);
  return with_notes(interval_result(source, text, options), notes);
}

Value decode_interval(Call& call) {
  const Source source = read_source(call[0]);
  const ArithmeticReading reading = arithmetic_decode(source, Signs(2).read(read_string(call[1], "digits")),
                                                      read_integer(call[2], "count", 0));
  return std::move(
      decoded_value(source.symbols, reading.text, interval_result(source, reading.text, call.options(3)))
          .set("places", reading.places));
}

}  // namespace

Operations arithmetic_operations() {
  static constexpr Operation operations[] = {{"arithmeticEncode", encode_interval},
                                             {"arithmeticDecode", decode_interval}};
  return operations;
}

}  // namespace codetree
