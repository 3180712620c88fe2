#include "tables/titles.hpp"

#include <algorithm>
#include <functional>

#include "base/expression_signs.hpp"
#include "base/unicode.hpp"
#include "tables/columns.hpp"
#include "tables/headings.hpp"

namespace codetree {
namespace {

using RowTest = std::function<bool(const Row&)>;

void skip_above(Grid& grid, const RowTest& is_title) {
  for (std::size_t count = 0; count < most_rows_above && grid.rows.size() > 1 && is_title(grid.rows[0]);
       ++count)
    grid.skip(0, "skipped-title"_code);
}

void skip_below(Grid& grid, const RowTest& is_remark) {
  for (std::size_t count = 0; count < most_rows_above && grid.rows.size() > 1 && is_remark(grid.rows.back());
       ++count)
    grid.skip(grid.rows.size() - 1, "skipped-title"_code);
}

// `Exercise 2` reads as a symbol and its value, and `table 5` may be one.
bool starts_with_title(const Grid& grid) {
  const Row& first = grid.rows[0];
  if (grid.rows.size() < 2 || grid.named || first[0].quoted || heading_of(first[0]) != Heading::title)
    return false;
  if (first.filled() != grid.rows[1].filled() || !is_number(first[1])) return true;
  const bool is_common_word = lists(" table tableau source question example exemple ", first[0].text);
  const bool has_whole_values =
      std::all_of(grid.rows.begin(), grid.rows.end(), [](const Row& row) { return is_digits(row[1].text); });
  return !is_common_word || (is_digits(first[1].text) && !has_whole_values);
}

bool is_prose(const Row& row) {
  const std::string text = row.summary();
  const bool has_digit = std::any_of(text.begin(), text.end(), is_digit);
  return heading_of(row[0]) == Heading::title || text.starts_with("# ") || text.starts_with("//") ||
         row.filled() > 3 ||
         (count_code_points(text) > (has_digit ? 16U : 8U) && text.find(' ') != std::string::npos);
}

// `1. Find the entropy.`
bool is_numbered_question(const Row& row) {
  const std::vector<Cell> words = split_cells(row.summary(), spaces);
  const std::string& number = words.empty() ? row[0].text : words[0].text;
  return words.size() > 2 && is_digits(number, "0123456789.)") && is_digit(number[0]) &&
         !is_digit(number.back()) && !has_number({0, words}, 1);
}

bool is_sentence(const Row& row) {
  const std::vector<Cell> words = split_cells(row.summary(), spaces);
  return !row[0].quoted && words.size() > 2 && row.summary().size() > 12 && !has_number({0, words}) &&
         (row.filled() == 1 || row.filled() > 3 || words.back().text.ends_with(':')) &&
         std::any_of(words.begin(), words.end(),
                     [](const Cell& word) { return heading_of(word) != Heading::none; });
}

}  // namespace

// Titles fill one cell of a table that has more.
std::size_t first_full_row(const Grid& grid) {
  std::size_t index = 0;
  const std::size_t width = grid.rows.back().filled();
  const auto is_title = [width](const Row& row) {
    return (width > 1 && row.filled() == 1 && !row[0].empty() && count_code_points(row[0].text) > 3 &&
            !is_number(row[0])) ||
           (row.filled() > width && !has_number(row, 1)) ||
           (heading_of(row[0]) == Heading::title && !row[0].quoted && row.cells.size() != width);
  };
  while (index < most_rows_above && index + 2 < grid.rows.size() && is_title(grid.rows[index]) &&
         !(grid.rows[index].filled() > 1 && has_number(grid.rows[index + 1])))
    ++index;
  return index;
}

Grid without_titles(Grid grid) {
  const auto is_title = [](const Row& row) {
    return row.filled() == 1 ? count_code_points(row[0].text) > 3
                             : heading_of(row[0]) == Heading::title && row.filled() == 2;
  };
  // R prints the name of a variable, however short, above its table.
  if (grid.rows.size() == 3 && grid.rows[0].filled() == 1 && !has_number(grid.rows[0]) &&
      grid.rows[1].filled() > 2 && grid.rows[1].filled() == grid.rows[2].filled())
    grid.skip(0, "skipped-title"_code);
  while (grid.rows.size() > 2 && is_title(grid.rows[0]) && grid.rows.back().filled() > grid.rows[0].filled())
    grid.skip(0, "skipped-title"_code);
  return grid;
}

void skip_results(Grid& grid) {
  const auto is_result = [](const Row& row) {
    const std::string text = row.summary();
    const std::size_t sign = text.find('=');
    return !row[0].quoted && sign != std::string::npos && sign + 1 < text.size() &&
           is_ascii_letter(text[0]) &&
           (row[1].text.starts_with('=') ? row.cells.size() > 2
                                         : row[0].text.ends_with('=') || row.cells.size() == 1);
  };
  if (grid.named || grid.delimiter == '=' || is_result(grid.rows[0]) ||
      (grid.rows.size() > 1 && is_result(grid.rows[1])))
    return;
  for (int count = 0; count < 4 && is_result(grid.rows.back()); ++count)
    grid.skip(grid.rows.size() - 1, "skipped-title"_code);
}

void skip_list_remarks(Grid& grid) {
  const auto is_remark = [](const Row& row) {
    const std::string& text = row[0].text;
    const bool has_digit = std::any_of(text.begin(), text.end(), is_digit);
    const bool is_label = row.cells.size() == 2 && row[1].empty() && text.size() > 3;
    return (row.cells.size() == 1 &&
            (heading_of(row[0]) == Heading::title || text.size() > (has_digit ? 24U : 8U))) ||
           (is_label && (text.find(' ') != std::string::npos || heading_of(row[0]) != Heading::none));
  };
  skip_above(grid, is_remark);
  skip_below(grid, [&](const Row& row) { return row.cells.size() == 1 && is_remark(row); });
}

void skip_matrix_titles(Grid& grid) {
  const auto is_title = [](const Row& row) {
    return !is_number(row[0]) && (row.filled() == 1 || heading_of(row[0]) == Heading::title) &&
           !row[0].empty();
  };
  if (!grid.named) skip_above(grid, is_title);
}

void skip_source_prose(Grid& grid, bool has_header) {
  skip_below(grid, is_numbered_question);
  // A pivot table has such a row above its total.
  for (std::size_t index = grid.rows.size(); index-- > 1 && index + 2 >= grid.rows.size();) {
    if (grid.rows[index].filled() == 1 && lists(" (vide) (blank) ", grid.rows[index][0].text))
      grid.skip(index, "skipped-title"_code);
  }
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
    // `c 2` among `a;5` and `b;3` is data with another delimiter.
    const std::vector<Cell> words = split_cells(row.summary(), spaces);
    if (words.size() > 1 && words.size() < 4 && !is_long_word(words[0]) && is_number(words.back()) &&
        heading_of(words[0]) != Heading::title && !above)
      return false;
    const bool stands_out = is_long_word(row[0]) && (short_symbols || (above && complete));
    return stands_out || (is_prose(row) && (complete || row.filled() != 2));
  };
  skip_above(grid, [&](const Row& row) { return !is_data(row) && skippable(row, true); });
  skip_below(grid, [&](const Row& row) { return !is_data(row) && skippable(row, false); });
  // Under a whole law, `Entropy 1.5` or `Page 2` is no part of it.
  if (const Row& under = grid.rows.back(); grid.rows.size() > 2 && !under[0].quoted &&
                                           heading_of(under[0]) != Heading::total &&
                                           approximate_value(under[1]) > 1) {
    const std::vector<Row> above(grid.rows.begin(), grid.rows.end() - 1);
    const auto is_share = [&](const Row& row) {
      return approximate_value(row[1]) < 1 && row[0].text.size() + 1 < under[0].text.size();
    };
    if (std::all_of(above.begin(), above.end(), is_share) && sums_to_one(above, 1))
      grid.skip(above.size(), "skipped-title"_code);
  }
  if (grid.rows.size() > 2 && !has_header && starts_with_title(grid) && !sums_to_one(grid.rows, 1) &&
      (short_symbols || any_column_sums_to_one({grid.rows.begin() + 1, grid.rows.end()})))
    grid.skip(0, "skipped-title"_code);
}

void skip_code_titles(Grid& grid, bool has_header) {
  skip_above(grid,
             [&](const Row& row) { return is_sentence(row) || (!has_header && starts_with_title(grid)); });
}

}  // namespace codetree
