// Cutting a line of a table into cells, with CSV's quoting.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace codetree::format1 {

struct Cell {
  std::string text;
  bool quoted = false;

  bool empty() const { return text.empty(); }
};

// The delimiter that stands for any run of spaces.
inline constexpr char spaces = ' ';

// The line with everything inside quotes blanked out, byte for byte, to look for delimiters in.
std::string mask_quoted(std::string_view line);

// Trims, and takes off quotes.
Cell make_cell(std::string_view text);

// When cutting at spaces, the pieces of `50 %` and `1 / 2` stay together, and of `5 000` if `grouped`.
std::vector<Cell> split_cells(std::string_view line, char delimiter, bool grouped = true);

// Whether the comma at `at` has a digit on both sides, and so may be a decimal mark.
bool is_between_digits(std::string_view line, std::size_t at);

}  // namespace codetree::format1
