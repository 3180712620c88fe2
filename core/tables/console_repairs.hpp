// What programs print around their values, and their short ways to write a list.
#pragma once

#include "tables/lines.hpp"
#include "tables/read_options.hpp"

namespace codetree {

void repair_console_output(std::vector<Line>& lines, const ReadOptions& options);

}  // namespace codetree
