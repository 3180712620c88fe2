#include "tables/layouts.hpp"

#include <algorithm>
#include <set>

#include "base/expression_signs.hpp"
#include "base/number.hpp"
#include "base/unicode.hpp"
#include "tables/columns.hpp"
#include "tables/headings.hpp"
#include "tables/titles.hpp"

namespace codetree {
namespace {

bool all_values(const Row& row, std::size_t from) {
  return row.cells.size() > from &&
         std::all_of(row.cells.begin() + static_cast<std::ptrdiff_t>(from), row.cells.end(), is_number);
}

// The first column, not the first row, has the headings.
bool turn_by_headings(Grid& grid) {
  for (std::size_t top = 0; top + 1 < grid.rows.size(); ++top) {
    const Row& symbols = grid.rows[top];
    const Row& values = grid.rows[top + 1];
    const Heading heading = heading_of(values[0], true);
    if (heading != Heading::weight && heading != Heading::count && heading != Heading::codeword) continue;
    // In `c 0.5 01`, c is a symbol: a one-letter heading needs a heading above it, and rows as long as each
    // other.
    const bool spelled_out = count_code_points(values[0].text) > 1;
    const bool headed = heading_of(symbols[0], true) == Heading::symbol || symbols[0].empty();
    const bool is_certain = headed && heading_of(values[0]) != Heading::none && grid.rows.size() == top + 2;
    const bool names_columns =
        !is_certain && (heading_of(symbols[1]) != Heading::none || heading_of(symbols[2]) != Heading::none);
    if (values.filled() < 3 || names_columns || (!has_number(values, 1) && heading != Heading::codeword))
      continue;
    const bool corner_missing =
        symbols.cells.size() + 1 == values.cells.size() && !headed && !has_number(symbols);
    if (!(headed && (spelled_out || top == 0 || grid.rows[top - 1].filled() == 1)) &&
        !(spelled_out && !has_number(symbols)) && !corner_missing)
      continue;
    if (!spelled_out && grid.rows.size() > top + 2 && heading_of(grid.rows[top + 2][0]) == Heading::none)
      continue;
    if (!spelled_out && parse_number(symbols[1].text).value.denominator() != 1) continue;
    for (std::size_t index = 0; index < top; ++index) grid.skip(0, "skipped-title"_code);
    std::vector<Cell>& first = grid.rows[0].cells;
    if (corner_missing) first.insert(first.begin(), Cell());
    if (first[0].empty()) first[0].text = "symbol";
    grid.transpose();
    return true;
  }
  return false;
}

// Symbols on one row and values under them, with no heading to say so.
bool is_bare_across(const Grid& grid, const ReadOptions& options) {
  if (grid.rows.size() != 2) return false;
  const Row& symbols = grid.rows[0];
  const Row& values = grid.rows[1];
  const auto is_title_word = [](const Cell& cell) { return heading_of(cell) != Heading::none; };
  const auto is_name = [](const Cell& cell) {
    return !is_number(cell) || is_digits(cell.text, "0123456789+-");
  };
  if (values.cells.size() < 2 || !all_values(values, 0) || symbols.filled() == 1 ||
      std::any_of(symbols.cells.begin(), symbols.cells.end(), is_title_word) ||
      (values.cells.size() == 2 && is_header(symbols)))
    return false;
  if (!has_number(symbols) || (values.cells.size() > 2 && !options.wants_words() &&
                               std::all_of(symbols.cells.begin(), symbols.cells.end(), is_name)))
    return true;
  if (options.wants_words()) return false;
  Grid turned = grid;
  turned.transpose();
  return sums_to_one(turned.rows, 1) && !sums_to_one(grid.rows, 1) && approximate_value(values[0]) != 0 &&
         approximate_value(values[1]) != 0;
}

// Headings in any language down the first column: `Zeichen;a;b;c` over `Anzahl;5;3;2`.
bool is_across_by_shape(const Grid& grid) {
  const std::span<const Row> below = std::span(grid.rows).subspan(1);
  const Row& top = grid.rows[0];
  const auto is_labelled = [&top](const Row& row) {
    return row.cells.size() == top.cells.size() && !is_number(row[0]) && all_values(row, 1);
  };
  if (below.empty() || top.cells.size() <= grid.rows.size() || is_number(top[0]) ||
      !std::all_of(below.begin(), below.end(), is_labelled) ||
      std::any_of(top.cells.begin() + 1, top.cells.end(),
                  [](const Cell& cell) { return heading_of(cell) != Heading::none; }))
    return false;
  Grid turned = grid;
  turned.transpose();
  turned.rows.erase(turned.rows.begin());
  const auto is_word = [](const Row& row) { return count_code_points(row[0].text) > 2; };
  if (all_values(top, 1)) {
    const bool are_names = std::all_of(top.cells.begin() + 1, top.cells.end(),
                                       [](const Cell& cell) { return is_digits(cell.text); });
    return are_names && below.size() == 1 && sums_to_one(turned.rows, 1) &&
           !any_column_sums_to_one(grid.rows);
  }
  const auto is_share = [](const Cell& cell) { return is_number(cell) && !is_digits(cell.text); };
  if (std::any_of(top.cells.begin(), top.cells.end(), is_share) && any_column_sums_to_one(grid.rows))
    return false;
  return below.size() == 1 ||
         (!any_column_sums_to_one({below.begin(), below.end()}) &&
          std::none_of(turned.rows.begin(), turned.rows.end(), is_word) &&
          (any_column_sums_to_one(turned.rows) || std::all_of(below.begin(), below.end(), is_word)));
}

// A wide table may wrap: symbols, values, more symbols, their values.
void join_strips(Grid& grid) {
  std::vector<Row>& rows = grid.rows;
  if (rows.size() < 4 || rows.size() % 2 != 0 || rows[0].cells.size() < 3) return;
  const std::size_t labels = rows[2][0].text == rows[0][0].text && !is_number(rows[1][0]) ? 1 : 0;
  for (std::size_t top = 0; top < rows.size(); top += 2) {
    if (rows[top].filled() != rows[top + 1].filled() ||
        (labels == 0 ? has_number(rows[top]) : rows[top + 1][0].text != rows[1][0].text))
      return;
    const auto is_filled_number = [](const Cell& cell) { return cell.empty() || is_number(cell); };
    if (!std::all_of(rows[top + 1].cells.begin() + static_cast<std::ptrdiff_t>(labels),
                     rows[top + 1].cells.end(), is_filled_number))
      return;
  }
  for (std::size_t index = 2; index < rows.size(); ++index) {
    for (std::size_t column = labels; column < rows[index].cells.size(); ++column) {
      if (!rows[index][column].empty()) rows[index % 2].cells.push_back(rows[index][column]);
    }
  }
  grid.notes.push_back({"joined-blocks"_code, {{"count", rows.size() / 2}}});
  rows.resize(2);
}

// The width of a block, or 0.
std::size_t block_width(const Grid& grid, const std::optional<Row>& header, const ReadOptions& options) {
  const std::size_t width = grid.width();
  for (std::size_t size = 2; header && size <= 4 && 2 * size <= header->cells.size(); ++size) {
    const std::vector<Cell>& names = header->cells;
    const auto is_same = [](const Cell& a, const Cell& b) { return a.text == b.text; };
    if (names.size() % size == 0 && width <= names.size() &&
        std::equal(names.begin() + static_cast<std::ptrdiff_t>(size), names.end(), names.begin(), is_same))
      return size;
  }
  if (header || width < 4 || width % 2 != 0) return 0;
  std::set<std::string_view> symbols;
  std::vector<Row> weights;
  for (const Row& row : grid.rows) {
    for (std::size_t column = 0; column < width; column += 2) {
      if (row[column].empty() && row[column + 1].empty()) continue;
      if (is_number(row[column]) || !is_number(row[column + 1]) || !symbols.insert(row[column].text).second)
        return 0;
      weights.push_back({row.line, {row[column + 1]}});
    }
  }
  const auto is_short = [](std::string_view symbol) { return count_code_points(symbol) <= 2; };
  if (!options.wants_words() && sums_to_one(weights, 0)) return 2;
  return std::all_of(symbols.begin(), symbols.end(), is_short) &&
                 (options.wants_words() || !any_column_sums_to_one(grid.rows))
             ? 2
             : 0;
}

}  // namespace

void unfold_pairs(Grid& grid, const ReadOptions& options) {
  if (grid.named || grid.width() < 2 || grid.delimiter == spaces) return;
  std::vector<Row> pairs;
  for (const Row& row : grid.rows) {
    for (const Cell& cell : row.cells) {
      if (cell.empty()) continue;
      if (cell.quoted || cell.text.find(spaces) == std::string::npos ||
          (!options.wants_words() && is_number(cell)))
        return;
      std::vector<Cell> words =
          split_cells(cell.text, spaces, options.wants_words() ? DigitGroups::none : DigitGroups::certain);
      const bool has_spaced_digits =
          options.wants_words() && !is_number(words[0]) && all_values({0, words}, 1);
      if (words.size() != 2 && !has_spaced_digits) return;
      if (!is_number(words.back()) && !(options.wants_words() && grid.rows.size() == 1)) return;
      pairs.push_back({row.line, std::move(words)});
    }
  }
  grid.rows = std::move(pairs);
  grid.delimiter = spaces;
}

void split_glued_pairs(Grid& grid, const ReadOptions& options) {
  if (grid.named || (grid.rows.size() > 1 && grid.width() > 1)) return;
  std::vector<Row> at_hyphen, after_letter;
  std::set<char> letters;
  std::size_t count = 0;
  for (const Row& row : grid.rows) {
    for (const Cell& cell : row.cells) {
      if (cell.quoted || cell.empty() || !is_ascii_letter(cell.text[0])) return;
      ++count;
      const std::size_t hyphen = cell.text.rfind('-');
      const Cell rest{cell.text.substr(1)};
      if (hyphen != std::string::npos && options.wants_words() && is_digits(cell.text.substr(hyphen + 1)))
        at_hyphen.push_back({row.line, {{cell.text.substr(0, hyphen)}, {cell.text.substr(hyphen + 1)}}});
      if ((options.wants_words() ? is_digits(rest.text, "01") : is_number(rest) && is_digit(rest.text[0])) &&
          letters.insert(cell.text[0]).second)
        after_letter.push_back({row.line, {{cell.text.substr(0, 1)}, rest}});
    }
  }
  if (at_hyphen.size() == count) {
    grid.rows = std::move(at_hyphen);
  } else if (after_letter.size() == count && count > 1 && !options.as_written) {
    grid.rows = std::move(after_letter);
    grid.named = true;
    options.offer("as-written"_code, "asWritten", true);
  }
}

void unfold_column(Grid& grid) {
  std::vector<Row>& rows = grid.rows;
  if (grid.named || rows.size() < 4 || grid.width() != 1) return;
  std::vector<Row> names, values;
  std::size_t turns = 0;
  for (const Row& row : rows) {
    if (&row != rows.data() && is_number(row[0]) != is_number(rows[&row - rows.data() - 1][0])) ++turns;
    (is_number(row[0]) ? values : names).push_back(row);
  }
  std::vector<Row> headings;
  const auto is_heading = [](const Row& row) { return heading_of(row[0]) != Heading::none; };
  if (names.size() > values.size() && names.size() <= values.size() + 2) {
    std::copy_if(names.begin(), names.end(), std::back_inserter(headings), is_heading);
    std::erase_if(names, is_heading);
  }
  if (names.size() != values.size() || names.size() < 2 || (turns != 1 && turns + 1 != 2 * values.size()))
    return;
  for (const Row& heading : headings) grid.skip_text(heading[0].text);
  for (std::size_t index = 0; index < names.size(); ++index) names[index].cells.push_back(values[index][0]);
  rows = std::move(names);
  grid.named = true;
}

void unfold_groups(Grid& grid) {
  const auto is_group = [](const Row& row) {
    return !row[0].quoted && row[0].text.find(", ") != std::string::npos;
  };
  if (grid.width() != 2 || std::none_of(grid.rows.begin(), grid.rows.end(), is_group) ||
      sums_to_one(grid.rows, 1))
    return;
  std::vector<Row> each;
  for (const Row& row : grid.rows) {
    for (const Cell& name : is_group(row) ? split_cells(row[0].text, ',') : std::vector{row[0]})
      each.push_back({row.line, {name, row[1]}});
  }
  if (sums_to_one(each, 1)) grid.rows = std::move(each);
}

void join_numbered_names(Grid& grid) {
  std::vector<Row>& rows = grid.rows;
  const auto is_numbered = [&rows](const Row& row) {
    return row.cells.size() > 2 && row[0].text == rows[0][0].text && is_digits(row[1].text);
  };
  if (grid.delimiter != spaces || rows.size() < 2 || is_number(rows[0][0]) ||
      !std::all_of(rows.begin(), rows.end(), is_numbered))
    return;
  for (Row& row : rows) {
    row.cells[1] = {row[0].text + ' ' + row[1].text, true};
    row.cells.erase(row.cells.begin());
  }
}

void orient(Grid& grid, const ReadOptions& options) {
  if (options.across == true) {
    grid = without_titles(std::move(grid));
    grid.named = grid.headed = false;
    if (!turn_by_headings(grid)) grid.transpose();
    return;
  }
  if (grid.named || grid.headed || options.across == false || grid.rows.size() > most_rows_above) return;
  Grid bare = without_titles(grid);
  join_strips(bare);
  if (bare.notes.size() > grid.notes.size() && bare.notes.back().code == "joined-blocks"_code) grid = bare;
  if (turn_by_headings(grid)) return;
  const bool is_headed = is_across_by_shape(bare);
  if (is_headed || is_bare_across(bare, options)) {
    grid = std::move(bare);
    grid.transpose();
    grid.headed = is_headed;
    // The symbols are known to come first, even if they are numbers.
    grid.named = !is_headed && has_number(grid.rows[0]) && !options.header;
    if (is_number(grid.rows.back()[0])) options.offer("read-down"_code, "across", false);
  } else if (bare.rows.size() > 1 && bare.width() > 1 &&
             (bare.width() > bare.rows.size() ||
              (bare.rows.size() == 2 && all_values(bare.rows[0], 0) && all_values(bare.rows[1], 0)))) {
    options.offer("read-across"_code, "across", true);
  }
}

void stack_blocks(Grid& grid, std::optional<Row>& header, const ReadOptions& options) {
  const std::size_t size = grid.named || !options.column.is_null() ? 0 : block_width(grid, header, options);
  if (size == 0) return;
  const std::size_t width = grid.width();
  std::vector<Row> stacked;
  for (std::size_t left = 0; left < width; left += size) {
    for (const Row& row : grid.rows) {
      Row part{row.line};
      for (std::size_t column = left; column < left + size; ++column) part.cells.push_back(row[column]);
      if (part.filled() > 0) stacked.push_back(std::move(part));
    }
  }
  grid.rows = std::move(stacked);
  grid.notes.push_back({"joined-blocks"_code, {{"count", (width + size - 1) / size}}});
  if (header) header->cells.resize(size);
}

}  // namespace codetree
