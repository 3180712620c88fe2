#include "homework/answers/precision.hpp"

#include <cmath>

#include "base/number.hpp"
#include "homework/kinds/parameters.hpp"

namespace codetree {

Rational half_unit(const Amount& value, int digits) {
  return value.sign() == 0 || value.is_infinite() ? Rational()
                                                  : power_of_ten(leading_place(value) - digits + 1) / 2;
}

Amount Precision::slack(const Amount& value) const {
  if (kind == Kind::significant) return half_unit(value, digits);
  if (kind == Kind::decimals) return power_of_ten(-digits) / 2;
  if (kind != Kind::relative) return tolerance;
  return value.exact ? Amount(abs(*value.exact) * tolerance) : std::abs(value.value) * tolerance.to_double();
}

Message Precision::rule() const {
  if (kind == Kind::significant) return {"rule-significant"_code, {{"count", digits}}};
  if (kind == Kind::decimals) return {"rule-decimals"_code, {{"count", digits}}};
  if (tolerance.sign() == 0) return "rule-exact"_code;
  if (kind == Kind::relative) return {"rule-relative"_code, {{"percent", tolerance * 100}}};
  return {"rule-absolute"_code, {{"tolerance", tolerance}}};
}

Precision precision_of(const Options& question, Scale scale) {
  using Kind = Precision::Kind;
  if (question.has("tolerance")) {
    const bool is_relative = parse_number(question["tolerance"].text()).percent;
    return {is_relative ? Kind::relative : Kind::absolute, 0,
            read_amount(question["tolerance"], "tolerance")};
  }
  if (question.has("decimals")) return {Kind::decimals, parameters::decimals.integer(question)};
  if (question.has("significantDigits"))
    return {Kind::significant, parameters::significant_digits.integer(question)};
  return {scale == Scale::count || scale == Scale::end ? Kind::exact : Kind::significant,
          default_digits,
          {},
          true};
}

Rational format_1_tolerance(const Options& question, Scale scale) {
  if (format_of(question) == Format::two || question.has("decimals") || question.has("significantDigits"))
    return {};
  if (question.has("tolerance")) return read_amount(question["tolerance"], "tolerance");
  return scale == Scale::count ? Rational() : Rational(1, scale == Scale::bits ? 100 : 500);
}

}  // namespace codetree
