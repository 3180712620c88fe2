#include "tables/delimited.hpp"

#include <algorithm>
#include <set>

#include "base/expression_signs.hpp"
#include "base/number.hpp"
#include "base/unicode.hpp"
#include "tables/one_line.hpp"
#include "tables/split_headings.hpp"

namespace codetree {
namespace {

// Lines like `1,5` are a symbol and a count, or one decimal.
char delimiter_of_bare_decimals(const std::vector<Line>& lines, const ReadOptions& options) {
  if (options.mark != NumberMark::unknown) return options.mark == NumberMark::separator ? ',' : spaces;
  std::set<std::string_view> before_comma;
  for (const Line& line : lines)
    before_comma.insert(trim(std::string_view(line.text).substr(0, line.text.find(','))));
  if (before_comma.size() < lines.size()) return spaces;
  std::string pair = lines[0].text;
  if (const std::size_t comma = pair.find(','); comma != std::string::npos) pair.replace(comma, 1, " : ");
  fail_two_readings(options, lines[0].number, {NumberMark::decimal, lines[0].text},
                    {NumberMark::separator, pair});
}

char find_delimiter(const std::vector<Line>& lines, const ReadOptions& options) {
  const Content content = options.content;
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

  if (2 * count([](const std::string& line) { return is_between_bars(line); }) > lines.size()) return '|';

  // A word or a number to a line, and more words than a header has.
  const std::size_t words = count([](const std::string& line) {
    return !is_number({line}) && line.find_first_of(" \t,;|=:") == std::string::npos;
  });
  if (content == Content::numbers && words > 1 &&
      words + count([](const std::string& line) { return is_number({line}); }) == lines.size())
    return spaces;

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
    if (decimals == lines.size()) return delimiter_of_bare_decimals(lines, options);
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
    const auto number = std::find_if(row.cells.begin(), row.cells.end(), is_number);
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

// Cut at spaces, `A 1/2 + 1/4` and `A 1 1/2` have their weight in several cells.
void join_split_expressions(std::vector<Row>& rows) {
  const bool some_have_two =
      std::any_of(rows.begin(), rows.end(), [](const Row& row) { return row.cells.size() == 2; });
  for (Row& row : rows) {
    if (row.cells.size() < 3 || !is_number(row[1]) || row[1].quoted) continue;
    const bool has_operator = row.cells.size() > 3 && lists(" + - − * × · ^ ", row[2].text);
    const bool is_mixed = some_have_two && row.cells.size() == 3 && is_digits(row[1].text) &&
                          row[2].text.find('/') != std::string::npos;
    if (!has_operator && !is_mixed) continue;
    for (std::size_t column = 2; column < row.cells.size(); ++column)
      row.cells[1].text += ' ' + row[column].text;
    row.cells.resize(2);
  }
}

// The user has said what the commas of `A,0,5` or `A,1,500` are.
void rejoin_numbers(Row& row, NumberMark mark) {
  for (std::size_t column = row.cells.size(); column-- > 1;) {
    const std::string& left = row[column - 1].text;
    const std::string& right = row[column].text;
    if (!is_digits(left) || !is_digits(right, "0123456789% ")) continue;
    if (mark == NumberMark::thousands && (right.size() % 3 != 0 || left.size() > 3)) continue;
    row.cells[column - 1].text += (mark == NumberMark::decimal ? "," : "") + right;
    row.cells.erase(row.cells.begin() + static_cast<std::ptrdiff_t>(column));
    if (mark == NumberMark::decimal) return;
  }
}

bool is_ascii_mark(char sign) {
  return sign > ' ' && sign < 0x7F && !is_digit(sign) && !is_ascii_letter(sign);
}

Cell markdown_cell(std::string_view text) {
  text = trim(text);
  if (text.size() > 4 && text.starts_with("**") && text.ends_with("**") && text[text.size() - 3] != '\\')
    text = text.substr(2, text.size() - 4);
  Cell wrapped = make_cell(text);
  if (wrapped.quoted) return wrapped;
  Cell cell;
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (text[at] == '\\' && at + 1 < text.size() && is_ascii_mark(text[at + 1])) ++at, cell.quoted = true;
    cell.text += text[at];
  }
  return cell;
}

// Only a backslash, or quotes right around it, keep a bar from cutting.
std::vector<Cell> markdown_cells(std::string_view line) {
  line = trim(line).substr(1);
  std::vector<Cell> cells;
  for (std::size_t start = 0, at = 0; at < line.size(); ++at) {
    if (line[at] == '\\' && at + 2 < line.size()) {
      ++at;
    } else if (line[at] == '|' && !(at > start && at + 1 < line.size() && line[at - 1] == line[at + 1] &&
                                    make_cell(line.substr(at - 1, 3)).quoted)) {
      cells.push_back(markdown_cell(line.substr(start, at - start)));
      start = at + 1;
    }
  }
  return cells;
}

Row delimited_row(const Line& line, char delimiter, const ReadOptions& options) {
  if (delimiter == '|' && is_between_bars(line.text)) return {line.number, markdown_cells(line.text)};
  std::string_view text = line.text;
  // In `A: 0.5,` and `A 0.5;` the last mark only ends the line.
  const std::string_view trimmed = trim(text);
  if (trimmed.size() > 1 && trimmed.back() != delimiter &&
      (trimmed.ends_with(',') || trimmed.ends_with(';')) && trimmed[trimmed.size() - 2] != delimiter)
    text = trimmed.substr(0, trimmed.size() - 1);
  const bool is_list = !options.wants_words() && delimiter == ',' && has_spaced_commas(text);
  Row row{line.number, is_list ? split_list(text, line.number, options)
                               : split_cells(text, delimiter, grouping_of(options))};
  if (row.cells.empty()) return row;
  if (delimiter == ',' && (options.mark == NumberMark::decimal || options.mark == NumberMark::thousands))
    rejoin_numbers(row, options.mark);
  // In `:: 5` and `= = 5`, the first is a symbol.
  if ((delimiter == ':' || delimiter == '=') && row.cells.size() > 2 && row[0].empty() && row[1].empty()) {
    row.cells.erase(row.cells.begin());
    row.cells[0] = {{delimiter}, true};
  }
  // A spreadsheet leaves the symbol "space" unquoted, and so does a program's print.
  if (delimiter != spaces && delimiter != '|' && text.starts_with(std::string{' ', delimiter}))
    row.cells[0] = {" ", true};
  // pandas does so after the number of the row.
  if (delimiter == ',' && is_digits(row[0].text) && text.substr(row[0].text.size()).starts_with(", ,"))
    row = {line.number, split_cells(text, ',')}, row.cells[1] = {" ", true};
  if (delimiter == ',' || delimiter == ';' || delimiter == '\t') {
    for (Cell& cell : row.cells) cell.in_csv = true;
  }
  return row;
}

// `a 3`, then `  9`: the one indented row lacks a symbol, as print leaves the space.
void restore_space(std::vector<Row>& rows, const std::vector<Line>& lines, char delimiter) {
  const auto is_indented = [](const Line& line) { return line.text.starts_with(' '); };
  if (lines.size() < 2 || std::count_if(lines.begin(), lines.end(), is_indented) != 1) return;
  const auto line = std::find_if(lines.begin(), lines.end(), is_indented);
  Row& row = rows[line - lines.begin()];
  const Row& other = rows[line == lines.begin() ? 1 : line - lines.begin() - 1];
  if (row.cells.empty() || !line->text.starts_with("  ") || other[0].empty() ||
      count_code_points(other[0].text) > 1)
    return;
  if (delimiter == spaces && row.cells.size() + 1 == other.cells.size() && is_number(row[0]) &&
      !is_number(other[0]))
    row.cells.insert(row.cells.begin(), {" ", true});
  if ((delimiter == ':' || delimiter == '=') && row[0].empty()) row.cells[0] = {" ", true};
}

// `uniq -c` prints the count first, and so the space last.
void restore_last_space(std::vector<Row>& rows, const std::vector<Line>& lines) {
  const auto is_counted = [](const Row& row) {
    return row.cells.size() == 2 && is_digits(row[0].text) && count_code_points(row[1].text) == 1;
  };
  const auto row = std::find_if_not(rows.begin(), rows.end(), is_counted);
  if (rows.size() > 2 && row != rows.end() && std::all_of(row + 1, rows.end(), is_counted) &&
      row->cells.size() == 1 && is_digits((*row)[0].text) && lines[row - rows.begin()].text.ends_with("  "))
    row->cells.push_back({" ", true});
}

// `,,1` among rows of two cells: the first comma is a symbol.
void restore_delimiter(std::vector<Row>& rows, char delimiter) {
  const auto is_long = [](const Row& row) { return row.cells.size() != 2; };
  const auto row = std::find_if(rows.begin(), rows.end(), is_long);
  if (rows.size() < 3 || std::count_if(rows.begin(), rows.end(), is_long) != 1 || row->cells.size() != 3 ||
      !(*row)[0].empty() || !(*row)[1].empty())
    return;
  row->cells = {{{delimiter}, true}, (*row)[2]};
}

Grid grid_cut_at(const std::vector<Line>& lines, char delimiter, const ReadOptions& options) {
  Grid grid{.delimiter = delimiter};
  for (const Line& line : lines) grid.rows.push_back(delimited_row(line, delimiter, options));
  if (!options.is_matrix) restore_space(grid.rows, lines, delimiter);
  if (!options.is_matrix && delimiter == spaces) restore_last_space(grid.rows, lines);
  if (!options.is_matrix && (delimiter == ',' || delimiter == ';')) restore_delimiter(grid.rows, delimiter);
  if (delimiter == spaces && !options.as_written) join_split_headings(grid.rows);
  if (delimiter == spaces && !options.wants_words()) {
    join_split_names(grid.rows);
    if (!options.is_matrix) join_split_expressions(grid.rows);
  }
  return grid;
}

}  // namespace

Grid delimited_grid(std::vector<Line> lines, const ReadOptions& options) {
  if (const std::string first = to_lower(make_cell(lines[0].text).text);
      first.starts_with("sep=") && first.size() == 5) {
    lines.erase(lines.begin());
    return grid_cut_at(lines, first[4], options);
  }
  if (lines.size() > 1) return grid_cut_at(lines, find_delimiter(lines, options), options);

  const std::string masked = mask_quoted(lines[0].text);
  if (const std::size_t mark = masked.find_first_of(":=", 1); mark != std::string::npos) {
    Grid grid = grid_cut_at(lines, masked[mark], options);
    grid.named = true;
    return grid;
  }
  return {.rows = options.is_matrix ? split_matrix_line(lines[0], options)
                                    : std::vector<Row>{{lines[0].number,
                                                        split_list(lines[0].text, lines[0].number, options)}},
          .notation = "list"};
}

}  // namespace codetree
