// Which notation a text is in. Each reader takes only what has its own grammar, and the last takes anything.
#include <algorithm>

#include "base/limits.hpp"
#include "base/unicode.hpp"
#include "tables/copy_repairs.hpp"
#include "tables/delimited.hpp"
#include "tables/latex_table.hpp"
#include "tables/literals.hpp"
#include "tables/markup_table.hpp"
#include "tables/prose_list.hpp"

namespace codetree {
namespace {

Grid grid_of_lines(std::vector<Line> lines, const ReadOptions& options) {
  if (lines.empty()) return {};
  std::optional<Grid> prose = prose_grid(lines, options);
  return prose ? std::move(*prose) : delimited_grid(std::move(lines), options);
}

void divide(Grid& grid, std::string_view divisor) {
  for (Row& row : grid.rows) {
    for (Cell& cell : row.cells) {
      if (is_digits(cell.text)) (cell.text += '/') += divisor;
    }
  }
}

Grid find_grid(std::string_view text, const ReadOptions& options) {
  if (auto table = markup_grid(text)) return std::move(*table);
  if (auto table = latex_grid(text)) return std::move(*table);
  std::vector<Line> lines = split_lines(text);
  drop_bullets(lines);
  if (!options.as_written) {
    print_formulas(lines);
    repair_copy(lines, options);
  }
  std::optional<Bracketed> literal = read_literals(joined_lines(lines), options);
  if (!literal) return grid_of_lines(std::move(lines), options);
  Grid grid = std::move(literal->grid);
  if (literal->inside) {
    const Notes around = std::move(grid.notes);
    grid = grid_of_lines(split_lines(*literal->inside), options);
    grid.notes.insert(grid.notes.begin(), around.begin(), around.end());
  }
  if (!literal->divisor.empty()) divide(grid, literal->divisor);
  return grid;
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

Grid read_grid(std::string_view text, const ReadOptions& options) {
  limits::table_bytes.check(text.size());
  Grid grid = find_grid(text, options);
  if (!grid.named) drop_empty_rows_and_columns(grid);
  if (grid.rows.empty()) fail("no-rows"_code);
  limits::table_bytes.check(static_cast<double>(grid.width()) * static_cast<double>(grid.rows.size()));
  return grid;
}

}  // namespace codetree
