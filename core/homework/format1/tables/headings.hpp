// What the words around a table's data say, in English and French.
#pragma once

#include "homework/format1/tables/grid.hpp"

namespace codetree::format1 {

enum class Heading { none, symbol, weight, count, codeword, other, total, title };

// Single letters such as `p` or `x` are as often symbols, so they count only if `short_names` is set.
Heading heading_of(const Cell& cell, bool short_names = false);

// The first column of the row with this heading.
std::optional<std::size_t> find_heading(const Row& row, Heading heading);

// Whether the row holds no number and names a column in so many words.
bool is_header(const Row& row);

// Skips the rows above the header, if one of the first rows is a header, and returns it.
std::optional<Row> take_header(Grid& grid);

// A table whose first column, not its first row, has the headings is turned the right way up.
void turn_if_across(Grid& grid);

// `P(A)` and `C(A)` name the symbol A.
std::string symbol_of(const Cell& cell);

}  // namespace codetree::format1
