#include "tables/code_table.hpp"

#include <algorithm>

#include "base/expression_signs.hpp"
#include "base/number.hpp"
#include "base/unicode.hpp"
#include "tables/headings.hpp"
#include "tables/layouts.hpp"
#include "tables/plausibility.hpp"
#include "tables/symbol_names.hpp"
#include "tables/titles.hpp"

namespace codetree {
namespace {

bool every_cell(const Grid& grid, std::size_t column, std::string_view signs) {
  return std::all_of(grid.rows.begin(), grid.rows.end(),
                     [&](const Row& row) { return is_digits(row[column].text, signs); });
}

bool all_numbers(const Grid& grid, std::size_t column) {
  return count_numbers(grid.rows, column) == grid.rows.size();
}

bool holds_weights(const Grid& grid, std::size_t column) {
  return !every_cell(grid, column, "0123456789 ") && all_numbers(grid, column);
}

// The first column, unless it only numbers the rows of a table that has names too.
std::size_t first_name_column(const Grid& grid) {
  return grid.width() > 2 && numbers_the_rows(grid.rows, 0) && !all_numbers(grid, 1) &&
                 !every_cell(grid, 1, ".-")
             ? 1
             : 0;
}

// Whether one column is the lengths of another.
bool measures(const Grid& grid, std::size_t lengths, std::size_t words) {
  return std::all_of(grid.rows.begin(), grid.rows.end(), [&](const Row& row) {
    return row[lengths].text == std::to_string(count_code_points(row[words].text));
  });
}

// Without a header: fractions and decimals are weights, and the symbol comes first.
void guess_columns(const Grid& grid, Columns& columns, const std::optional<Row>& header,
                   const ReadOptions& options) {
  std::vector<std::size_t> free;
  for (std::size_t column = first_name_column(grid), width = grid.width(); column < width; ++column) {
    if (!columns.weight && width > 1 && !(grid.named && column == 0) && holds_weights(grid, column)) {
      columns.weight = column;
    } else if (!columns.uses(column)) {
      free.push_back(column);
    }
  }
  if (!columns.symbol && free.size() > 1) {
    // `0 a`: the codewords come first.
    const bool is_reversed = free.size() == 2 && grid.rows.size() > 2 && every_cell(grid, free[0], "01") &&
                             std::all_of(grid.rows.begin(), grid.rows.end(), [&](const Row& row) {
                               return count_code_points(row[free[1]].text) == 1 && !is_number(row[free[1]]);
                             });
    columns.symbol = free[is_reversed ? 1 : 0];
    std::erase(free, *columns.symbol);
    if (is_reversed)
      options.offer({"symbols-from-column"_code, {{"number", 1}, {"name", excerpt(grid.rows[0][0].text)}}},
                    "symbolColumn", 1);
  }
  if (free.empty()) fail("no-codewords"_code);
  if (free.size() > 1) {
    for (const std::size_t column : free) offer_column(grid, header, column, false, options);
    // Counts beside codewords: only a column of bits among other numbers can be told apart.
    const auto is_bits = [&grid](std::size_t column) { return every_cell(grid, column, "01"); };
    const auto bits = std::find_if(free.begin(), free.end(), is_bits);
    if (bits == free.end() || (bits == free.begin() && is_bits(free[1]) && !measures(grid, free[1], free[0])))
      fail("two-codeword-columns"_code,
           {{"row", grid.rows[0].line}, {"first", free[0] + 1}, {"second", free[1] + 1}});
    std::rotate(free.begin(), bits, bits + 1);
    if (!columns.weight && every_cell(grid, free[1], "0123456789") && !measures(grid, free[1], free[0]))
      columns.weight = free[1];
  }
  columns.codeword = free[0];
}

Columns code_columns(const Grid& grid, const std::optional<Row>& header, const ReadOptions& options) {
  Columns columns{
      chosen_column(options.symbol_column, grid, header), {}, chosen_column(options.column, grid, header)};
  if (header && header->cells.size() <= grid.width()) {
    const auto take = [&](Column& column, Heading heading) {
      if (const Column found = find_heading(*header, heading); !column && found && !columns.uses(*found))
        column = found;
    };
    take(columns.codeword, Heading::codeword);
    // In `mot, symbole` both could head the symbols, and the bits decide.
    const auto heads_symbols = [&](std::size_t column) {
      return heading_of((*header)[column]) == Heading::symbol;
    };
    if (!columns.codeword && !columns.symbol && heads_symbols(0) && heads_symbols(1) &&
        every_cell(grid, 0, "01") && !every_cell(grid, 1, "01"))
      columns.symbol = 1;
    take(columns.symbol, Heading::symbol);
    take(columns.weight, Heading::weight);
    take(columns.weight, Heading::count);
    for (std::size_t column = 0; columns.codeword && column < header->cells.size(); ++column) {
      if (heading_of((*header)[column]) == Heading::codeword)
        offer_column(grid, header, column, false, options);
    }
  }
  if (!columns.codeword) return guess_columns(grid, columns, header, options), columns;
  if (const std::size_t first = first_name_column(grid); !columns.symbol && !columns.uses(first))
    columns.symbol = first;
  if (!columns.symbol && grid.width() == 2 && !columns.uses(1) && !all_numbers(grid, 1)) columns.symbol = 1;
  return columns;
}

// `b 1 0` and {'b': [1, 0]}: a cell for each digit. Rows of one length could be columns instead.
void join_spaced_digits(Grid& grid) {
  std::vector<Row>& rows = grid.rows;
  if (grid.width() < 3 || (grid.delimiter != spaces && grid.notation != "literal" && grid.notation != "list"))
    return;
  bool is_ragged = false, is_bits = true;
  for (const Row& row : rows) {
    const auto is_one_digit = [](const Cell& cell) {
      return lists(" 0 1 2 3 4 5 6 7 8 9 . - · − – • — ", cell.text);
    };
    if (row.cells.size() < 2 || is_number(row[0]) ||
        !std::all_of(row.cells.begin() + 1, row.cells.end(), is_one_digit))
      return;
    // In `a - 0`, the dash is no digit.
    if (is_number(row[1]) != is_number(row.cells.back())) return;
    is_ragged = is_ragged || row.cells.size() != rows[0].cells.size();
    is_bits = is_bits && std::all_of(row.cells.begin() + 1, row.cells.end(),
                                     [](const Cell& cell) { return cell.text < "2"; });
  }
  if (!is_ragged && !(is_bits && (rows.size() > 2 || grid.named))) return;
  for (Row& row : rows) {
    for (std::size_t column = 2; column < row.cells.size(); ++column) row.cells[1].text += row[column].text;
    row.cells.resize(2);
  }
}

// Full-width digits, except in the symbols.
void narrow_digits(Grid& grid) {
  for (Row& row : grid.rows) {
    for (Cell& cell : std::span(row.cells).subspan(row.cells.size() > 1 ? 1 : 0)) {
      if (cell.text.starts_with("\xEF\xBC") && is_digits(plain_number_signs(cell.text)))
        cell.text = plain_number_signs(cell.text);
    }
  }
}

void tidy_codewords(Grid& grid, std::size_t column) {
  // Our exports give a dash to a symbol that has no codeword.
  for (std::size_t index = grid.rows.size(); index-- > 0 && grid.notes.size() < 1000;) {
    if (grid.rows[index][column].text == "—" && grid.rows.size() > 1 &&
        is_digits(grid.rows[index == 0 ? 1 : 0][column].text + "0", "0123456789—"))
      grid.skip(index, "skipped-title"_code);
  }
  const bool are_prefixed = std::all_of(grid.rows.begin(), grid.rows.end(), [column](const Row& row) {
    return row[column].text.starts_with("0b") && is_digits(row[column].text.substr(2), "01");
  });
  for (Row& row : grid.rows) {
    if (row[column].empty()) continue;
    std::string& word = row.cells[column].text;
    word = unguarded(row[column]);
    if (are_prefixed) word.erase(0, 2);
    if (word.ends_with("₂") && is_digits(word.substr(0, word.size() - 3), "01")) word.resize(word.size() - 3);
    const std::vector<Cell> groups =
        is_digits(word, "0123456789 ") ? split_cells(word, spaces, DigitGroups::none) : std::vector<Cell>();
    // `1 0 1` is one word, and `0 10` two that lack a comma.
    if (groups.size() > 1 &&
        std::all_of(groups.begin(), groups.end() - 1,
                    [&](const Cell& group) { return group.text.size() == groups[0].text.size(); }) &&
        groups.back().text.size() <= groups[0].text.size() && grid.width() > 1)
      std::erase(word, ' ');
  }
}

}  // namespace

CodeTable read_code_table(std::string_view text, ReadOptions options) {
  options.content = Content::words;
  Grid grid = read_grid(text, options);
  unfold_pairs(grid, options);
  if (grid.rows.size() == 1 && !grid.named) grid.transpose();
  split_glued_pairs(grid, options);
  narrow_digits(grid);
  skip_results(grid);
  orient(grid, options);
  std::optional<Row> header = take_header(grid, options);
  skip_code_titles(grid, header.has_value());
  if (grid.rows.empty()) fail("no-rows"_code);
  if (const Row& last = grid.rows.back(); find_heading(last, Heading::total) && grid.rows.size() > 1 &&
                                          !(last[0].quoted && (!header || !(*header)[0].quoted)))
    grid.skip(grid.rows.size() - 1, "skipped-total"_code);
  if (!header || header->cells.size() == 2) join_spaced_digits(grid);
  stack_blocks(grid, header, options);

  const Columns columns = code_columns(grid, header, options);
  if (!options.as_written) tidy_codewords(grid, *columns.codeword);
  if (columns.weight) settle_thousands(grid.rows, *columns.weight, options);
  note_unused(grid, header, columns, options);
  require_plausible(grid, header, columns, options);

  CodeTable table{.notes = std::move(grid.notes), .notation = grid.notation};
  for (const Row& row : grid.rows) {
    if (row[*columns.codeword].empty()) fail("empty-codeword"_code, {{"row", row.line}});
    if (columns.symbol && row[*columns.symbol].quoted && row[*columns.symbol].empty())
      fail("missing-symbol"_code, {{"row", row.line}});
    table.codewords.push_back(row[*columns.codeword].text);
    if (columns.symbol) table.symbols.push_back(symbol_of(row[*columns.symbol], options.as_written));
    if (columns.weight) table.weights.push_back(row[*columns.weight].text);
  }
  return table;
}

}  // namespace codetree
