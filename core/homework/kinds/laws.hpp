// A law in the form that questions keep.
#pragma once

#include "homework/model/schema.hpp"
#include "source/source.hpp"
#include "tables/code_table.hpp"

namespace codetree {

// Throws unless the rows make a source.
Value pairs_value(const std::vector<SourceRow>& rows);

// Sets `codewords` from a typed table, which may bring its symbols and weights along.
void add_code_table(Value& question, const CodeTable& table);
// Sets a law, a matrix or a code from its text.
void add_typed_table(Value& question, const Parameter& parameter, std::string_view typed);

}  // namespace codetree
