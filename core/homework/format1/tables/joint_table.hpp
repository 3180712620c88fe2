// A joint law from a table whose rows are X, with or without labels and margins.
#pragma once

#include "source/source.hpp"

namespace codetree::format1 {

struct JointTable {
  std::vector<std::vector<std::string>> matrix;  // as written
  Symbols row_labels;                            // empty if the table has none
  Symbols column_labels;
  Notes notes;
};

JointTable read_joint_table(std::string_view text);

}  // namespace codetree::format1
