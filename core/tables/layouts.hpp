// Tables that are not laid out with one symbol to a row, and their turning into ones that are.
#pragma once

#include "tables/grid.hpp"

namespace codetree {

// `A 5, B 3` on one line or several: each cell is itself a row.
void unfold_pairs(Grid& grid, const ReadOptions& options);

// A table whose symbols run along a row, in one strip or in several, is turned the right way up.
void orient(Grid& grid, const ReadOptions& options);

// A long table is often printed in blocks, side by side.
void stack_blocks(Grid& grid, std::optional<Row>& header, const ReadOptions& options);

}  // namespace codetree
