// A sentence that lists the symbols, and then their values.
//
//   Une source émet A, B et C avec les probabilités 0,5, 0,3 et 0,2.
#pragma once

#include "tables/grid.hpp"
#include "tables/lines.hpp"

namespace codetree {

// Nothing unless the lines are prose with just one list of numbers.
std::optional<Grid> sentence_grid(const std::vector<Line>& lines, const ReadOptions& options);

}  // namespace codetree
