// The one judge of every reading, whatever its notation and its use. A reading is refused if it throws most
// of the input away, leaves pieces of syntax in names or codewords, or has one row unlike all the others.
// What is in quotes is never doubted.
#pragma once

#include "tables/columns.hpp"

namespace codetree {

// Throws "odd-symbol", "uneven-row", "mostly-unread" or the like, and offers to read it as written.
void require_plausible(const Grid& grid, const std::optional<Row>& header, const Columns& columns,
                       const ReadOptions& options);

// The part of that which concerns a column of names.
void require_plausible_names(const std::vector<Row>& rows, std::size_t column, const ReadOptions& options);

// And of its cells.
void require_plausible_weights(const std::vector<Row>& rows, std::size_t column, const ReadOptions& options);

}  // namespace codetree
