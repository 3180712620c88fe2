#include "homework/answers/units.hpp"

#include <algorithm>

#include "base/expression.hpp"
#include "base/expression_signs.hpp"
#include "base/unicode.hpp"
#include "homework/answers/typing.hpp"

namespace codetree {
namespace {

std::optional<Unit> plain_unit(std::string_view word) {
  static const std::vector<std::string_view> bytes = split_at("byte bytes o octet octets io ib", " ");
  static const std::vector<std::string_view> others =
      split_at("b bit bits bps s sec min mn h hz baud bauds bd times fois", " ");
  if (std::find(bytes.begin(), bytes.end(), word) != bytes.end()) return Unit{0, true};
  return std::find(others.begin(), others.end(), word) == others.end() ? std::nullopt : std::optional(Unit());
}

bool is_same_amount(const WithUnit& first, const WithUnit& second) {
  const auto last_term = [](const std::string& chain) { return chain.substr(chain.rfind('=') + 1); };
  const auto converted = read_expression(WithUnit{last_term(first.number), first.unit}.in(second.unit));
  const auto stated = read_expression(second.number);
  if (!converted || !stated) return false;
  // Bytes are often rounded up to a whole one.
  return is_within(converted->amount, stated->amount, power_of_ten(stated->last_place.value_or(-9)));
}

}  // namespace

std::optional<Unit> unit_named(std::string_view word) {
  constexpr std::pair<std::string_view, int> prefixes[] = {{"", 0},     {"k", 3}, {"kilo", 3}, {"m", 6},
                                                           {"mega", 6}, {"g", 9}, {"giga", 9}};
  if (word == "ms") return Unit{-3};
  for (const auto& [prefix, power] : prefixes) {
    if (!word.starts_with(prefix)) continue;
    if (const auto unit = plain_unit(word.substr(prefix.size()))) return Unit{power, unit->is_bytes};
  }
  return std::nullopt;
}

std::string WithUnit::in(Unit other) const {
  std::string expression = number;
  if (unit.power != other.power) expression += "*10^" + std::to_string(unit.power - other.power);
  if (unit.is_bytes != other.is_bytes) expression += unit.is_bytes ? "*8" : "/8";
  return expression;
}

std::optional<WithUnit> split_unit(std::string_view text) {
  const std::size_t last_digit = std::min(text.find_last_of("0123456789"), text.size());
  const auto start = std::find_if(text.begin() + last_digit, text.end(), is_ascii_letter);
  const auto unit = unit_named(std::string(start, std::find_if_not(start, text.end(), is_ascii_letter)));
  if (!unit) return std::nullopt;
  return WithUnit{std::string(trim(std::string(text.begin(), start))), *unit};
}

std::string without_unit_exponent(std::string text) {
  for (const std::string_view per :
       {".s", " s", "·s", "⋅s", "symbol", "symbole", "sec", "lettre", "caractère"}) {
    for (const std::string_view exponent : {"-1", "⁻¹", "^-1", "^{-1}", "^(-1)"})
      text = replaced(std::move(text), std::string(per) += exponent, per);
  }
  return text;
}

std::optional<std::pair<WithUnit, WithUnit>> in_two_units(std::string_view text) {
  for (const std::string_view joint :
       {"soit environ ", "soit ", "i.e.", "that is", " or ", " ou ", "=", "≈", "("}) {
    const std::size_t at = text.rfind(joint);
    if (at == std::string_view::npos) continue;
    const auto first = split_unit(text.substr(0, at));
    const auto second = split_unit(text.substr(at + joint.size()));
    if (first && second && first->unit != second->unit && is_same_amount(*first, *second))
      return std::pair(*first, *second);
  }
  return std::nullopt;
}

}  // namespace codetree
