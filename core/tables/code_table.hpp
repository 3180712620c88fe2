// A code from a list such as `{1, 011, 01110}`, or from a table with symbols and, optionally, weights.
#pragma once

#include "source/source.hpp"
#include "tables/read_options.hpp"

namespace codetree {

struct CodeTable {
  Symbols codewords;
  Symbols symbols;                   // empty if the table names none
  std::vector<std::string> weights;  // as written; empty if the table has none
  Notes notes;
  std::string_view notation;
};

CodeTable read_code_table(std::string_view text, ReadOptions options = {});

}  // namespace codetree
