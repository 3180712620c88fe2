#include "tables/source_table.hpp"

#include <algorithm>

#include "base/unicode.hpp"
#include "tables/headings.hpp"
#include "tables/layouts.hpp"
#include "tables/plausibility.hpp"
#include "tables/symbol_names.hpp"
#include "tables/titles.hpp"

namespace codetree {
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

// The weight of `5 (50 %)` or `5 times` is 5.
void drop_asides(Grid& grid) {
  for (Row& row : grid.rows) {
    for (Cell& cell : std::span(row.cells).subspan(std::min<std::size_t>(1, row.cells.size()))) {
      const std::size_t space = cell.text.rfind(' ');
      const bool has_unit = space != std::string::npos &&
                            lists(" fois times occurrences occurrence ", cell.text.substr(space + 1));
      const std::size_t open = has_unit                   ? space
                               : cell.text.ends_with(')') ? cell.text.find(" (")
                                                          : std::string::npos;
      if (open != std::string::npos && !is_number(cell) && is_number({cell.text.substr(0, open)}))
        cell.text.resize(open);
    }
  }
}

// Programs' inputs often start with their number of rows. Any other number alone has lost its symbol.
void settle_lone_numbers(Grid& grid) {
  const auto is_lone = [](const Row& row) { return row.cells.size() == 1 && is_number(row[0]); };
  const auto is_named = [](const Row& row) { return row.filled() > 1 && !is_number(row[0]); };
  if (std::none_of(grid.rows.begin(), grid.rows.end(), is_named) ||
      std::any_of(grid.rows.begin(), grid.rows.end(),
                  [](const Row& row) { return row.filled() > 1 && is_number(row[0]); }))
    return;
  if (is_lone(grid.rows[0]) && grid.rows[0][0].text == std::to_string(grid.rows.size() - 1))
    grid.skip(0, "skipped-count"_code);
  if (const auto lone = std::find_if(grid.rows.begin(), grid.rows.end(), is_lone); lone != grid.rows.end())
    fail("missing-symbol"_code, {{"row", lone->line}, {"alone", excerpt((*lone)[0].text)}});
}

SourceTable source_of_rows(Grid& grid, const ReadOptions& options) {
  std::optional<Row> header = take_header(grid, options);
  if (grid.rows.empty()) fail("no-rows"_code);
  if (!grid.named && options.header != false) skip_source_prose(grid, header.has_value());
  settle_lone_numbers(grid);
  stack_blocks(grid, header, options);
  const std::optional<Row> totals = take_totals(grid, header);

  const Columns columns = choose_columns(grid, header, options);
  note_unused(grid, header, columns, options);
  if (totals) settle_totals(grid, *totals, *columns.weight);
  settle_thousands(grid.rows, *columns.weight, options);
  require_plausible(grid, header, columns, options);

  SourceTable table{.notes = std::move(grid.notes),
                    .generated_symbols = !columns.symbol,
                    .turned = grid.turned,
                    .notation = grid.notation};
  for (const Row& row : grid.rows) {
    const std::string symbol = columns.symbol ? symbol_of(row[*columns.symbol], options.as_written)
                                              : generated_symbol(table.rows.size());
    table.rows.push_back({symbol, row[*columns.weight].text, row.line});
  }
  return table;
}

// The rows that an error names are then the columns that the user sees.
[[noreturn]] void throw_placed(const Error& error, bool is_turned) {
  if (!is_turned || error.message.details["row"].is_null()) throw Error(error.message);
  throw Error(error.message, {{"turned", true}});
}

}  // namespace

SourceTable read_source_table(std::string_view text, const ReadOptions& options) {
  Grid grid = read_grid(text, options);
  unfold_pairs(grid, options);
  split_glued_pairs(grid, options);
  if (grid.rows.size() == 1 && !grid.named && !is_header(grid.rows[0])) unfold_line(grid);
  unfold_column(grid);
  unfold_groups(grid);
  join_numbered_names(grid);
  skip_results(grid);
  drop_asides(grid);
  orient(grid, options);
  try {
    return source_of_rows(grid, options);
  } catch (const Error& error) {
    throw_placed(error, grid.turned && grid.notation != "literal");
  }
}

Source table_source(const SourceTable& table) {
  Source source;
  try {
    source = make_source(table.rows);
  } catch (const Error& error) {
    throw_placed(error, table.turned && table.notation != "literal");
  }
  source.notes.insert(source.notes.begin(), table.notes.begin(), table.notes.end());
  return source;
}

}  // namespace codetree
