#include "homework/answers/any_unit.hpp"

#include <algorithm>
#include <functional>

#include "base/expression_signs.hpp"
#include "base/normal_forms.hpp"
#include "base/unicode.hpp"
#include "homework/answers/typing.hpp"

namespace codetree {
namespace {

// Unless the prompt names some unit, and none with a prefix, the one asked for is not known.
bool may_ask_for_a_prefix(const Value& prompt) {
  std::string text = prompt.text();
  for (const Value& wording : prompt.items()) (text += ' ') += wording.text();
  text = replaced(to_lower(text), "é", "e");
  std::replace_if(text.begin(), text.end(), std::not_fn(is_ascii_letter), ' ');
  const std::vector<std::string_view> words = split_at(text, " ");
  const auto has_prefix = [](std::string_view word) {
    return unit_named(word).value_or(Unit()).power != 0 || word.starts_with("giga") ||
           word.starts_with("milli");
  };
  const auto is_plain_unit = [](std::string_view word) { return word.size() > 2 && unit_named(word); };
  return std::any_of(words.begin(), words.end(), has_prefix) ||
         std::none_of(words.begin(), words.end(), is_plain_unit);
}

// Only its capital tells kB from kb.
std::string with_bytes_spelled(std::string text) {
  for (std::size_t at = 1; (at = text.find('B', at)) != std::string::npos; ++at) {
    if (!is_ascii_letter(text[at + 1])) text.replace(at, 1, "byte");
  }
  return text;
}

std::vector<std::string> spellings_of(const WithUnit& typed, std::optional<Unit> asked, const Value& prompt) {
  if (asked) return {typed.in(*asked)};
  const std::string unprefixed = typed.in({0, typed.unit.is_bytes});
  if (typed.unit.power == 0 || !may_ask_for_a_prefix(prompt)) return {unprefixed};
  return {typed.number, unprefixed};
}

}  // namespace

std::vector<std::string> spellings_in_any_unit(std::string_view typed, std::optional<Unit> asked,
                                               const Value& prompt) {
  const std::string text = without_unit_exponent(to_lower(with_bytes_spelled(plain_signs(typed))));
  if (const auto both = in_two_units(text)) {
    const auto& [first, second] = *both;
    if (asked) return spellings_of(second.unit == *asked ? second : first, asked, prompt);
    std::vector<std::string> spellings = spellings_of(first, asked, prompt);
    for (std::string& spelling : spellings_of(second, asked, prompt))
      spellings.push_back(std::move(spelling));
    return spellings;
  }
  if (const auto measured = split_unit(text)) return spellings_of(*measured, asked, prompt);
  std::string bare = text;
  for (const std::string_view sign : {"%", "percent", "per cent", "pourcent", "pour cent"})
    bare = replaced(std::move(bare), sign, "");
  if (bare == text) return {std::string(typed)};
  return {std::string(typed), bare};
}

}  // namespace codetree
