#include "homework/answers/any_unit.hpp"

#include <algorithm>
#include <functional>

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

// "3" for kbit. Empty unless the word is a unit with a prefix.
std::string_view power_of_prefix(std::string_view word) {
  constexpr std::string_view prefixes[][2] = {
      {"k", "3"}, {"kilo", "3"}, {"m", "6"}, {"mega", "6"}, {"g", "9"}};
  if (word == "ms") return "-3";
  for (const auto& [prefix, power] : prefixes) {
    if (word.starts_with(prefix) && names_a_unit(word.substr(prefix.size()))) return power;
  }
  return "";
}

// Unless the prompt names some unit, and none with a prefix, the one asked for is not known.
bool may_ask_for_a_prefix(const Value& prompt) {
  std::string text = prompt.text();
  for (const Value& wording : prompt.items()) (text += ' ') += wording.text();
  text = replaced(to_lower(text), "é", "e");
  std::replace_if(text.begin(), text.end(), std::not_fn(is_ascii_letter), ' ');
  const std::vector<std::string_view> words = split_at(text, " ");
  const auto has_prefix = [](std::string_view word) {
    return !power_of_prefix(word).empty() || word.starts_with("giga") || word.starts_with("milli");
  };
  const auto is_plain_unit = [](std::string_view word) { return word.size() > 2 && names_a_unit(word); };
  return std::any_of(words.begin(), words.end(), has_prefix) ||
         std::none_of(words.begin(), words.end(), is_plain_unit);
}

}  // namespace

std::vector<std::string> spellings_in_any_unit(std::string_view typed, const Value& prompt) {
  const std::string text = to_lower(plain_signs(typed));
  const std::size_t last_digit = std::min(text.find_last_of("0123456789"), text.size());
  const auto start =
      std::find_if(text.begin() + static_cast<std::ptrdiff_t>(last_digit), text.end(), is_ascii_letter);
  const std::string word(start, std::find_if_not(start, text.end(), is_ascii_letter));
  const std::string number(trim(std::string(text.begin(), start)));
  if (names_a_unit(word)) return {number};
  if (const std::string_view power = power_of_prefix(word); !power.empty()) {
    const std::string scaled = number + "*10^" + std::string(power);
    return may_ask_for_a_prefix(prompt) ? std::vector{number, scaled} : std::vector{scaled};
  }
  std::string bare = text;
  for (const std::string_view sign : {"%", "percent", "per cent", "pourcent", "pour cent"})
    bare = replaced(std::move(bare), sign, "");
  if (bare == text) return {std::string(typed)};
  return {std::string(typed), bare};
}

}  // namespace codetree
