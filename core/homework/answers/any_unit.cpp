#include "homework/answers/any_unit.hpp"

#include <algorithm>

#include "base/expression_signs.hpp"
#include "base/normal_forms.hpp"
#include "base/unicode.hpp"
#include "homework/answers/typing.hpp"

namespace codetree {
namespace {

// Those that number_reading.hpp passes over only after a prefix, or not at all.
bool names_a_unit(std::string_view word) {
  static const std::vector<std::string_view> units = split_at(
      "b bit bits bps byte bytes o octet octets io ib s sec min mn h hz baud bauds bd times fois", " ");
  return std::find(units.begin(), units.end(), word) != units.end();
}

}  // namespace

std::vector<std::string> spellings_in_any_unit(std::string_view typed) {
  const std::string text = to_lower(plain_signs(typed));
  const std::size_t last_digit = std::min(text.find_last_of("0123456789"), text.size());
  const auto start =
      std::find_if(text.begin() + static_cast<std::ptrdiff_t>(last_digit), text.end(), is_ascii_letter);
  const std::string word(start, std::find_if_not(start, text.end(), is_ascii_letter));
  const std::string number(trim(std::string(text.begin(), start)));
  if (names_a_unit(word)) return {number};
  constexpr std::string_view prefixes[][2] = {
      {"k", "3"}, {"kilo", "3"}, {"m", "6"}, {"mega", "6"}, {"g", "9"}};
  for (const auto& [prefix, power] : prefixes) {
    if (word.starts_with(prefix) && names_a_unit(word.substr(prefix.size())))
      return {number, number + (word == "ms" ? "*10^-3" : "*10^" + std::string(power))};
  }
  std::string bare = text;
  for (const std::string_view sign : {"%", "percent", "per cent", "pourcent", "pour cent"})
    bare = replaced(std::move(bare), sign, "");
  if (bare == text) return {std::string(typed)};
  return {std::string(typed), bare};
}

}  // namespace codetree
