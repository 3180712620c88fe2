#include "homework/answers/set_reading.hpp"

#include <algorithm>
#include <set>

#include "base/normal_forms.hpp"
#include "base/options.hpp"
#include "base/unicode.hpp"
#include "homework/answers/code_reading.hpp"
#include "homework/answers/typing.hpp"
#include "homework/kinds/lists.hpp"

namespace codetree {
namespace {

constexpr auto nowhere = std::string_view::npos;

class SetReader {
 public:
  SetReader(const Signs& signs, const std::set<std::string>& code)
      : signs_(signs), code_(code), digits_(signs.list()) {}

  std::vector<TypedSet> sets;

  void add_typed(std::string text) {
    for (const std::string_view name :
         {"mot vide", "empty word", "empty string", "chaîne vide", "''", "\"\""})
      text = replaced(std::move(text), name, "ε");
    for (const std::string_view name : {"ensemble vide", "empty set"})
      text = replaced(std::move(text), name, "∅");
    text = without_conjunction(std::move(text));
    const bool has_lines = text.find_first_of("\n{") != nowhere;
    for (const std::string_view line : split_at(text, has_lines ? "\n" : ";")) add_line(line);
  }

  void add_items(const Value& items, bool in_braces) {
    TypedSet set;
    bool says_empty = false;
    for (std::string item : read_items(items, "sets")) {
      if (item.size() > 1 && item.ends_with('.') && !is_digit_sign(".")) item.pop_back();
      if (is_name(item, "∅ ø empty vide rien")) {
        says_empty = true;
      } else if (is_name(item, "ε ϵ ɛ e eps epsilon λ")) {
        set.suffixes.insert("");
      } else if (const std::string suffix = read_suffix(item); !suffix.empty()) {
        set.suffixes.insert(suffix);
      }
    }
    if (says_empty && !set.suffixes.empty()) set.suffixes.insert("");
    set.may_hold_empty_word = says_empty && in_braces;
    // U1 cannot be the code, whose longest word is no proper suffix: this is U0.
    if (!sets.empty() || set.suffixes != code_) sets.push_back(std::move(set));
  }

 private:
  bool is_digit_sign(std::string_view sign) const {
    return std::find(digits_.begin(), digits_.end(), sign) != digits_.end();
  }

  bool is_name(const std::string& item, std::string_view names) const {
    const auto list = split_at(names, " ");
    return std::find(list.begin(), list.end(), to_lower(item)) != list.end() && !is_digit_sign(item);
  }

  std::string read_suffix(const std::string& item) const {
    try {
      return read_typed_digits(item, signs_);
    } catch (const Error& error) {
      throw Error(error.message, {{"row", sets.size() + 1}});
    }
  }

  // 2 for U2, S_2 or U₂.
  std::optional<std::size_t> number_of_set(std::string_view name) const {
    std::u32string signs = to_code_points(name);
    std::erase_if(signs, is_cut_mark);
    if (signs.size() < 2 || signs.size() > 3 || is_digit(signs[0]) || is_digit_sign(to_utf8(signs[0])))
      return std::nullopt;
    std::size_t number = 0;
    for (const char32_t sign : signs.substr(1)) {
      const bool is_lowered = sign >= U'₀' && sign <= U'₉';
      if (!is_lowered && !is_digit(sign)) return std::nullopt;
      number = 10 * number + (sign - (is_lowered ? U'₀' : U'0'));
    }
    return number;
  }

  // What stands outside braces is a name or a remark, unless it is the last side of an equation of its own.
  void add_line(std::string_view line) {
    bool follows_set = false;
    for (std::size_t open = 0; (open = line.find('{')) != nowhere; follows_set = true) {
      const std::size_t close = std::min(line.find('}', open), line.size());
      const std::string_view between = trim(line.substr(0, open));
      if (!follows_set || between != "=") add_items(line.substr(open, close - open), true);
      line.remove_prefix(std::min(close + 1, line.size()));
    }
    if (!follows_set) return add_equation(line);
    for (const std::string_view rest : split_at(line, ",;")) {
      const bool is_own_set =
          trim(rest) == "∅" || (rest.find('=') != nowhere && number_of_set(split_at(rest, "=")[0]));
      if (is_own_set) add_equation(rest);
    }
  }

  void add_equation(std::string_view equation) {
    std::vector<std::string_view> sides = split_at(equation, "=:");
    const auto repeated = sides.size() > 1 ? number_of_set(sides.back()) : std::nullopt;
    if (repeated && sides.size() == 2 && number_of_set(sides[0]) && *repeated >= 1 &&
        *repeated <= sets.size()) {
      const TypedSet same = sets[*repeated - 1];
      return sets.push_back(same);
    }
    if (repeated) sides.pop_back();
    const bool names_the_code = sides.size() == 2 && number_of_set(sides[0]) == 0U && trim(sides[1]) == "C";
    if (!names_the_code && !read_items(sides.back(), "sets").empty()) add_items(sides.back(), false);
  }

  const Signs& signs_;
  const std::set<std::string>& code_;
  Symbols digits_;
};

}  // namespace

std::vector<TypedSet> read_typed_sets(const Value& typed, const Codewords& codewords, const Signs& signs) {
  const std::set<std::string> code(codewords.begin(), codewords.end());
  SetReader reader(signs, code);
  if (typed.is_string()) {
    reader.add_typed(signs.is_plain() ? plain_signs(typed.text()) : typed.text());
  } else {
    for (const Value& set : read_list(typed, "sets")) reader.add_items(set, false);
  }
  if (reader.sets.empty()) fail("no-answer"_code);
  return std::move(reader.sets);
}

std::string written_sets(const std::vector<TypedSet>& sets, const Signs& signs, std::string_view separator) {
  std::string text;
  for (const TypedSet& set : sets) {
    Symbols by_length(set.suffixes.begin(), set.suffixes.end());
    std::stable_sort(by_length.begin(), by_length.end(),
                     [](const std::string& a, const std::string& b) { return a.size() < b.size(); });
    (text += text.empty() ? "" : separator) += '{';
    for (const std::string& suffix : by_length)
      (text += text.ends_with('{') ? "" : ", ") += suffix.empty() ? "ε" : signs.write(suffix);
    text += '}';
  }
  return text;
}

}  // namespace codetree
