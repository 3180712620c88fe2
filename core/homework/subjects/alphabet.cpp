#include "homework/subjects/alphabet.hpp"

#include <algorithm>
#include <numeric>

#include "base/unicode.hpp"
#include "homework/answers/typing.hpp"
#include "values/texts.hpp"

namespace codetree {
namespace {

// Single letters with the same separator between each two.
std::optional<std::u32string> listed_letters(std::string_view typed) {
  std::u32string signs = to_code_points(typed);
  for (const std::u32string_view brackets : {U"{}", U"[]", U"()"}) {
    if (signs.size() > 3 && signs[0] == brackets[0] && signs.back() == brackets[1])
      signs = signs.substr(1, signs.size() - 2);
  }
  for (const std::u32string_view separator : {U", ", U"; ", U" ; ", U",", U";", U" "}) {
    const std::size_t step = separator.size() + 1;
    std::u32string letters;
    for (std::size_t at = 0;
         at < signs.size() && (at == 0 || signs.substr(at - separator.size(), separator.size()) == separator);
         at += step)
      letters += signs[at] == U'␣' ? U' ' : signs[at];
    if (letters.size() > 1 && letters.size() * step - separator.size() == signs.size()) return letters;
  }
  return std::nullopt;
}

}  // namespace

std::string as_one_string(const Symbols& alphabet) {
  return std::accumulate(alphabet.begin(), alphabet.end(), std::string());
}

void settle_alphabet(Draft& draft) {
  const std::string& typed = draft["alphabet"].text();
  const auto letters = listed_letters(typed);
  if (!letters) return;
  const std::u32string text = to_code_points(draft["text"].text());
  const std::u32string all = to_code_points(typed);
  const auto is_separator = [&](char32_t sign) {
    return letters->find(sign) == std::u32string::npos && all.find(sign) != std::u32string::npos;
  };
  if (std::any_of(text.begin(), text.end(), is_separator)) return;
  // The result must not look like a list in its turn.
  const std::string settled = to_utf8(*letters);
  draft.set("alphabet", listed_letters(settled) ? replaced(settled, " ", "␣") : settled);
}

Symbols alphabet_of(const Options& question) {
  const Value& alphabet = question.required("alphabet");
  const bool is_literal =
      format_of(question) == Format::one || question["text"].text().find("␣") != std::string::npos;
  return read_alphabet(is_literal ? alphabet : Value(replaced(alphabet.text(), "␣", " ")));
}

}  // namespace codetree
