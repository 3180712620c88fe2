// Undoes what a PDF, a word processor or a console adds to a table that is copied from it.
#pragma once

#include "tables/lines.hpp"
#include "tables/read_options.hpp"

namespace codetree {

// Throws "two-readings" for `0, 5, 0, 5`, which a PDF makes of two decimals.
void repair_copy(std::vector<Line>& lines, const ReadOptions& options);

}  // namespace codetree
