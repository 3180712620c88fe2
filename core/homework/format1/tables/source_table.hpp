// A source from a table. One with two honest readings is refused.
#pragma once

#include "homework/format1/tables/grid.hpp"
#include "source/source.hpp"

namespace codetree::format1 {

struct SourceTable {
  std::vector<SourceRow> rows;  // as written; make_source() checks the weights
  Notes notes;
  bool generated_symbols = false;
};

SourceTable read_source_table(std::string_view text);

}  // namespace codetree::format1
