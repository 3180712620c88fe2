#include "homework/format1/tables/code_table.hpp"

#include <algorithm>

#include "homework/format1/tables/columns.hpp"
#include "homework/format1/tables/headings.hpp"

namespace codetree::format1 {
namespace {

using Column = std::optional<std::size_t>;

bool every_cell(const Grid& grid, std::size_t column, std::string_view signs) {
  return std::all_of(grid.rows.begin(), grid.rows.end(), [&](const Row& row) {
    return !row[column].empty() && row[column].text.find_first_not_of(signs) == std::string::npos;
  });
}

bool holds_weights(const Grid& grid, std::size_t column) {
  return !every_cell(grid, column, "0123456789") &&
         std::all_of(grid.rows.begin(), grid.rows.end(),
                     [column](const Row& row) { return is_number(row[column]); });
}

// Without a header: fractions and decimals are weights, and the symbol comes first.
void guess_columns(const Grid& grid, Column& symbol, Column& codeword, Column& weight) {
  std::vector<std::size_t> free;
  for (std::size_t column = 0; column < grid.width(); ++column) {
    if (!weight && grid.width() > 1 && holds_weights(grid, column)) {
      weight = column;
    } else if (column != symbol && column != weight) {
      free.push_back(column);
    }
  }
  if (!symbol && free.size() > 1) {
    symbol = free[0];
    free.erase(free.begin());
  }
  if (free.empty()) fail("no-codewords"_code);
  if (free.size() > 1) {
    // Counts beside codewords: only a column of bits among other numbers can be told apart.
    const bool first_is_bits = every_cell(grid, free[0], "01");
    if (first_is_bits == every_cell(grid, free[1], "01")) {
      fail("two-codeword-columns"_code,
           {{"row", grid.rows[0].line}, {"first", free[0] + 1}, {"second", free[1] + 1}});
    }
    if (!first_is_bits) std::swap(free[0], free[1]);
    if (!weight && every_cell(grid, free[1], "0123456789")) weight = free[1];
  }
  codeword = free[0];
}

}  // namespace

CodeTable read_code_table(std::string_view text) {
  Grid grid = read_grid(text, Content::words);
  if (grid.rows.size() == 1 && !grid.named) {
    grid.transpose();
    // `A 0, B 10`: each item of the line is itself a row.
    const auto is_pair = [](const Row& row) {
      return !row[0].quoted && split_cells(row[0].text, spaces, false).size() == 2;
    };
    if (std::all_of(grid.rows.begin(), grid.rows.end(), is_pair)) {
      for (Row& row : grid.rows) row.cells = split_cells(row[0].text, spaces, false);
    }
  }
  turn_if_across(grid);
  const std::optional<Row> header = take_header(grid);
  while (grid.rows.size() > 1 && heading_of(grid.rows[0][0]) == Heading::title)
    grid.skip(0, "skipped-title"_code);
  if (grid.rows.empty()) fail("no-rows"_code);
  if (find_heading(grid.rows.back(), Heading::total) && grid.rows.size() > 1)
    grid.skip(grid.rows.size() - 1, "skipped-total"_code);

  Column symbol;
  Column codeword;
  Column weight;
  if (header && header->cells.size() <= grid.width()) {
    symbol = find_heading(*header, Heading::symbol);
    codeword = find_heading(*header, Heading::codeword);
    weight = find_heading(*header, Heading::weight);
    if (!weight) weight = find_heading(*header, Heading::count);
    if (!symbol && codeword > 0 && weight != 0) symbol = 0;
  }
  if (!codeword) guess_columns(grid, symbol, codeword, weight);
  if (weight) check_thousands(grid.rows, *weight);

  CodeTable table{.notes = std::move(grid.notes)};
  for (std::size_t column = 0; column < grid.width(); ++column) {
    if (column != symbol && column != codeword && column != weight)
      table.notes.push_back({"skipped-column"_code, {{"column", column + 1}}});
  }
  for (const Row& row : grid.rows) {
    if (row[*codeword].empty()) fail("empty-codeword"_code, {{"row", row.line}});
    table.codewords.push_back(row[*codeword].text);
    if (symbol) table.symbols.push_back(symbol_of(row[*symbol]));
    if (weight) table.weights.push_back(row[*weight].text);
  }
  return table;
}

}  // namespace codetree::format1
