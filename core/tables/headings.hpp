// A table's header: known by its words in English and French, and by its shape in any language.
#pragma once

#include "tables/grid.hpp"

namespace codetree {

enum class Heading { none, symbol, weight, count, codeword, other, total, title };

// Single letters such as `p` or `x` are as often symbols, so they count only if `short_names` is set.
Heading heading_of(const Cell& cell, bool short_names = false);

// The first column of the row with this heading.
std::optional<std::size_t> find_heading(const Row& row, Heading heading);

// Whether the row holds no number and names a column in so many words.
bool is_header(const Row& row);

// Skips the rows above the header, if one of the first rows is a header, and returns it.
std::optional<Row> take_header(Grid& grid, const ReadOptions& options);

bool has_number(const Row& row, std::size_t from = 0);

inline constexpr std::size_t most_rows_above = 12;

}  // namespace codetree
