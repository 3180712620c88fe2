// A law in the form that questions keep.
#pragma once

#include "homework/model/schema.hpp"
#include "source/source.hpp"

namespace codetree {

// Throws unless the rows make a source.
Value pairs_value(const std::vector<SourceRow>& rows);

// Sets `codewords` from a typed table, which may bring its symbols and weights along.
void add_code_table(Value& question, std::string_view typed, bool as_written = false);
// The same for a law, a matrix or a code. Format 1 takes them as written, so that its variants stay.
void add_typed_table(Value& question, const Parameter& parameter, std::string_view typed, bool as_written);

}  // namespace codetree
