#include "homework/answers/number_task.hpp"

#include <algorithm>
#include <cmath>

#include "homework/answers/number_reading.hpp"
#include "homework/answers/typing.hpp"
#include "homework/kinds/parameters.hpp"

namespace codetree {
namespace {

// Twelve significant digits.
Rational nearest_decimal(double value) {
  if (std::abs(value) < 1e-13) return {};
  const int place = leading_place(value) - 11;
  return Rational(BigInt(std::llround(value / std::pow(10, place)))) * power_of_ten(place);
}

Message echo_value(const Options& question, const Value& typed, Scale scale) {
  const Expression number = read_on_scale(typed, scale)[0];
  if (number.amount.is_infinite()) return {"read-as"_code, {{"text", "∞"}}};
  const Rational value = number.amount.exact ? *number.amount.exact : nearest_decimal(number.amount.value);
  const Precision precision = precision_of(question, scale);
  const bool is_short = precision.kind == Precision::Kind::significant && number.last_place &&
                        significant_digits_of(number) < precision.digits;
  if (is_short) return {"read-short-number"_code, {{"value", value}, {"count", precision.digits}}};
  if (precision.kind == Precision::Kind::decimals &&
      number.last_place.value_or(-precision.digits) > -precision.digits)
    return {"read-few-decimals"_code, {{"value", value}, {"count", precision.digits}}};
  return {"read-number"_code, {{"value", value}}};
}

}  // namespace

std::string spelling_of(const Amount& amount) {
  if (amount.exact) return amount.exact->to_string();
  if (amount.is_infinite()) return "∞";
  const Rational size = abs(nearest_decimal(amount.value));
  const int decimals = size.sign() == 0 ? 1 : std::max(1, 11 - leading_place(size));
  std::string digits = (size * power_of_ten(decimals)).numerator().to_string(10, decimals + 1);
  digits.insert(digits.size() - decimals, ".");
  digits.erase(digits.find_last_not_of('0') + 1);
  if (digits.ends_with('.')) digits.pop_back();
  return (amount.value < 0 && size.sign() != 0 ? "-" : "") + digits;
}

Message echo_number(const Options& question, const Value& typed, Scale scale) {
  Message echo = echo_value(question, typed, scale);
  if (is_taken_as_percentage(typed, scale)) echo.details.set("asPercentage", true);
  return echo;
}

Notes number_rules(const Options& question, Scale scale) {
  Notes rules{precision_of(question, scale).rule()};
  if (scale == Scale::kraft) rules.emplace_back("rule-side-of-one"_code);
  return rules;
}

std::vector<Parameter> with_precision(std::vector<Parameter> own, Scale scale) {
  own.push_back(parameters::tolerance);
  if (scale != Scale::count) own.push_back(parameters::decimals);
  own.push_back(parameters::significant_digits);
  return own;
}

void fill_number_question(Draft& draft, void (*fill)(Draft&), FindQuantity find, Scale scale) {
  draft.refuse_both("decimals", "tolerance");
  draft.refuse_both("significantDigits", "tolerance");
  draft.refuse_both("significantDigits", "decimals");
  draft.draw_until(
      fill, [&](const Options& question) { return tells_slips_apart(find(question, nullptr), scale); });
}

Solution solve_number_question(const Options& question, FindQuantity find) {
  Notes steps;
  const Quantity quantity = find(question, &steps);
  return {Value::object({{"value", spelling_of(quantity.value)}}), std::move(steps)};
}

Judgement check_number_question(const Options& question, const Value& answer, FindQuantity find,
                                Scale scale) {
  return judge_quantity(find(question, nullptr), scale, question, answer_field(answer, "value"));
}

}  // namespace codetree
