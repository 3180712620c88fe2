#include "tables/cells.hpp"

#include <algorithm>

#include "base/expression.hpp"
#include "base/expression_signs.hpp"
#include "base/message.hpp"
#include "base/number.hpp"
#include "base/unicode.hpp"
#include "tables/symbol_names.hpp"

namespace codetree {
namespace {

constexpr std::pair<std::string_view, std::string_view> quote_pairs[] = {
    {"\"", "\""}, {"'", "'"}, {"“", "”"}, {"‘", "’"}, {"«", "»"}, {"`", "`"}};

bool is_boundary(std::string_view line, std::size_t at) {
  return at >= line.size() || std::string_view(" \t,;:=|()[]{}").find(line[at]) != std::string_view::npos;
}

// The end of the quoted cell that starts at `start`, or `start` if there is none: a lone quote is a symbol.
std::size_t quoted_end(std::string_view line, std::size_t start) {
  constexpr std::size_t longest_cell = 4096;  // keeps a line full of lone quotes linear
  line = line.substr(0, start + longest_cell);
  for (const auto& [open, close] : quote_pairs) {
    if (!line.substr(start).starts_with(open)) continue;
    if (line.substr(start).starts_with("'\\''")) return start + 4;
    for (std::size_t at = start + open.size(); (at = line.find(close, at)) != std::string_view::npos;) {
      at += close.size();
      if (is_boundary(line, at)) return at;
      if (close == "\"" && line[at] == '"' && line.substr(at + 1).find('"') != std::string_view::npos) ++at;
    }
  }
  return start;
}

bool continues_number(const Cell& before, const Cell& piece, DigitGroups grouping) {
  if (before.quoted || piece.quoted || before.empty() || piece.empty()) return false;
  const std::string& left = before.text;
  const std::string& right = piece.text;
  if (left.size() > 1 && left.back() == '/' && is_digit(left[left.size() - 2])) return is_digit(right[0]);
  if (left.ends_with(" /")) return is_digit(right[0]);
  if (!is_digit(left.back()) || !(is_digit(left[0]) || left[0] == '.' || left[0] == '-')) return false;
  if (right == "%" || right[0] == '/') return true;
  // Only a group with a leading zero cannot be a number of its own.
  return grouping != DigitGroups::none && right.size() == 3 &&
         (right[0] == '0' || grouping == DigitGroups::all) && is_digits(right);
}

// Programs write single quotes, and CSV double ones, in which a backslash is mostly itself.
std::string unquoted(std::string_view inner, std::string_view quote) {
  if (quote == "'" || (quote == "\"" && is_one_escape(inner))) return unescaped(inner);
  std::string text;
  for (std::size_t at = 0; at < inner.size(); at += inner.substr(at).starts_with("\"\"") ? 2 : 1)
    text += inner[at];
  return text;
}

std::optional<Amount> value_of_expression(std::string_view text) {
  constexpr std::size_t longest = 100;
  if (text.empty() || text.size() > longest || is_digits(text, "0123456789+-x() ")) return std::nullopt;
  // `1 1/2` is as likely a symbol and its weight.
  for (std::size_t gap = 1; (gap = text.find_first_of(" \t", gap)) != std::string_view::npos; ++gap) {
    if (is_digit(text[gap - 1]) && is_digits(trim(text.substr(gap)).substr(0, 1))) return std::nullopt;
  }
  try {
    const auto expression = read_expression(text);
    return expression && expression->amount.exact && !is_digits(text, "0123456789[]{}$\\")
               ? std::optional(expression->amount)
               : std::nullopt;
  } catch (const Error&) {
    return std::nullopt;
  }
}

}  // namespace

std::string mask_quoted(std::string_view line) {
  std::string masked(line);
  for (std::size_t at = 0; at < line.size();) {
    std::size_t end = at;
    if (at == 0 || is_boundary(line, at - 1))
      end = std::max(quoted_end(line, at), at + event_size(line.substr(at)));
    masked.replace(at, end - at, end - at, '_');
    at = std::max(end, at + 1);
  }
  return masked;
}

Cell make_cell(std::string_view text) {
  text = trim(text);
  for (const auto& [open, close] : quote_pairs) {
    if (text.size() < open.size() + close.size() || !text.starts_with(open) || !text.ends_with(close))
      continue;
    std::string_view inner = text.substr(open.size(), text.size() - open.size() - close.size());
    if (open == "«" && !trim(inner).empty()) inner = trim(inner);
    return {unquoted(inner, open), true};
  }
  return {text == "\\|" ? "|" : std::string(text)};
}

std::vector<Cell> split_cells(std::string_view line, char delimiter, DigitGroups grouping) {
  std::string masked = mask_quoted(line);
  if (delimiter == spaces) std::replace(masked.begin(), masked.end(), '\t', ' ');
  std::vector<Cell> cells;
  for (std::size_t start = 0; start <= line.size();) {
    std::size_t end = masked.find(delimiter, start);
    // Markdown escapes its delimiter.
    while (delimiter == '|' && end != std::string::npos && end > start &&
           line.substr(end - 1).starts_with("\\| ")) {
      end = masked.find(delimiter, end + 1);
    }
    end = std::min(end, line.size());
    Cell cell = make_cell(line.substr(start, end - start));
    start = end + 1;
    if (delimiter == spaces && !cells.empty() && continues_number(cells.back(), cell, grouping)) {
      cells.back().text += ' ' + cell.text;
    } else if (delimiter != spaces || !cell.empty()) {
      cells.push_back(std::move(cell));
    }
  }
  return cells;
}

bool is_number(const Cell& cell) {
  if (cell.empty() || is_ascii_letter(cell.text[0])) return false;
  if (is_digits(cell.text)) return true;

  return parse_number(cell.text).is_numeric() || value_of_expression(cell.text);
}

double approximate_value(const Cell& cell) {
  if (cell.empty() || is_ascii_letter(cell.text[0])) return 0;

  const ParsedNumber plain = parse_number(cell.text);
  return plain.is_numeric() ? plain.value.to_double()
                            : value_of_expression(cell.text).value_or(Amount()).value;
}

bool is_digits(std::string_view text, std::string_view digits) {
  return !text.empty() && text.find_first_not_of(digits) == std::string_view::npos;
}

bool lists(std::string_view words, std::string_view word) {
  return words.find(' ' + std::string(word) + ' ') != std::string_view::npos;
}

bool is_between_digits(std::string_view line, std::size_t at) {
  return at > 0 && at + 1 < line.size() && is_digit(line[at - 1]) && is_digit(line[at + 1]);
}

}  // namespace codetree
