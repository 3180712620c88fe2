#include "tables/literal_syntax.hpp"

#include <algorithm>
#include <utility>

#include "base/expression_signs.hpp"
#include "base/limits.hpp"
#include "base/unicode.hpp"
#include "tables/symbol_names.hpp"

namespace codetree {
namespace {

bool is_blank_sign(char sign) { return sign == ' ' || (sign >= '\t' && sign <= '\r'); }

// A tuple of symbols is a block, and of values of X and Y a cell.
Cell key_cell(const Literal& key, bool is_matrix) {
  if (!key.is_list || !key.keys.empty()) return key.cell;
  Cell joined{{}, !is_matrix, true};
  for (const Literal& item : key.items) {
    if (is_matrix && !joined.empty()) joined.text += tuple_joint;
    joined.text += item.cell.text;
  }
  return joined;
}

}  // namespace

bool is_name_sign(char sign) { return is_ascii_letter(sign) || is_digit(sign) || sign == '_' || sign == '.'; }

bool wraps_data(std::string_view name) {
  if (name.empty() || !is_ascii_letter(name[0]) || !std::all_of(name.begin(), name.end(), is_name_sign))
    return false;
  const std::string function = to_lower(name.substr(name.rfind('.') + 1));
  return name.starts_with("np.") || name.starts_with("numpy.") ||
         lists(
             " counter dict ordereddict defaultdict dict_items dict_values list tuple set array asarray "
             "matrix tensor series "
             "map fraction rational decimal float bitarray print ",
             function);
}

LiteralText::LiteralText(std::string_view text, const ReadOptions& options)
    : text_(text), options_(options), ends_(text.size() + 1) {
  std::vector<std::size_t> open;
  for (std::size_t at = 0; at < text.size() && is_balanced_; ++at) {
    if (const std::size_t end = end_of_string(at); end > at) {
      ends_[at] = static_cast<std::uint32_t>(end);
      at = end - 1;
    } else if (text[at] == '(' || text[at] == '[' || text[at] == '{') {
      open.push_back(at);
      // A table may well have many such symbols, but does not start with them.
      if (open.size() == at + 1) limits::json_depth.check(open.size());
      is_balanced_ = !limits::json_depth.is_exceeded_by(static_cast<double>(open.size()));
    } else if (const std::size_t kind = std::string_view(")]}").find(text[at]);
               kind != std::string_view::npos) {
      is_balanced_ = !open.empty() && text[open.back()] == "([{"[kind];
      if (is_balanced_) ends_[open.back()] = static_cast<std::uint32_t>(at + 1), open.pop_back();
    }
  }
  is_balanced_ = is_balanced_ && open.empty();
}

// `at` itself for an apostrophe in a word, or MATLAB's transposition.
std::size_t LiteralText::end_of_string(std::size_t at) const {
  const char quote = text_[at];
  if (!is_quote(quote)) return at;
  if (at > 0) {
    const char before = text_[at - 1];
    const bool is_prefix = (before == 'b' || before == 'u') && (at < 2 || !is_name_sign(text_[at - 2]));
    if ((is_name_sign(before) && !is_prefix) || before == ']' || before == ')' || before == '}') return at;
  }
  constexpr std::size_t longest = 4096;  // keeps a line full of lone quotes linear
  const std::string_view rest = text_.substr(at, longest);
  for (std::size_t end = 1; end < rest.size() && rest[end] != '\n'; ++end) {
    if (rest[end] == '\\' || (rest[end] == quote && end + 1 < rest.size() && rest[end + 1] == quote)) {
      ++end;
    } else if (rest[end] == quote) {
      // A table's `"\"` is the backslash, where a program's string would not end so.
      const bool is_closed = end + 1 == rest.size() || is_blank_sign(rest[end + 1]) ||
                             std::string_view(",;:=-)]}").find(rest[end + 1]) != std::string_view::npos;
      return at + (!is_closed && rest[1] == '\\' && rest[2] == quote ? 3 : end + 1);
    }
  }
  return at;
}

bool LiteralText::is_flat(std::size_t from, std::size_t to) const {
  for (std::size_t at = from; at < to; at = next(at)) {
    if (ends_[at] == 0) continue;
    if (is_quote(text_[at])) return false;
    std::size_t name = at;
    while (name > from && is_name_sign(text_[name - 1])) --name;
    if (wraps_data(text_.substr(name, at - name))) return false;
    const bool is_operand = name < at || (at > from && (text_[at - 1] == '^' || text_[at - 1] == '/'));
    if (!is_operand && (text_[at] != '(' ||
                        text_.substr(at, next(at) - at).find_first_of(",;:'\"") != std::string_view::npos))
      return false;
  }
  return true;
}

// Semicolons; or else commas, but for decimal ones among others; or else spaces.
std::vector<std::size_t> LiteralText::separators(std::size_t from, std::size_t to) const {
  std::vector<std::size_t> semicolons, commas, certain_commas, gaps, line_ends;
  bool may_have_decimals = !options_.wants_words() && options_.mark != NumberMark::separator;
  bool has_keys = false;
  for (std::size_t at = from; at < to; at = next(at)) {
    const char sign = text_[at];
    has_keys = has_keys || sign == ':' || sign == '=';
    if (sign == ';') semicolons.push_back(at);
    if (sign == '\n') line_ends.push_back(at);
    if (sign == '.' && is_between_digits(text_, at)) may_have_decimals = false;
    if (sign == ',') commas.push_back(at);
    if (sign == ',' && !is_between_digits(text_, at)) {
      certain_commas.push_back(at);
      may_have_decimals =
          may_have_decimals && (is_blank_sign(text_[at + 1]) || options_.mark == NumberMark::decimal);
    }
    if (at > from && is_blank_sign(text_[at - 1]) && !is_blank_sign(sign) && sign != '/' && sign != '%') {
      const std::size_t before = text_.find_last_not_of(" \t\r\n", at - 1);
      if (before >= from && text_[before] != '/') gaps.push_back(at - 1);
    }
  }
  if (!semicolons.empty()) return semicolons;
  if (may_have_decimals && !certain_commas.empty()) return certain_commas;
  if (has_keys) return commas.empty() ? line_ends : commas;
  return commas.empty() || (may_have_decimals && !gaps.empty()) ? gaps : commas;
}

Literal LiteralText::read_list(std::size_t from, std::size_t to) const {
  Literal list{.cell = {excerpt(text_.substr(from - 1, to + 2 - from))}, .is_list = true};
  std::vector<std::size_t> cuts = separators(from, to);
  limits::symbols.check(cuts.size());
  cuts.push_back(to);
  for (const std::size_t end : cuts) {
    const std::size_t start = std::exchange(from, end + 1);
    if (end == to && trim(text_.substr(start, end - start)).empty()) break;
    std::size_t link = start, link_size = 0;
    for (; link < end; link = next(link)) {
      const std::string_view rest = text_.substr(link, 2);
      link_size = rest == "=>" || rest == "->" ? 2 : rest[0] == ':' || rest[0] == '=' ? 1 : 0;
      if (link_size > 0) break;
    }
    if (link_size > 0) {
      list.keys.resize(list.items.size());
      list.keys.push_back(key_cell(read(start, link), options_.is_matrix));
    }
    list.items.push_back(read(link_size > 0 ? link + link_size : start, end));
  }
  if (!list.keys.empty()) list.keys.resize(list.items.size());
  return list;
}

Literal LiteralText::read_call(std::string_view name, Literal arguments) {
  std::vector<Literal>& items = arguments.items;
  const std::string function = to_lower(name.substr(name.rfind('.') + 1));
  if (items.size() == 2 && (function == "fraction" || function == "rational"))
    return {{items[0].cell.text + '/' + items[1].cell.text}};
  // Beside the data there may be a type: `array([…], dtype=int)`, `defaultdict(int, {…})`.
  for (std::size_t index = 0; index < items.size(); ++index) {
    const bool is_positional = arguments.keys.empty() || arguments.keys[index].empty();
    if (is_positional && (items[index].is_list || items.size() == 1)) return std::move(items[index]);
  }
  return arguments;
}

Literal LiteralText::read(std::size_t from, std::size_t to) const {
  while (from < to && is_blank_sign(text_[from])) ++from;
  while (to > from && is_blank_sign(text_[to - 1])) --to;
  std::size_t open = from;
  while (open < to && is_name_sign(text_[open])) ++open;
  const std::string_view name = text_.substr(from, open - from);
  const std::string_view written = text_.substr(from, to - from);
  if (open == to || ends_[open] != to)
    return {make_cell(written == "null" || written == "None" ? "" : written)};
  if (is_quote(text_[open])) {
    std::string inner(text_.substr(open + 1, to - open - 2));
    // MATLAB doubles a quote.
    if (inner == std::string(2, text_[open])) inner.pop_back();
    return {{unescaped(inner), true, true}};
  }
  if (!name.empty() && !wraps_data(name)) return {make_cell(written)};
  Literal list = read_list(open + 1, to - 1);
  if (!name.empty()) return read_call(name, std::move(list));
  const bool only_groups =
      text_[open] == '(' && list.items.size() == 1 && list.keys.empty() && text_[to - 2] != ',';
  return only_groups ? std::move(list.items[0]) : list;
}

}  // namespace codetree
