#include "homework/format1/tables/joint_table.hpp"

#include <algorithm>

#include "base/number.hpp"
#include "homework/format1/tables/columns.hpp"
#include "homework/format1/tables/headings.hpp"

namespace codetree::format1 {
namespace {

bool is_margin_label(const Cell& cell) {
  const Heading heading = heading_of(cell, true);
  return heading == Heading::total || cell.text == "Σ" ||
         (heading == Heading::weight && cell.text.size() > 1);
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

}  // namespace

JointTable read_joint_table(std::string_view text) {
  Grid grid = read_grid(text, Content::numbers);
  const auto is_title = [&grid] {
    const Row& row = grid.rows[0];
    return !is_number(row[0]) && (row.filled() == 1 || heading_of(row[0]) == Heading::title) &&
           !row[0].empty();
  };
  for (int count = 0; count < 12 && grid.rows.size() > 1 && is_title(); ++count)
    grid.skip(0, "skipped-title"_code);

  std::optional<Row> header;
  if (labels_columns(grid)) {
    header = grid.rows[0];
    grid.rows.erase(grid.rows.begin());
  }
  if (grid.rows.size() > 1 && is_margin_label(grid.rows.back()[0]))
    grid.skip(grid.rows.size() - 1, "skipped-total"_code);

  std::size_t width = grid.width();
  const bool has_corner =
      header && header->cells.size() >= width &&
      ((*header)[0].empty() || (*header)[0].text.find_first_of("\\/") != std::string::npos ||
       is_number((*header)[1]));
  const bool labelled =
      has_corner || (header && header->cells.size() + 1 == width) ||
      std::none_of(grid.rows.begin(), grid.rows.end(), [](const Row& row) { return is_number(row[0]); });
  const std::size_t first = labelled ? 1 : 0;

  JointTable table;
  if (header) {
    const std::size_t corner = header->cells.size() + first == width ? 0 : first;
    if (is_margin_label(header->cells.back()))
      grid.notes.push_back({"skipped-column"_code, {{"column", width--}}});
    for (std::size_t column = first; column < width; ++column)
      table.column_labels.push_back((*header)[column - first + corner].text);
  }
  if (width <= first) fail("no-rows"_code);
  Grid cells;
  for (const Row& row : grid.rows) {
    if (labelled) table.row_labels.push_back(row[0].text);
    table.matrix.emplace_back();
    for (std::size_t column = first; column < width; ++column) {
      parse_weight(row[column].text, {{"row", row.line}, {"column", column + 1}});
      table.matrix.back().push_back(row[column].text);
      cells.rows.push_back({row.line, {row[column]}});
    }
  }
  check_thousands(cells.rows, 0);
  table.notes = std::move(grid.notes);
  return table;
}

}  // namespace codetree::format1
