#include "tables/split_headings.hpp"

#include <algorithm>
#include <set>

#include "base/expression_signs.hpp"
#include "base/unicode.hpp"
#include "tables/headings.hpp"

namespace codetree {
namespace {

void join_cells(Row& row, std::size_t first, std::size_t count) {
  const auto start = row.cells.begin() + static_cast<std::ptrdiff_t>(first);
  const auto end = start + static_cast<std::ptrdiff_t>(count);
  for (auto cell = start + 1; cell != end; ++cell) (start->text += ' ') += cell->text;
  row.cells.erase(start + 1, end);
}

// How many cells from here on make one heading: `X \ Y`, `Mot de code`, `Frequency (in thousands)`.
std::size_t heading_size(const Row& row, std::size_t first) {
  const Cell& start = row[first];
  if (first == 0 && lists(" \\ / ", row[1].text) && is_ascii_letter(start.text[0]) &&
      is_ascii_letter(row[2].text[0]) && start.text.size() == 1 && row[2].text.size() == 1 &&
      row.cells.size() > 4)
    return 3;
  if (heading_of(start) == Heading::none || heading_of(start) == Heading::title) return 1;
  if (row[first + 1].text == "de" && heading_of(row[first + 2]) == Heading::codeword) return 3;
  constexpr std::size_t longest_aside = 4;
  for (std::size_t size = 2; row[first + 1].text.starts_with('(') && size <= longest_aside + 1; ++size) {
    if (row[first + size - 1].text.ends_with(')')) return is_number(row[first + 1]) ? 1 : size;
  }
  return 1;
}

// `Code 1 Code 2`, and the `s 1 s 2` of lowered indices.
void join_indices(Row& row) {
  const std::size_t first = row.cells.size() % 2;
  std::set<std::string_view> indices;
  for (std::size_t at = first; at < row.cells.size(); at += 2) {
    if (row[at].text != row[first].text || !is_ascii_letter(row[at].text[0]) ||
        !is_digits(row[at + 1].text) || !indices.insert(row[at + 1].text).second)
      return;
  }
  if (indices.size() < 2) return;
  Row joined{row.line, {row.cells.begin(), row.cells.begin() + static_cast<std::ptrdiff_t>(first)}};
  for (std::size_t at = first; at < row.cells.size(); at += 2)
    joined.cells.push_back({row[at].text + (row[at].text.size() > 1 ? " " : "") + row[at + 1].text});
  row = std::move(joined);
}

}  // namespace

void join_split_headings(std::vector<Row>& rows) {
  constexpr std::size_t rows_with_headings = 3, columns_with_headings = 16;
  if (rows.size() < 2) return;
  for (Row& row : std::span(rows).first(std::min(rows.size(), rows_with_headings))) {
    for (std::size_t first = 0; first < std::min(row.cells.size(), columns_with_headings); ++first)
      join_cells(row, first, heading_size(row, first));
  }
  join_indices(rows[0]);
}

}  // namespace codetree
