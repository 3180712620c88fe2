#include "homework/format1/tables/grid.hpp"

#include <algorithm>

#include "base/limits.hpp"
#include "base/unicode.hpp"

namespace codetree::format1 {

const Cell& Row::operator[](std::size_t column) const {
  static const Cell absent;
  return column < cells.size() ? cells[column] : absent;
}

std::size_t Row::filled() const {
  return std::count_if(cells.begin(), cells.end(), [](const Cell& cell) { return !cell.empty(); });
}

std::string Row::summary() const {
  std::string text;
  for (const Cell& cell : cells) text += cell.text + ' ';
  return excerpt(trim(text));
}

std::size_t Grid::width() const {
  std::size_t widest = 0;
  for (const Row& row : rows) widest = std::max(widest, row.cells.size());
  return widest;
}

void Grid::skip(std::size_t index, MessageCode reason) {
  notes.push_back({reason, {{"row", rows[index].line}, {"text", rows[index].summary()}}});
  rows.erase(rows.begin() + static_cast<std::ptrdiff_t>(index));
}

void Grid::transpose() {
  std::vector<Row> columns(width());
  limits::table_bytes.check(static_cast<double>(columns.size()) * static_cast<double>(rows.size()));
  for (std::size_t column = 0; column < columns.size(); ++column) {
    columns[column].line = column + 1;
    for (const Row& row : rows) columns[column].cells.push_back(row[column]);
  }
  rows = std::move(columns);
}

void fail_two_readings(std::size_t line, std::string_view first, std::string_view second) {
  fail("two-readings"_code, {{"row", line}, {"first", excerpt(first)}, {"second", excerpt(second)}});
}

}  // namespace codetree::format1
