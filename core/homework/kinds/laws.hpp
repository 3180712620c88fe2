// A law in the form that questions keep.
#pragma once

#include "base/value.hpp"
#include "source/source.hpp"

namespace codetree {

// Throws unless the rows make a source.
Value pairs_value(const std::vector<SourceRow>& rows);

// Sets `codewords` from a typed table, which may bring its symbols and weights along.
void add_code_table(Value& question, std::string_view typed);

}  // namespace codetree
