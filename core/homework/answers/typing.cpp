#include "homework/answers/typing.hpp"

#include <algorithm>
#include <functional>
#include <set>

#include "base/expression_signs.hpp"
#include "base/json.hpp"
#include "base/normal_forms.hpp"
#include "base/unicode.hpp"

namespace codetree {
namespace {

bool is_word_among(std::string_view typed, std::string_view words) {
  std::string word = to_lower(trim(typed));
  if (word.ends_with('.')) word.pop_back();
  const auto list = split_at(words, " ");
  return std::find(list.begin(), list.end(), word) != list.end();
}

}  // namespace

bool is_blank(const Value& answer) {
  if (answer.is_array() || answer.is_object())
    return std::all_of(answer.items().begin(), answer.items().end(), is_blank);
  return answer.is_null() || (answer.is_string() && trim(answer.text()).empty());
}

const Value& answer_field(const Value& answer, std::string_view name) {
  if (is_blank(answer[name])) fail("no-answer"_code);
  return answer[name];
}

std::optional<bool> read_yes_or_no(const Value& field) {
  if (field.is_boolean()) return field.number() != 0;
  if (is_blank(field)) return std::nullopt;
  if (is_word_among(field.text(), "yes oui true vrai")) return true;
  if (is_word_among(field.text(), "no non false faux")) return false;
  fail("unreadable-choice"_code, {{"value", excerpt(to_json(field))}});
}

bool says_impossible(const Value& answer) {
  const auto says_so = [](const Value& field) {
    return field.text().size() > 3 && is_word_among(field.text(), "impossible none aucun aucune");
  };
  return read_yes_or_no(answer["impossible"]).value_or(false) ||
         std::any_of(answer.items().begin(), answer.items().end(), says_so);
}

bool is_cut_mark(char32_t sign) {
  return is_space(sign) || std::u32string_view(U"|,;:.!-+/_'\"`()[]{}·•⋅¦│…").find(plain_sign(sign)) !=
                               std::u32string_view::npos;
}

std::string with_visible_blanks(std::string text) {
  return replaced(replaced(replaced(std::move(text), " ", "␣"), "\n", "↵"), "\t", "⇥");
}

std::string replaced(std::string text, std::string_view old_part, std::string_view new_part) {
  for (std::size_t at = 0; (at = text.find(old_part, at)) != std::string::npos; at += new_part.size())
    text.replace(at, old_part.size(), new_part);
  return text;
}

std::vector<std::string_view> split_at(std::string_view text, std::string_view separators) {
  std::vector<std::string_view> parts;
  for (std::size_t start = 0; start <= text.size(); start += parts.back().size() + 1)
    parts.push_back(text.substr(start, text.find_first_of(separators, start) - start));
  return parts;
}

std::string without_conjunction(std::string list) {
  return replaced(replaced(std::move(list), " et ", " "), " and ", " ");
}

std::string without_item_labels(std::string_view typed) {
  std::string chain(typed);
  for (const std::string_view link : {"->", "→", "↦", ":"}) chain = replaced(std::move(chain), link, "=");
  const std::vector<std::string_view> sides = split_at(chain, "=");
  if (sides.size() < 3) return std::string(typed);
  const auto is_number = [](std::string_view label) {
    return std::all_of(label.begin(), label.end(), is_digit);
  };
  std::string values;
  for (const std::string_view side : std::span(sides).subspan(1, sides.size() - 2)) {
    const std::string_view item = trim(side);
    const std::size_t gap = item.find_last_of(" ,;\n");
    // In `x = 00 1 = 001`, the 1 is no label.
    if (gap == std::string_view::npos || is_number(item.substr(gap + 1)) != is_number(trim(sides[0])))
      return std::string(typed);
    (values += item.substr(0, gap)) += ' ';
  }
  return values += sides.back();
}

std::string_view without_leading_label(std::string_view typed) {
  const std::size_t link = typed.find_first_of("=:");
  if (link != std::string_view::npos && link == typed.find_last_of("=:") &&
      typed.find_first_of("0123456789") > link)
    return typed.substr(link + 1);
  const std::string_view start = trim(typed.substr(0, typed.find_first_of("0123456789")));
  const bool is_word =
      std::count_if(start.begin(), start.end(), is_ascii_letter) > 0 && start.size() < typed.size();
  return is_word ? typed.substr(std::min(typed.find_first_of("0123456789"), typed.size())) : typed;
}

std::string with_spaces_between_items(std::string_view typed,
                                      const std::function<bool(char32_t)>& is_symbol) {
  std::u32string signs = to_code_points(trim(typed));
  bool is_inside = false;
  for (char32_t& sign : signs) {
    if (!is_symbol(sign) && (sign == '(' || sign == ')')) is_inside = sign == '(';
    const bool separates =
        sign == ',' || sign == ';' || sign == '|' || (sign == '.' && &sign == &signs.back());
    if (separates && !is_inside && !is_symbol(sign) && !is_symbol('(')) sign = ' ';
  }
  return to_utf8(signs);
}

std::vector<int> read_restated(std::string_view typed,
                               const std::function<std::vector<int>(std::string_view)>& read) {
  try {
    return read(typed);
  } catch (const Error&) {
    std::string chain = replaced(replaced(std::string(typed), "→", "="), "->", "=");
    // One bracket at the end holds a remark.
    if (const std::size_t open = chain.find('(');
        open != std::string::npos && open > 1 && chain[open - 1] == ' ' && open == chain.rfind('(') &&
        chain.find_first_not_of(" .", chain.find(')') + 1) == std::string::npos)
      chain[open] = '=';
    std::set<std::vector<int>> readings;
    for (const std::string_view side : split_at(chain, "=")) {
      try {
        readings.insert(read(side));
      } catch (const Error&) {
        continue;
      }
    }
    readings.erase(std::vector<int>());
    if (readings.size() != 1) throw;
    return *readings.begin();
  }
}

}  // namespace codetree
