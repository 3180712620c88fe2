// From text to rows and cells: lines, delimiters and wrapping.
#include <algorithm>
#include <set>

#include "base/limits.hpp"
#include "base/number.hpp"
#include "base/unicode.hpp"
#include "homework/format1/tables/json_grid.hpp"
#include "homework/format1/tables/one_line.hpp"

namespace codetree::format1 {
namespace {

struct Line {
  std::size_t number;
  std::string text;
};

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

std::vector<Line> split_lines(std::string_view text) {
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
    const std::string_view content = trim(line);
    if (content.empty() || content.starts_with("```") || content.starts_with("~~~") || is_rule(content))
      continue;
    limits::symbols.check(lines.size());
    lines.push_back({number, plain_spaces(line)});
  }
  return lines;
}

// Lines like `1,5` are a symbol and a count, or one decimal.
char delimiter_of_bare_decimals(const std::vector<Line>& lines) {
  std::set<std::string_view> before_comma;
  for (const Line& line : lines)
    before_comma.insert(trim(std::string_view(line.text).substr(0, line.text.find(','))));
  if (before_comma.size() < lines.size()) return spaces;
  std::string pair = lines[0].text;
  if (const std::size_t comma = pair.find(','); comma != std::string::npos) pair.replace(comma, 1, " : ");
  fail_two_readings(lines[0].number, lines[0].text, pair);
}

char find_delimiter(const std::vector<Line>& lines, Content content) {
  std::vector<std::string> masked;
  masked.reserve(lines.size());
  for (const Line& line : lines) masked.push_back(mask_quoted(trim(line.text)));
  const auto count = [&masked](auto test) {
    return static_cast<std::size_t>(std::count_if(masked.begin(), masked.end(), test));
  };
  // A delimiter that starts a line and comes no more is a symbol.
  const auto lines_with = [&](char mark) {
    return count([mark](const std::string& line) { return line.find(mark, 1) != std::string::npos; });
  };

  char best = spaces;
  std::size_t best_count = 0;
  for (const char mark : {'\t', ';', '|', '=', ':'}) {
    if (lines_with(mark) > best_count) best = mark, best_count = lines_with(mark);
  }
  const std::size_t separating_commas = count([content](const std::string& line) {
    for (std::size_t at = line.find(',', 1); at != std::string::npos; at = line.find(',', at + 1)) {
      if (content == Content::words ? line.find(spaces) > at || !is_between_digits(line, at)
                                    : !is_between_digits(line, at))
        return true;
    }
    return false;
  });
  if (2 * best_count >= lines.size() && best_count >= separating_commas) return best;
  if (2 * separating_commas >= lines.size()) return ',';
  if (2 * lines_with(',') >= lines.size() && 2 * lines_with(spaces) < lines.size()) {
    const std::size_t decimals = count([](const std::string& line) {
      return line.find('.') == std::string::npos && parse_number(line).ok();
    });
    if (decimals == lines.size()) return delimiter_of_bare_decimals(lines);
    // Under a one-word header, `0,5` can only be a decimal.
    return decimals + 1 == lines.size() && masked[0].find(',') == std::string::npos ? spaces : ',';
  }
  if (lines_with(spaces) > std::max(best_count, separating_commas)) return spaces;
  return separating_commas > best_count ? ',' : best;
}

// In `A, 0,5` the comma with a space after it separates, and the other is a decimal mark.
bool has_spaced_commas(std::string_view line) {
  const std::string masked = mask_quoted(line);
  for (std::size_t at = masked.find(','); at != std::string::npos; at = masked.find(',', at + 1)) {
    if (masked[at + 1] != ' ' && !is_between_digits(masked, at)) return false;
  }
  return masked.find(", ") != std::string::npos;
}

// Cut at spaces, `New York 5` has its name in two cells. One such row alone is more likely a title.
void join_split_names(std::vector<Row>& rows) {
  const auto name_cells = [](const Row& row) {
    const auto number = std::find_if(row.cells.begin(), row.cells.end(),
                                     [](const Cell& cell) { return parse_number(cell.text).is_numeric(); });
    return number == row.cells.end() ? 0 : number - row.cells.begin();
  };
  if (std::count_if(rows.begin(), rows.end(), [&](const Row& row) { return name_cells(row) > 1; }) < 2)
    return;
  for (Row& row : rows) {
    const std::ptrdiff_t count = name_cells(row);
    for (std::ptrdiff_t index = 1; index < count; ++index) row.cells[0].text += ' ' + row.cells[index].text;
    if (count > 1) row.cells.erase(row.cells.begin() + 1, row.cells.begin() + count);
  }
}

std::vector<Row> delimited_rows(const std::vector<Line>& lines, char delimiter, Content content) {
  std::vector<Row> rows;
  for (const Line& line : lines) {
    std::string_view text = line.text;
    // In `A: 0.5,` and `A 0.5;` the last mark only ends the line.
    const std::string_view trimmed = trim(text);
    if (trimmed.size() > 1 && trimmed.back() != delimiter &&
        (trimmed.ends_with(',') || trimmed.ends_with(';'))) {
      text = trimmed.substr(0, trimmed.size() - 1);
    }
    const bool numbers = content == Content::numbers;
    const bool is_list = numbers && delimiter == ',' && has_spaced_commas(text);
    rows.push_back({line.number, is_list ? split_list(text, line.number, content)
                                         : split_cells(text, delimiter, numbers)});
    if (rows.back().cells.empty()) continue;
    // A spreadsheet leaves the symbol "space" unquoted.
    if (delimiter != spaces && delimiter != '|' && text.starts_with(std::string{' ', delimiter}))
      rows.back().cells[0] = {" ", true};
  }
  if (delimiter == spaces && content == Content::numbers) join_split_names(rows);
  return rows;
}

Grid text_grid(std::vector<Line> lines, Content content) {
  if (const std::string first = to_lower(make_cell(lines[0].text).text);
      first.starts_with("sep=") && first.size() == 5) {
    lines.erase(lines.begin());
    return {delimited_rows(lines, first[4], content)};
  }
  Grid pairs{.named = true};
  for (const Line& line : lines) {
    const std::vector<Row> rows = split_pairs(line.text, line.number);
    if (rows.empty() && pairs.rows.empty()) break;
    const char mark = line.text.find('=') == std::string::npos ? ':' : '=';
    for (const Row& row : rows.empty() ? delimited_rows({line}, mark, content) : rows)
      pairs.rows.push_back(row);
  }
  if (!pairs.rows.empty()) return pairs;
  if (lines.size() > 1) return {delimited_rows(lines, find_delimiter(lines, content), content)};

  const std::string masked = mask_quoted(lines[0].text);
  if (const std::size_t mark = masked.find_first_of(":=", 1); mark != std::string::npos) {
    return {.rows = delimited_rows(lines, masked[mark], content), .named = true};
  }
  return {{{lines[0].number, split_list(lines[0].text, lines[0].number, content)}}};
}

void drop_empty_rows_and_columns(Grid& grid) {
  std::erase_if(grid.rows, [](const Row& row) { return row.filled() == 0; });
  std::vector<bool> used(grid.width());
  for (const Row& row : grid.rows) {
    for (std::size_t column = 0; column < row.cells.size(); ++column)
      used[column] = used[column] || !row[column].empty();
  }
  for (Row& row : grid.rows) {
    std::vector<Cell> kept;
    for (std::size_t column = 0; column < row.cells.size(); ++column) {
      if (used[column]) kept.push_back(std::move(row.cells[column]));
    }
    row.cells = std::move(kept);
  }
}

}  // namespace

Grid read_grid(std::string_view text, Content content) {
  limits::table_bytes.check(text.size());
  std::vector<Line> lines = split_lines(text);
  std::string unwrapped;
  for (const Line& line : lines) unwrapped += line.text + '\n';

  std::optional<Grid> grid = json_grid(unwrapped);
  if (!grid) {
    if (const std::string_view inner = without_brackets(unwrapped); inner.size() != unwrapped.size())
      lines = split_lines(inner);
    grid = lines.empty() ? Grid() : text_grid(std::move(lines), content);
  }
  if (!grid->named) drop_empty_rows_and_columns(*grid);
  if (grid->rows.empty()) fail("no-rows"_code);
  limits::table_bytes.check(static_cast<double>(grid->width()) * static_cast<double>(grid->rows.size()));
  return std::move(*grid);
}

}  // namespace codetree::format1
