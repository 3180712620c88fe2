// Tables written along a line: `A:0.5, B:0.5`, `P(A)=0,5 ; P(B)=0,5`, `0.5 0.3 0.2`, `{1, 011}`.
#pragma once

#include "homework/format1/tables/grid.hpp"

namespace codetree::format1 {

// A row for each `name: value` or `name = value`; nothing if the line is not made of two or more.
std::vector<Row> split_pairs(std::string_view line, std::size_t line_number);

// The items of a list. Throws "two-readings" when its commas may be decimal marks as well as separators.
std::vector<Cell> split_list(std::string_view line, std::size_t line_number, Content content);

// Takes off the brackets around a whole list, and a name before them, as in `C = {0, 10, 11}`.
std::string_view without_brackets(std::string_view text);

}  // namespace codetree::format1
