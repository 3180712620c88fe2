#include "homework/format1/tables/cells.hpp"

#include <algorithm>

#include "base/unicode.hpp"

namespace codetree::format1 {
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
    for (std::size_t at = start + open.size(); (at = line.find(close, at)) != std::string_view::npos;) {
      at += close.size();
      if (is_boundary(line, at)) return at;
      if (close == "\"" && line[at] == '"' && line.substr(at + 1).find('"') != std::string_view::npos) ++at;
    }
  }
  return start;
}

bool continues_number(const Cell& before, const Cell& piece, bool grouped) {
  if (before.quoted || piece.quoted || before.empty() || piece.empty()) return false;
  const std::string& left = before.text;
  const std::string& right = piece.text;
  if (left.size() > 1 && left.back() == '/' && is_digit(left[left.size() - 2])) return is_digit(right[0]);
  if (left.ends_with(" /")) return is_digit(right[0]);
  if (!is_digit(left.back()) || !(is_digit(left[0]) || left[0] == '.' || left[0] == '-')) return false;
  if (right == "%" || right[0] == '/') return true;
  // Only a group with a leading zero cannot be a number of its own.
  return grouped && right.size() == 3 && right[0] == '0' && std::all_of(right.begin(), right.end(), is_digit);
}

}  // namespace

std::string mask_quoted(std::string_view line) {
  std::string masked(line);
  for (std::size_t at = 0; at < line.size();) {
    const std::size_t end = at == 0 || is_boundary(line, at - 1) ? quoted_end(line, at) : at;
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
    Cell cell{{}, true};
    for (std::size_t at = 0; at < inner.size(); at += inner.substr(at).starts_with("\"\"") ? 2 : 1)
      cell.text += inner[at];
    return cell;
  }
  return {text == "\\|" ? "|" : std::string(text)};
}

std::vector<Cell> split_cells(std::string_view line, char delimiter, bool grouped) {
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
    if (delimiter == spaces && !cells.empty() && continues_number(cells.back(), cell, grouped)) {
      cells.back().text += ' ' + cell.text;
    } else if (delimiter != spaces || !cell.empty()) {
      cells.push_back(std::move(cell));
    }
  }
  return cells;
}

bool is_between_digits(std::string_view line, std::size_t at) {
  return at > 0 && at + 1 < line.size() && is_digit(line[at - 1]) && is_digit(line[at + 1]);
}

}  // namespace codetree::format1
