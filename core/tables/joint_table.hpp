// A joint law from a table whose rows are X, with or without labels and margins; or from a list of its cells.
#pragma once

#include "source/source.hpp"
#include "tables/read_options.hpp"

namespace codetree {

struct JointTable {
  std::vector<std::vector<std::string>> matrix;  // as written
  Symbols row_labels;                            // empty if the table has none
  Symbols column_labels;
  Notes notes;
  std::string_view notation;
};

JointTable read_joint_table(std::string_view text, ReadOptions options = {});

}  // namespace codetree
