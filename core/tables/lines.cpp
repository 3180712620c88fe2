#include "tables/lines.hpp"

#include <algorithm>

#include "base/expression_signs.hpp"
#include "base/limits.hpp"
#include "base/unicode.hpp"
#include "tables/cells.hpp"

namespace codetree {
namespace {

// Markdown's `|---|:-:|` and the rules of plain-text tables. Morse's `---` has no bar, and stays.
bool is_rule(std::string_view line) {
  return line.find_first_not_of("|+-=: ") == std::string_view::npos &&
         line.find_first_of("-=") != std::string_view::npos &&
         (line.find_first_of("|+") != std::string_view::npos || line.size() > 8);
}

// Odd spaces become plain ones, except inside a number, where they keep `5 000` in one piece.
std::string plain_spaces(std::string_view line) {
  const std::string masked = mask_quoted(line);
  std::string plain;
  for (std::size_t offset = 0; offset < line.size();) {
    const std::size_t start = offset;
    const char32_t sign = next_code_point(line, offset);
    const std::string_view after = line.substr(offset, 4);
    const bool groups = start > 0 && is_digit(line[start - 1]) &&
                        std::min(after.find_first_not_of("0123456789"), after.size()) == 3;
    const bool is_odd = sign > 0x7F && is_space(sign) && masked[start] != '_' && !groups;
    plain += is_odd ? " " : line.substr(start, offset - start);
  }
  return plain;
}

// A line end inside a cell, as CSV writes the symbol "newline".
bool is_quoted_line_end(std::string_view text, std::size_t line_start, std::size_t end, std::size_t next) {
  return end > line_start && text[end - 1] == '"' && text.substr(next).starts_with('"') &&
         std::count(text.begin() + line_start, text.begin() + end, '"') % 2 == 1;
}

bool is_fence(std::string_view line) {
  if (!line.starts_with("```") && !line.starts_with("~~~")) return false;
  const std::string_view language = trim(line.substr(std::min(line.find_first_not_of("`~"), line.size())));
  return language.empty() || is_ascii_letter(language[0]) || language[0] == '{';
}

// Of the bullet of the item with this rank, or 0. A number alone after `1.` has that for its symbol.
std::size_t bullet_size(std::string_view line, std::size_t rank) {
  for (const std::string_view bullet : {"- ", "* ", "• ", "•\t", "– ", "◦ ", "▪ ", "\\item "}) {
    if (line.starts_with(bullet)) return bullet.size();
  }
  const std::string number = std::to_string(rank);
  if (!line.starts_with(number + ". ") && !line.starts_with(number + ") ")) return 0;
  return is_number(make_cell(line.substr(number.size() + 2))) ? 0 : number.size() + 2;
}

}  // namespace

std::vector<Line> split_all_lines(std::string_view text) {
  if (text.ends_with('\x1A')) text.remove_suffix(1);
  std::vector<Line> lines;
  std::size_t number = 0;
  for (std::size_t start = 0, from = 0; start < text.size();) {
    const std::size_t end = std::min(text.find_first_of("\r\n", from), text.size());
    from = std::min(end + (text.substr(end).starts_with("\r\n") ? 2 : 1), text.size());
    ++number;
    if (end < text.size() && end - start < 80 && is_quoted_line_end(text, start, end, from)) continue;
    const std::string_view line = text.substr(start, end - start);
    start = from;
    if (trim(line).empty()) continue;
    limits::symbols.check(lines.size());
    lines.push_back({number, plain_spaces(line)});
  }
  return lines;
}

std::vector<Line> split_lines(std::string_view text) {
  std::vector<Line> lines = split_all_lines(text);
  std::erase_if(lines,
                [](const Line& line) { return is_fence(trim(line.text)) || is_rule(trim(line.text)); });
  return lines;
}

std::string joined_lines(const std::vector<Line>& lines) {
  std::string text;
  std::size_t number = 1;
  for (const Line& line : lines) {
    text.append(line.number - std::min(number, line.number), '\n') += line.text;
    number = line.number + std::count(line.text.begin(), line.text.end(), '\n');
  }
  return text;
}

void drop_bullets(std::vector<Line>& lines) {
  // A title may stand above them. One bullet alone is a symbol.
  const std::size_t first = lines.empty() || bullet_size(trim(lines[0].text), 1) > 0 ? 0 : 1;
  if (lines.size() < first + 2) return;
  const char32_t kind = to_code_points(trim(lines[first].text).substr(0, 4))[0];
  for (std::size_t index = first; index < lines.size(); ++index) {
    const std::string_view text = trim(lines[index].text);
    if (bullet_size(text, index + 1 - first) == 0 || !(is_digit(kind) || text.starts_with(to_utf8(kind))))
      return;
  }
  for (std::size_t index = first; index < lines.size(); ++index) {
    const std::string_view text = trim(lines[index].text);
    lines[index].text = std::string(text.substr(bullet_size(text, index + 1 - first)));
  }
}

bool is_between_bars(std::string_view line) {
  line = trim(line);
  return line.size() > 2 && line.starts_with('|') && line.ends_with('|');
}

}  // namespace codetree
