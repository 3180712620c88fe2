// The reader of the tables that are typed in assignments of format 1. Their variants depend on every guess in
// this folder, right or wrong, so it must never change. All other tables are read by core/tables.
#pragma once

#include "base/message.hpp"
#include "homework/format1/tables/cells.hpp"

namespace codetree::format1 {

struct Row {
  std::size_t line = 0;
  std::vector<Cell> cells;

  // An empty cell past the end.
  const Cell& operator[](std::size_t column) const;
  std::size_t filled() const;
  // The cells as one line, for a message to quote.
  std::string summary() const;
};

// In numbers a comma may be a decimal mark and a space may group digits; in words neither happens.
enum class Content { numbers, words };

struct Grid {
  std::vector<Row> rows;  // none is empty, and no column is
  Notes notes;
  bool named = false;  // written as name-value pairs, so every row is data and the name comes first

  std::size_t width() const;
  // Removes a row, with a note that says so.
  void skip(std::size_t index, MessageCode reason);
  // Rows become columns; each new row is numbered by its position.
  void transpose();
};

// Throws "no-rows" if there is none.
Grid read_grid(std::string_view text, Content content);

[[noreturn]] void fail_two_readings(std::size_t line, std::string_view first, std::string_view second);

}  // namespace codetree::format1
