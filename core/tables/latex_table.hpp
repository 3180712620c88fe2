// LaTeX: its tables and matrices, and formulas inside any other notation.
#pragma once

#include "tables/grid.hpp"
#include "tables/lines.hpp"

namespace codetree {

// From `tabular`, `array`, `pmatrix` and the like, or from their rows alone. Nothing if there are none.
std::optional<Grid> latex_grid(std::string_view written);

// Turns `$P(a) = \frac12$` into `P(a) = 1/2`, for the other readers.
void print_formulas(std::vector<Line>& lines);

}  // namespace codetree
