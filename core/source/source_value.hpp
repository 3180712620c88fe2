// Sources as the public API passes them.
#pragma once

#include "source/source.hpp"

namespace codetree {

// Takes {symbol: weight}, [[symbol, weight]], [weight], or an earlier result with `symbols` and
// `probabilities`.
std::vector<SourceRow> source_rows(const Value& source);
Source read_source(const Value& source);

// What is neither a string nor a number is spelled out, for the message about it to quote.
std::string weight_spelling(const Value& weight);

// q in the order of p's symbols. Throws "different-symbols" unless both have the same.
Source aligned_with(const Source& p, const Source& q);

// Matched by symbol, or by position if either is a bare list of weights. Errors and notes say which law.
std::pair<Source, Source> read_two_laws(const Value& p, const Value& q);
Notes notes_of_two_laws(const Source& p, const Source& q);

// The source's notes, and one for each symbol that a code will leave out.
Notes with_zero_weight_notes(const Source& source);

// Exact strings, for output only.
Value probabilities_value(const Source& source);

}  // namespace codetree
