// Lists as prose and mathematics write them.
//
//   P(X=0) = P(X=1) = 1/4 and P(X=2) = 1/2      a → 0, b → 10      a (5), b (3)      Weights: 5, 3, 2
#pragma once

#include "tables/grid.hpp"
#include "tables/lines.hpp"

namespace codetree {

// Nothing if the lines are no such list, or only a table with one `=` or `:` to a row.
std::optional<Grid> prose_grid(const std::vector<Line>& lines, const ReadOptions& options);

}  // namespace codetree
