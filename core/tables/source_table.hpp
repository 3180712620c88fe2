// A source from a table in any of the forms that docs/formats.md lists. Whatever is skipped is told in a
// note, and a table with two honest readings is refused.
#pragma once

#include "source/source.hpp"
#include "tables/grid.hpp"

namespace codetree {

struct SourceTable {
  std::vector<SourceRow> rows;  // as written; make_source() checks the weights
  Notes notes;
  bool generated_symbols = false;
  bool turned = false;
  std::string_view notation;
};

SourceTable read_source_table(std::string_view text, const ReadOptions& options = {});

// The table's source, with the table's notes before its own.
Source table_source(const SourceTable& table);

}  // namespace codetree
