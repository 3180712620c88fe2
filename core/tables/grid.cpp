#include "tables/grid.hpp"

#include <algorithm>

#include "base/limits.hpp"
#include "base/unicode.hpp"

namespace codetree {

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
  turned = rows.size() > 1;
  rows = std::move(columns);
}

void Grid::turn_lists() {
  for (const Row& row : rows) {
    if (row.cells.size() != rows[0].cells.size())
      fail("unequal-lists"_code, {{"first", rows[0].cells.size() - 1}, {"second", row.cells.size() - 1}});
  }
  transpose();
}

void Grid::skip_text(std::string_view text) {
  constexpr std::size_t most_notes = 24;
  if (notes.size() < most_notes) notes.push_back({"skipped-text"_code, {{"text", excerpt(trim(text))}}});
}

bool numbers_the_rows(std::span<const Row> rows, std::size_t column) {
  const std::size_t first = rows[0][column].text == "0" ? 0 : 1;
  for (std::size_t index = 0; index < rows.size(); ++index) {
    if (rows[index][column].text != std::to_string(first + index)) return false;
  }
  return true;
}

std::size_t count_numbers(std::span<const Row> rows, std::size_t column) {
  return std::count_if(rows.begin(), rows.end(), [column](const Row& row) { return is_number(row[column]); });
}

}  // namespace codetree
