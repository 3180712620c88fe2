// Rows of cells between delimiters, as spreadsheets, Markdown and plain text have them.
#pragma once

#include "tables/grid.hpp"
#include "tables/lines.hpp"

namespace codetree {

// It takes any text, and so is asked last.
Grid delimited_grid(std::vector<Line> lines, const ReadOptions& options);

}  // namespace codetree
