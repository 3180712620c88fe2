// Which column of a grid holds the weights and which the symbols, and the checks that keep numbers from
// being misread.
#pragma once

#include "homework/format1/tables/grid.hpp"

namespace codetree::format1 {

struct Columns {
  std::optional<std::size_t> symbol;  // none for a bare list of weights
  std::size_t weight = 0;
};

bool is_number(const Cell& cell);
// Or to 100, as percentages without their sign do.
bool sums_to_one(const std::vector<Row>& rows, std::size_t column);
bool any_column_sums_to_one(const std::vector<Row>& rows);

// Notes each column that it leaves out. Throws "two-readings" if several could be the weights.
Columns choose_columns(Grid& grid, const std::optional<Row>& header);

// Takes away a last row that may be a total, so that it does not sway the choice of columns.
std::optional<Row> take_totals(Grid& grid);
// Notes that row as skipped if it is the total, and else puts it back or refuses it.
void settle_totals(Grid& grid, const Row& totals, std::size_t column);

// Throws "two-readings" when `1,500` may be 1500 or 1.5, and the choice changes the proportions.
void check_thousands(const std::vector<Row>& rows, std::size_t column);

}  // namespace codetree::format1
