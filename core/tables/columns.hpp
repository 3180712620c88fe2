// Which column of a grid holds the weights and which the symbols, and the checks that keep numbers from
// being misread.
#pragma once

#include "tables/grid.hpp"

namespace codetree {

using Column = std::optional<std::size_t>;

struct Columns {
  Column symbol;  // none for a bare list
  Column weight;
  Column codeword;

  bool uses(std::size_t column) const { return column == symbol || column == weight || column == codeword; }
};

// Or to 100, as percentages without their sign do.
bool sums_to_one(const std::vector<Row>& rows, std::size_t column);
bool any_column_sums_to_one(const std::vector<Row>& rows);

// The column that an option names, if it is given. Throws "unknown-column".
Column chosen_column(const Value& option, const Grid& grid, const std::optional<Row>& header);
// Offers it by its heading, or else by its first cells.
void offer_column(const Grid& grid, const std::optional<Row>& header, std::size_t column, bool for_symbols,
                  const ReadOptions& options);
// Notes each column that is left out, and offers those that could be the symbols.
void note_unused(Grid& grid, const std::optional<Row>& header, const Columns& columns,
                 const ReadOptions& options);

// For a source. Throws "two-weight-columns" or "two-readings" if several could be the weights.
Columns choose_columns(const Grid& grid, const std::optional<Row>& header, const ReadOptions& options);

// Takes away a last row that may be a total, so that it does not sway the choice of columns.
std::optional<Row> take_totals(Grid& grid, const std::optional<Row>& header);
// Notes that row as skipped if it is the total, and else puts it back or refuses it.
void settle_totals(Grid& grid, const Row& totals, std::size_t column);

// Throws "two-readings" when `1,500` may be 1500 or 1.5, and the choice changes the proportions.
void settle_thousands(std::vector<Row>& rows, std::size_t column, const ReadOptions& options);

}  // namespace codetree
