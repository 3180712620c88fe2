// The final interval of arithmetic coding.
#include "sequences/arithmetic.hpp"
#include "homework/answers/answers.hpp"
#include "homework/format1/fills.hpp"
#include "homework/kinds/parameters.hpp"
#include "homework/tasks/families.hpp"
#include "values/sources.hpp"
#include "values/texts.hpp"

namespace codetree {
namespace {

Solution solve_interval(const Options& question) {
  const Source source = read_source(question["source"]);
  const Letters text = read_text_over(question["text"], source.symbols, true);
  Interval interval(source, text.size());
  Notes steps;
  for (const int letter : text) {
    interval.narrow(letter);
    steps.push_back(
        {"step-interval"_code,
         {{"symbol", source.symbols[letter]}, {"low", interval.low()}, {"high", interval.high()}}});
  }
  return {Value::object({{"low", interval.low()}, {"high", interval.high()}}), std::move(steps)};
}

// The tolerance is a share of the interval's width, since the interval may be far narrower than any fixed
// one.
Judgement check_interval(const Options& question, const Value& answer) {
  const Source source = read_source(question["source"]);
  const Letters text = read_text_over(question["text"], source.symbols, true);
  const Interval last = interval_of(source, text);
  const Rational slack =
      last.width() *
      (question.has("tolerance") ? read_amount(question["tolerance"], "tolerance") : Rational(1, 100));
  const TypedNumber low = read_typed_number(answer_field(answer, "low"));
  const TypedNumber high = read_typed_number(answer_field(answer, "high"));
  if (low.infinite || high.infinite) return wrong({"too-high"_code});
  if (abs(low.value - last.low()) <= slack && abs(high.value - last.high()) <= slack) return correct();

  // The first symbol whose interval the answer leaves is where the work went wrong.
  Interval interval(source, text.size());
  for (std::size_t index = 0; index < text.size(); ++index) {
    interval.narrow(text[index]);
    if (low.value + slack < interval.low() || high.value - slack > interval.high()) {
      return wrong(
          {{"outside-interval"_code, {{"position", index + 1}, {"symbol", source.symbols[text[index]]}}}});
    }
  }
  return wrong({"interval-too-narrow"_code});
}

}  // namespace

Tasks arithmetic_tasks() {
  using namespace parameters;
  return {{.name = "arithmetic",
           .parameters = {source.with_size(2, 8), message, tolerance},
           .answer = {{"low", "number"}, {"high", "number"}},
           .fill = format1::fill_interval,
           .solve = solve_interval,
           .check = check_interval}};
}

}  // namespace codetree
