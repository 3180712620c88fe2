#pragma once

#include "base/value.hpp"
#include "source/source.hpp"

namespace codetree {

// Items separated by spaces, commas or semicolons, with or without brackets; or a list of them.
Symbols read_items(const Value& items, std::string_view name);

}  // namespace codetree
