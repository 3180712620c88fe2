// The rows around a table that are no part of it: titles, remarks and results. Each is skipped with a note. A
// row that may be data with a bad value stays, to be refused.
#pragma once

#include "tables/grid.hpp"

namespace codetree {

// Before the header is known.
std::size_t first_full_row(const Grid& grid);
Grid without_titles(Grid grid);
// `H = 1.5` under a table.
void skip_results(Grid& grid);
// Around name-value pairs.
void skip_list_remarks(Grid& grid);
void skip_matrix_titles(Grid& grid);

// Once the header is taken.
void skip_source_prose(Grid& grid, bool has_header);
void skip_code_titles(Grid& grid, bool has_header);

}  // namespace codetree
