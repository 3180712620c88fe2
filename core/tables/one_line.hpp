// Bare lists along a line: `0.5 0.3 0.2`, `0,5 ; 0,5`, `0, 10 and 11`.
#pragma once

#include "tables/grid.hpp"
#include "tables/lines.hpp"

namespace codetree {

DigitGroups grouping_of(const ReadOptions& options);

// Without the stop or comma that ends it.
std::string_view without_final_mark(std::string_view text);

// The items of a list. Throws "two-readings" when its commas may be decimal marks as well as separators.
std::vector<Cell> split_list(std::string_view line, std::size_t line_number, const ReadOptions& options);

// `0.1 0.4; 0.2 0.3` has two rows.
std::vector<Row> split_matrix_line(const Line& line, const ReadOptions& options);

}  // namespace codetree
