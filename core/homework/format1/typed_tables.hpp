#pragma once

#include "homework/model/schema.hpp"

namespace codetree {

// As add_typed_table(), with the reader that format 1 was released with.
void add_format_1_table(Value& question, const Parameter& parameter, std::string_view typed);

}  // namespace codetree
