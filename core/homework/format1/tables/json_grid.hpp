#pragma once

#include "homework/format1/tables/grid.hpp"

namespace codetree::format1 {

// From an object of values, a list of values or rows, or a list of records. Empty if the text is not JSON.
std::optional<Grid> json_grid(std::string_view text);

}  // namespace codetree::format1
