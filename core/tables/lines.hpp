// The lines of a table that hold something: not the blank ones, rules, or the fences of a block of code.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace codetree {

struct Line {
  std::size_t number;
  std::string text;
};

std::vector<Line> split_lines(std::string_view text);
// With the rules and fences.
std::vector<Line> split_all_lines(std::string_view text);
std::string joined_lines(const std::vector<Line>& lines);

// Takes off the `- ` or `1. ` that starts every item of a list.
void drop_bullets(std::vector<Line>& lines);

// Whether it is a row of Markdown.
bool is_between_bars(std::string_view line);

}  // namespace codetree
