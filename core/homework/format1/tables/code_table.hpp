// A code from a list such as `{1, 011, 01110}`, or from a table with symbols and, optionally, weights.
#pragma once

#include "source/source.hpp"

namespace codetree::format1 {

struct CodeTable {
  Symbols codewords;
  Symbols symbols;                   // empty if the table names none
  std::vector<std::string> weights;  // as written; empty if the table has none
  Notes notes;
};

CodeTable read_code_table(std::string_view text);

}  // namespace codetree::format1
