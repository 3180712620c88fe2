#include "base/options.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numbers>

#include "base/limits.hpp"
#include "base/number.hpp"

namespace codetree {

void fail_argument(std::string_view name, MessageCode expected) {
  fail("invalid-argument"_code, {{"name", name}, {"expected", expected.name()}});
}

int read_integer(const Value& value, std::string_view name, int low, std::optional<int> high) {
  const double number = value.number();
  if (!value.is_number() || number != std::floor(number) || number < low || (high && number > *high)) {
    if (high) fail("out-of-range"_code, {{"name", name}, {"minimum", low}, {"maximum", *high}});
    fail("below-minimum"_code, {{"name", name}, {"minimum", low}});
  }
  return static_cast<int>(std::min<double>(number, std::numeric_limits<int>::max()));
}

const std::string& read_string(const Value& value, std::string_view name) {
  if (!value.is_string()) fail_argument(name, "expected-string"_code);
  return value.text();
}

const std::vector<Value>& read_list(const Value& value, std::string_view name) {
  if (!value.is_array()) fail_argument(name, "expected-list"_code);
  return value.items();
}

const std::string& read_spelling(const Value& value, std::string_view name) {
  return value.is_number() ? value.text() : read_string(value, name);
}

Rational read_amount(const Value& value, std::string_view name) {
  const ParsedNumber number = parse_number(value.text());
  if (number.status == ParsedNumber::Status::too_long) limits::weight_digits.refuse({{"name", name}});
  if (!number.ok() || number.value.sign() < 0) fail_argument(name, "expected-amount"_code);
  return number.value;
}

Rational read_probability(const Value& value, std::string_view name) {
  Rational amount = read_amount(value, name);
  if (amount > 1) fail_argument(name, "expected-probability"_code);
  return amount;
}

Options::Options(const Value& fields, std::string_view name) : fields_(fields) {
  if (!fields.is_null() && !fields.is_object()) fail_argument(name, "expected-object"_code);
}

const Value& Options::required(std::string_view name) const {
  if (!has(name)) fail("missing-option"_code, {{"name", name}});
  return fields_[name];
}

int Options::integer(std::string_view name, int fallback, int low, std::optional<int> high) const {
  return has(name) ? read_integer(fields_[name], name, low, high) : fallback;
}

bool Options::flag(std::string_view name, bool fallback) const {
  if (!has(name)) return fallback;
  if (!fields_[name].is_boolean()) fail_argument(name, "expected-boolean"_code);
  return fields_[name].number() != 0;
}

double Options::bits_per_unit() const {
  if (!has("base")) return 1;
  const std::string& spelling = fields_["base"].text();
  if (spelling == "e") return std::numbers::log2e;
  const ParsedNumber base = parse_number(spelling);
  if (!base.ok() || base.value <= 1) fail_argument("base", "expected-base"_code);
  return log2_ratio(base.value.numerator(), base.value.denominator());
}

std::size_t Options::choice_index(std::string_view name, std::span<const std::string_view> names) const {
  if (!has(name)) return 0;
  const auto found = std::find(names.begin(), names.end(), fields_[name].text());
  if (found == names.end()) {
    fail("unknown-choice"_code, {{"name", name},
                                 {"value", excerpt(fields_[name].text())},
                                 {"choices", std::vector(names.begin(), names.end())}});
  }
  return found - names.begin();
}

}  // namespace codetree
