#include "tables/joint_table.hpp"

#include <algorithm>
#include <cmath>
#include <map>

#include "base/limits.hpp"
#include "base/number.hpp"
#include "base/unicode.hpp"
#include "tables/headings.hpp"
#include "tables/plausibility.hpp"
#include "tables/symbol_names.hpp"
#include "tables/titles.hpp"

namespace codetree {
namespace {

bool is_margin_label(const Cell& cell) {
  const Heading heading = heading_of(cell, true);
  if (cell.exact) return false;
  return heading == Heading::total || cell.text == "Σ" || cell.text == "All" ||
         (heading == Heading::weight && cell.text.size() > 1);
}

std::string label_of(Cell cell, const ReadOptions& options) {
  cell.quoted = true;
  if (cell.exact) std::replace(cell.text.begin(), cell.text.end(), tuple_joint, ',');
  return symbol_of(cell, options.as_written);
}

// How many of the last labels are those of margins: a sum, and after it perhaps an entropy.
std::size_t count_margins(const std::vector<Cell>& labels) {
  const std::size_t entropies = labels.size() > 2 && labels.back().text.starts_with("H(") ? 1 : 0;
  return labels.size() > entropies + 1 && is_margin_label(labels[labels.size() - 1 - entropies])
             ? entropies + 1
             : 0;
}

// A title or a header has no number after its first cell; values of Y that are numbers stand beside a corner
// that is empty or names the variables, as `X\Y` does.
bool labels_columns(const Grid& grid) {
  if (grid.rows.size() < 2) return false;
  const Row& first = grid.rows[0];
  const Row& second = grid.rows[1];
  if (std::none_of(first.cells.begin(), first.cells.end(), is_number) || first[0].empty()) return true;
  if (is_number(first[0])) return first.cells.size() + 1 == second.cells.size() && !is_number(second[0]);
  return is_number(second[0]) || first[0].text.find_first_of("\\/") != std::string::npos;
}

// `P(X=0, Y=1) = 0.2`, or a row `0;1;0.2`, as x, y and the weight. Nothing if the row is neither.
std::optional<Row> as_listed_cell(const Row& row) {
  if (row.cells.size() == 3) return row;
  if (const std::size_t at = row[0].text.find(tuple_joint);
      row[0].exact && at != std::string::npos && row.cells.size() == 2)
    return Row{row.line,
               {{row[0].text.substr(0, at), true, true}, {row[0].text.substr(at + 1), true, true}, row[1]}};
  std::string_view pair = inside_event(row[0].text);
  if (row.cells.size() != 2 || row[0].quoted || (!row[0].exact && is_number(row[0]))) return std::nullopt;
  if (pair.size() > 2 && pair.starts_with('(') && pair.ends_with(')')) pair = pair.substr(1, pair.size() - 2);
  for (const std::string_view joint : {";", ",", "∩", " et ", " and "}) {
    if (const std::size_t at = pair.find(joint); at != std::string_view::npos)
      return Row{row.line,
                 {{without_variable(pair.substr(0, at))},
                  {without_variable(pair.substr(at + joint.size()))},
                  row[1]}};
  }
  return std::nullopt;
}

// A list of cells becomes a table with labels. A cell that is not listed is 0.
void tabulate_cells(Grid& grid, const ReadOptions& options) {
  if (grid.rows[0][0].empty()) return;
  const bool has_header = grid.rows[0].cells.size() == 3 && !is_number(grid.rows[0][2]);
  std::vector<Row> cells;
  for (const Row& row : std::span(grid.rows).subspan(has_header ? 1 : 0)) {
    auto cell = as_listed_cell(row);
    if (!cell) return;
    cells.push_back(std::move(*cell));
  }
  std::map<std::string, std::size_t> xs, ys;
  Grid table{.rows = {{1, {Cell()}}}, .notes = grid.notes, .headed = true, .notation = grid.notation};
  for (const Row& cell : cells) {
    if (xs.emplace(cell[0].text, table.rows.size()).second) table.rows.push_back({cell.line, {cell[0]}});
    if (ys.emplace(cell[1].text, table.rows[0].cells.size()).second) table.rows[0].cells.push_back(cell[1]);
  }
  // Three columns are a matrix, unless the first two run through pairs and the third is a law.
  const Heading last = has_header ? heading_of(grid.rows[0][2], true) : Heading::none;
  const bool is_named_law = last == Heading::weight || (last == Heading::count && !has_number(grid.rows[0]) &&
                                                        heading_of(grid.rows[0][1], true) != last);
  const bool has_pairs = xs.size() < cells.size() && ys.size() < cells.size() &&
                         (is_named_law || !is_number(cells[0][1]) ||
                          (sums_to_one(cells, 2) && xs.size() * ys.size() == cells.size() &&
                           is_digits(cells[0][0].text) && !is_digits(cells[0][2].text)));
  if (cells.empty() || (grid.rows.back().cells.size() == 3 && (!has_pairs || options.header))) return;
  limits::table_bytes.check(16.0 * static_cast<double>(xs.size()) * static_cast<double>(ys.size()));
  for (Row& row : table.rows) row.cells.resize(ys.size() + 1, {"0", true});
  for (const Row& cell : cells) {
    Cell& place = table.rows[xs[cell[0].text]].cells[ys[cell[1].text]];
    if (!place.quoted)
      fail("duplicate-symbol"_code, {{"row", cell.line},
                                     {"firstRow", table.rows[xs[cell[0].text]].line},
                                     {"symbol", excerpt(cell[0].text + ", " + cell[1].text)}});
    place = {cell[2].text};
  }
  grid = std::move(table);
}

// pandas names Y in the corner, and X on a line of its own.
void head_crosstab(Grid& grid) {
  std::vector<Row>& rows = grid.rows;
  if (grid.named || rows.size() < 3 || rows[1].filled() != 1 || rows[1][0].empty() || is_number(rows[1][0]) ||
      rows[2].filled() < 3 || rows[0].cells.size() != rows[2].cells.size() || is_number(rows[0][0]))
    return;
  rows[0].cells[0] = {rows[1][0].text + '\\' + rows[0][0].text};
  grid.skip(1, "skipped-header"_code);
}

// Y may stand above its values, and X beside its own, each in a cell that spans them.
void drop_spanning_names(Grid& grid) {
  std::vector<Row>& rows = grid.rows;
  if (rows.size() > 3 && rows[0].filled() == 1 && rows[0][0].empty() && !has_number(rows[0]) &&
      rows[1][0].empty())
    grid.skip(0, "skipped-header"_code);
  const auto is_named = [](const Row& row) { return !row[0].empty(); };
  if (rows.size() < 3 || is_named(rows[0]) || !rows[0][1].empty() ||
      std::count_if(rows.begin(), rows.end(), is_named) > 1 || count_numbers(rows, 0) > 0)
    return;
  for (Row& row : rows) row.cells.erase(row.cells.begin());
  grid.notes.push_back({"skipped-column"_code, {{"column", 1}}});
}

// Columns of remarks, on either side. The words next to the first values are the labels.
void drop_word_columns(Grid& grid, std::optional<Row>& header) {
  const std::size_t width = grid.width();
  if (!header || header->cells.size() != width) return;
  std::size_t first = 0, end = width;
  while (first < width && count_numbers(grid.rows, first) == 0) ++first;
  const auto is_remarks = [&grid](std::size_t column) {
    return std::all_of(grid.rows.begin(), grid.rows.end(), [column](const Row& row) {
      return row[column].empty() || (!is_number(row[column]) && count_code_points(row[column].text) > 2);
    });
  };
  while (end > first + 2 && is_remarks(end - 1)) --end;
  if (first + 2 > end) return;
  const auto is_corner = [&header](std::size_t column) {
    return (*header)[column].empty() || (*header)[column].text.find('\\') != std::string::npos;
  };
  const std::size_t start = first == 0 || (is_corner(first) && !is_corner(first - 1)) ? first : first - 1;
  const auto trim_row = [&](Row& row) {
    row.cells.resize(end);
    row.cells.erase(row.cells.begin(), row.cells.begin() + static_cast<std::ptrdiff_t>(start));
  };
  if (start == 0 && end == width) return;
  std::for_each(grid.rows.begin(), grid.rows.end(), trim_row);
  trim_row(*header);
  for (std::size_t column = 0; column < width; ++column) {
    if (column < start || column >= end)
      grid.notes.push_back({"skipped-column"_code, {{"column", column + 1}}});
  }
}

double sum_of(const std::vector<std::string>& weights) {
  double sum = 0;
  for (const std::string& weight : weights) sum += approximate_value({weight});
  return sum;
}

bool is_about(double value, double target) { return std::abs(value - target) < 0.002 * target + 1e-12; }

// A last row and column without labels are margins if they hold the sums, and meet at 1.
void skip_bare_margins(JointTable& table, std::size_t last_line) {
  auto inner = table.matrix;
  if (inner.size() < 3 || inner[0].size() < 3 || !is_about(approximate_value({inner.back().back()}), 1))
    return;
  for (std::vector<std::string>& row : inner) {
    if (!is_about(sum_of(row), 2 * approximate_value({row.back()}))) return;
    row.pop_back();
  }
  inner.pop_back();
  double total = 0;
  for (const std::vector<std::string>& row : inner) total += sum_of(row);
  if (!is_about(total, 1)) return;
  table.notes.push_back(
      {"skipped-total"_code, {{"row", last_line}, {"text", excerpt(table.matrix.back()[0] + "…")}}});
  table.notes.push_back(
      {"skipped-column"_code, {{"column", table.matrix[0].size() + (table.row_labels.empty() ? 0 : 1)}}});
  if (!table.row_labels.empty()) table.row_labels.pop_back();
  if (!table.column_labels.empty()) table.column_labels.pop_back();
  table.matrix = std::move(inner);
}

// Whole numbers down the first column, beside a law, are the values of X.
bool has_numbers_for_labels(const Grid& grid) {
  double rest = 0;
  bool has_shares = false;
  for (const Row& row : grid.rows) {
    if (!is_digits(row[0].text)) return false;
    for (const Cell& cell : std::span(row.cells).subspan(1)) {
      rest += approximate_value(cell);
      has_shares = has_shares || !is_digits(cell.text);
    }
  }
  return has_shares && is_about(rest, 1) &&
         std::any_of(grid.rows.begin(), grid.rows.end(), [](const Row& row) { return row[0].text != "0"; });
}

// Labels that are numbers beside a corner that is one too can only be pointed out.
bool has_labels_above(const Grid& grid, const ReadOptions& options) {
  if (grid.headed || options.header) return grid.rows.size() > 1 && options.header != false;
  const bool has_labels = labels_columns(grid);
  const auto is_whole = [](const Cell& cell) { return !is_number(cell) || is_digits(cell.text); };
  const Row& first = grid.rows[0];
  if (has_labels || grid.rows.size() < 2 || !std::all_of(first.cells.begin(), first.cells.end(), is_whole))
    return has_labels;
  // Whole numbers above fractions are the values of Y.
  const bool is_unlike = std::none_of(grid.rows.begin() + 1, grid.rows.end(), [&](const Row& row) {
    return std::all_of(row.cells.begin(), row.cells.end(), is_whole);
  });
  const auto row_sum = [](const Row& row) {
    double sum = 0;
    for (const Cell& cell : row.cells) sum += approximate_value(cell);
    return sum;
  };
  const bool is_chain = std::all_of(grid.rows.begin(), grid.rows.end(), [&](const Row& row) {
    return row.cells.size() == grid.rows.size() && is_about(row_sum(row), 1);
  });
  if (is_unlike && row_sum(first) >= 1 && !is_chain && !options.as_written)
    return options.offer("without-header"_code, "header", false), true;
  if (grid.rows.size() > 2) options.offer("with-header"_code, "header", true);
  return false;
}

}  // namespace

JointTable read_joint_table(std::string_view text, ReadOptions options) {
  options.is_matrix = true;
  Grid grid = read_grid(text, options);
  if (options.across == true) grid.transpose();
  skip_matrix_titles(grid);
  head_crosstab(grid);
  drop_spanning_names(grid);
  tabulate_cells(grid, options);

  std::optional<Row> header;
  if (has_labels_above(grid, options)) {
    header = grid.rows[0];
    grid.rows.erase(grid.rows.begin());
  }
  drop_word_columns(grid, header);
  std::vector<Cell> first_cells;
  for (const Row& row : grid.rows) first_cells.push_back(row[0]);
  for (std::size_t margins = count_margins(first_cells); margins > 0; --margins)
    grid.skip(grid.rows.size() - 1, "skipped-total"_code);

  std::size_t width = grid.width();
  const bool has_corner =
      header && header->cells.size() >= width &&
      ((*header)[0].empty() || (*header)[0].text.find_first_of("\\/") != std::string::npos ||
       (is_number((*header)[1]) && !is_number((*header)[0])));
  const bool labelled =
      has_corner || (header && (header->cells.size() + 1 == width || has_numbers_for_labels(grid))) ||
      std::none_of(grid.rows.begin(), grid.rows.end(), [](const Row& row) { return is_number(row[0]); });
  const std::size_t first = labelled ? 1 : 0;

  if (labelled) require_plausible_names(grid.rows, 0, options);

  JointTable table{.notation = grid.notation};
  if (header) {
    const std::size_t corner = header->cells.size() + first == width ? 0 : first;
    for (std::size_t margins = count_margins(header->cells); margins > 0 && width > 0; --margins)
      grid.notes.push_back({"skipped-column"_code, {{"column", width--}}});
    for (std::size_t column = first; column < width; ++column)
      table.column_labels.push_back(label_of((*header)[column - first + corner], options));
  }
  if (width <= first) fail("no-rows"_code);
  Grid cells;
  for (const Row& row : grid.rows) {
    if (labelled) table.row_labels.push_back(label_of(row[0], options));
    for (std::size_t column = first; column < width; ++column) {
      parse_weight(row[column].text, {{"row", row.line}, {"column", column + 1}});
      cells.rows.push_back({row.line, {row[column]}});
    }
  }
  settle_thousands(cells.rows, 0, options);
  if (!options.as_written) require_plausible_weights(cells.rows, 0, options);
  for (std::size_t index = 0; index < cells.rows.size(); ++index) {
    if (index % (width - first) == 0) table.matrix.emplace_back();
    table.matrix.back().push_back(cells.rows[index][0].text);
  }
  table.notes = std::move(grid.notes);
  if (!options.as_written) skip_bare_margins(table, grid.rows.back().line);
  const auto is_a_law = [](const std::vector<std::string>& row) {
    return is_about(sum_of(row), 1) &&
           !std::all_of(row.begin(), row.end(), [](const std::string& cell) { return is_digits(cell); });
  };
  if (table.matrix.size() > 1 && std::all_of(table.matrix.begin(), table.matrix.end(), is_a_law))
    table.notes.emplace_back("rows-are-laws"_code);
  return table;
}

}  // namespace codetree
