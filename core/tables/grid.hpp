// The rows and cells of a table, whatever its notation. source_table, code_table and joint_table say what
// they mean.
#pragma once

#include "tables/cells.hpp"
#include "tables/read_options.hpp"

namespace codetree {

struct Row {
  std::size_t line = 0;
  std::vector<Cell> cells;

  // An empty cell past the end.
  const Cell& operator[](std::size_t column) const;
  std::size_t filled() const;
  // The cells as one line, for a message to quote.
  std::string summary() const;
};

struct Grid {
  std::vector<Row> rows;  // none is empty, and no column is
  Notes notes;
  bool named = false;   // written as name-value pairs, so every row is data and the name comes first
  bool headed = false;  // the notation itself makes the first row a header
  bool turned = false;  // its rows were written as columns
  char delimiter = 0;   // of a delimited table
  std::string_view notation = "table";

  std::size_t width() const;
  // Removes a row, with a note that says so.
  void skip(std::size_t index, MessageCode reason);
  // Rows become columns; each new row is numbered by its position.
  void transpose();
  // The same for rows that are each a name and its list. Throws "unequal-lists".
  void turn_lists();
  void skip_text(std::string_view text);
};

// Whether a column is 1, 2, 3 and so on, or the same from 0.
bool numbers_the_rows(std::span<const Row> rows, std::size_t column);
std::size_t count_numbers(std::span<const Row> rows, std::size_t column);

// Asks the reader of each notation in turn. Throws "no-rows" if there is none.
Grid read_grid(std::string_view text, const ReadOptions& options);

}  // namespace codetree
