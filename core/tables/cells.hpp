// Cutting a line of a table into cells, with CSV's quoting.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace codetree {

struct Cell {
  std::string text;
  bool quoted = false;
  bool exact = false;  // a program's string, in which no sign stands for another
  bool in_csv = false;

  bool empty() const { return text.empty(); }
};

// The delimiter that stands for any run of spaces.
inline constexpr char spaces = ' ';

// Between the values of X and Y in a key such as `('a', ',')`.
inline constexpr char tuple_joint = '\x1F';

// The line with everything inside quotes, or inside the brackets of `P(X = 0)`, blanked out, byte for byte,
// to look for delimiters in.
std::string mask_quoted(std::string_view line);

// Trims, and takes off quotes.
Cell make_cell(std::string_view text);

enum class DigitGroups { none, certain, all };
// When cutting at spaces, the pieces of `50 %` and `1 / 2` stay together. So do those of `5 000`, which are
// certain to be one number, or even of `5 123`.
std::vector<Cell> split_cells(std::string_view line, char delimiter,
                              DigitGroups grouping = DigitGroups::certain);

// A plain number, or an expression that is not more likely a name, as `1-9` and `(1)` are.
bool is_number(const Cell& cell);
// 0 for what is no number. In doubles: it serves only to pick a reading.
double approximate_value(const Cell& cell);
bool is_digits(std::string_view text, std::string_view digits = "0123456789");
// Whether one of the words, which have a space on each side, is this one.
bool lists(std::string_view words, std::string_view word);

// Whether the comma at `at` has a digit on both sides, and so may be a decimal mark.
bool is_between_digits(std::string_view line, std::size_t at);

}  // namespace codetree
