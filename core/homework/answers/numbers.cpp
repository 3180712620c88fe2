#include "homework/answers/numbers.hpp"

#include <cmath>
#include <numbers>

#include "homework/answers/answers.hpp"

namespace codetree {
namespace {

Rational tolerance_of(const Options& question, Scale scale) {
  if (question.has("tolerance")) return read_amount(question["tolerance"], "tolerance");
  return scale == Scale::count ? Rational() : Rational(1, scale == Scale::bits ? 100 : 500);
}

// Enough decimals to be right at any tolerance that a logarithm can be held to.
std::string decimal_spelling(double value, int decimals) {
  const BigInt scaled = std::llround(std::abs(value) * std::pow(10, decimals));
  std::string digits = scaled.to_string(10, decimals + 1);
  digits.insert(digits.size() - decimals, ".");
  digits.erase(digits.find_last_not_of('0') + 1);
  if (digits.ends_with('.')) digits.pop_back();
  return (value < 0 && !scaled.is_zero() ? "-" : "") + digits;
}

}  // namespace

Quantity exact_quantity(Scale scale, const Rational& value, Notes steps, std::vector<Slip> slips) {
  return {scale, value.to_double(), value, std::move(steps), std::move(slips)};
}

std::vector<Slip> logarithm_slips(double bits) {
  return {{"slip-natural-log"_code, bits * std::numbers::ln2},
          {"slip-decimal-log"_code, bits * std::log10(2)},
          {"slip-sign"_code, -bits}};
}

Solution solve_quantity(Quantity quantity) {
  const std::string spelling = quantity.exact               ? quantity.exact->to_string()
                               : std::isinf(quantity.value) ? "∞"
                                                            : decimal_spelling(quantity.value, 10);
  return {Value::object({{"value", spelling}}), std::move(quantity.steps)};
}

Judgement judge_quantity(const Quantity& quantity, const Options& question, const Value& answer) {
  const Rational tolerance = tolerance_of(question, quantity.scale);
  TypedNumber given = read_typed_number(answer_field(answer, "value"), quantity.scale == Scale::count);
  if (quantity.scale == Scale::share && !given.percent && given.value > 2) given.value = given.value / 100;
  const auto is_near = [&](double value) {
    return given.infinite ? std::isinf(value)
                          : std::abs(given.value.to_double() - value) <= tolerance.to_double() + 1e-10;
  };
  if (quantity.exact ? !given.infinite && abs(given.value - *quantity.exact) <= tolerance
                     : is_near(quantity.value))
    return correct();

  for (const Slip& slip : quantity.slips) {
    if (is_near(slip.value)) return wrong({slip.code});
  }
  const bool is_close =
      !given.infinite && std::abs(given.value.to_double() - quantity.value) <= 5 * tolerance.to_double();
  if (is_close) return wrong({{"imprecise"_code, {{"tolerance", tolerance}}}});
  const bool is_high = given.infinite || (quantity.exact ? given.value > *quantity.exact
                                                         : given.value.to_double() > quantity.value);
  return wrong({is_high ? "too-high"_code : "too-low"_code});
}

}  // namespace codetree
