// Tables that are not laid out with one symbol to a row, and their turning into ones that are.
#pragma once

#include "tables/grid.hpp"

namespace codetree {

// `A 5, B 3` on one line or several: each cell is itself a row.
void unfold_pairs(Grid& grid, const ReadOptions& options);

// `a-0 b-10` for a code, and `A5 B3` where each cell has its own letter.
void split_glued_pairs(Grid& grid, const ReadOptions& options);

// One cell to a line, as PDFs give: all the symbols and then all the values, or each in turn.
void unfold_column(Grid& grid);

// `a, b : 0.3`, where only a weight for each of them makes a law.
void unfold_groups(Grid& grid);

// `Face 1 0.5`, cut at its spaces, has its symbol in two cells.
void join_numbered_names(Grid& grid);

// A table whose symbols run along a row, in one strip or in several, is turned the right way up.
void orient(Grid& grid, const ReadOptions& options);

// A long table is often printed in blocks, side by side.
void stack_blocks(Grid& grid, std::optional<Row>& header, const ReadOptions& options);

}  // namespace codetree
