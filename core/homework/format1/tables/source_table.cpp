#include "homework/format1/tables/source_table.hpp"

#include <algorithm>

#include "base/number.hpp"
#include "base/unicode.hpp"
#include "homework/format1/tables/columns.hpp"
#include "homework/format1/tables/headings.hpp"

namespace codetree::format1 {
namespace {

// One line is a bare list of weights, or alternates symbols and weights.
void unfold_line(Grid& grid) {
  const Row line = grid.rows[0];
  const std::vector<Cell>& words = line.cells;
  const bool has_pairs = std::any_of(words.begin(), words.end(), [](const Cell& cell) {
    return !cell.quoted && !is_number(cell) && split_cells(cell.text, spaces).size() > 1;
  });
  grid.rows.clear();
  const bool alternates =
      !is_number(words[0]) && words.size() > 1 && (words.size() == 2 || !is_number(words[2]));
  if (has_pairs && !(alternates && is_number(words[1]))) {
    for (const Cell& cell : words) grid.rows.push_back({line.line, split_cells(cell.text, spaces)});
    return;
  }
  for (std::size_t index = 0; index < words.size(); index += alternates ? 2 : 1) {
    grid.rows.push_back({line.line, {words[index]}});
    if (alternates) grid.rows.back().cells.push_back(line[index + 1]);
  }
  grid.named = alternates;
}

// Symbols on one row and weights under them, with no heading to say so.
void turn_if_bare_across(Grid& grid) {
  if (grid.named || grid.rows.size() != 2) return;
  const Row& symbols = grid.rows[0];
  const Row& weights = grid.rows[1];
  if (weights.cells.size() < 2 || !std::all_of(weights.cells.begin(), weights.cells.end(), is_number)) return;
  if (symbols.filled() == 1) return;
  const bool numbered = std::any_of(symbols.cells.begin(), symbols.cells.end(), is_number);
  const auto is_title_word = [](const Cell& cell) { return heading_of(cell) != Heading::none; };
  if (std::any_of(symbols.cells.begin(), symbols.cells.end(), is_title_word)) return;
  Grid turned = grid;
  turned.transpose();
  if (!numbered || weights.cells.size() > 2 || (sums_to_one(turned.rows, 1) && !sums_to_one(grid.rows, 1)))
    grid = std::move(turned);
}

bool is_prose(const Row& row) {
  const std::string text = row.summary();
  const bool has_digit = std::any_of(text.begin(), text.end(), is_digit);
  return heading_of(row[0]) == Heading::title || text.starts_with("# ") || text.starts_with("//") ||
         row.filled() > 3 ||
         (count_code_points(text) > (has_digit ? 16U : 8U) && text.find(' ') != std::string::npos);
}

// Titles and unknown headers above the data, and remarks under it. A row that may be data with a bad weight
// stays, to be refused.
void skip_prose(Grid& grid) {
  const auto is_data = [](const Row& row) {
    const auto numbers =
        static_cast<std::size_t>(std::count_if(row.cells.begin(), row.cells.end(), is_number));
    return numbers > 0 && (is_number(row[0]) || is_number(row[1]) || row.filled() <= 3);
  };
  const auto first = std::find_if(grid.rows.begin(), grid.rows.end(), is_data);
  if (first == grid.rows.end()) return;
  const auto last = std::find_if(grid.rows.rbegin(), grid.rows.rend(), is_data).base();
  const std::vector<Row> data(first, last);
  const bool complete = any_column_sums_to_one(data);
  const auto is_long_word = [](const Cell& cell) { return count_code_points(cell.text) > 2; };
  const bool short_symbols = std::none_of(data.begin(), data.end(), [&](const Row& row) {
    const Heading heading = heading_of(row[0]);
    return !is_number(row[0]) && is_long_word(row[0]) && heading != Heading::title &&
           heading != Heading::total;
  });
  const auto skippable = [&](const Row& row, bool above) {
    const bool stands_out = is_long_word(row[0]) && (short_symbols || (above && complete));
    return stands_out || (is_prose(row) && (complete || row.filled() != 2));
  };
  for (int count = 0; count < 12 && !is_data(grid.rows[0]) && skippable(grid.rows[0], true); ++count)
    grid.skip(0, "skipped-title"_code);
  for (int count = 0; count < 12 && !is_data(grid.rows.back()) && skippable(grid.rows.back(), false);
       ++count) {
    grid.skip(grid.rows.size() - 1, "skipped-title"_code);
  }
  // "Exercise 2" reads as a symbol and its weight.
  if (grid.rows.size() > 2 && heading_of(grid.rows[0][0]) == Heading::title) {
    if (short_symbols || any_column_sums_to_one({grid.rows.begin() + 1, grid.rows.end()}))
      grid.skip(0, "skipped-title"_code);
  }
}

}  // namespace

SourceTable read_source_table(std::string_view text) {
  Grid grid = read_grid(text, Content::numbers);
  if (grid.rows.size() == 1 && !grid.named && !is_header(grid.rows[0])) unfold_line(grid);
  turn_if_across(grid);
  const std::optional<Row> header = take_header(grid);
  if (grid.rows.empty()) fail("no-rows"_code);
  if (!header) turn_if_bare_across(grid);
  if (!grid.named) skip_prose(grid);
  const std::optional<Row> totals = grid.named ? std::nullopt : take_totals(grid);

  const Columns columns = choose_columns(grid, header);
  if (totals) settle_totals(grid, *totals, columns.weight);
  check_thousands(grid.rows, columns.weight);

  SourceTable table{.notes = std::move(grid.notes), .generated_symbols = !columns.symbol};
  for (const Row& row : grid.rows) {
    const std::string symbol =
        columns.symbol ? symbol_of(row[*columns.symbol]) : generated_symbol(table.rows.size());
    table.rows.push_back({symbol, row[columns.weight].text, row.line});
  }
  return table;
}

}  // namespace codetree::format1
