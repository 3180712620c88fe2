// The other readings of a table that are worth offering: those that work, and give something else.
#pragma once

#include "tables/read_options.hpp"

namespace codetree {

using TableReader = Value (*)(std::string_view text, const ReadOptions& options);

// The result gains `alternatives`, and so do the details of a refusal if there are any.
Value read_with_alternatives(TableReader read, std::string_view text, const Value& given_options);

}  // namespace codetree
