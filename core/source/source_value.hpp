// Sources as the public API passes them.
#pragma once

#include "source/source.hpp"

namespace codetree {

// Takes {symbol: weight}, [[symbol, weight]], [weight], or an earlier result with `symbols` and
// `probabilities`.
std::vector<SourceRow> source_rows(const Value& source);
Source read_source(const Value& source);

// The source's notes, and one for each symbol that a code will leave out.
Notes with_zero_weight_notes(const Source& source);

// Exact strings, for output only.
Value probabilities_value(const Source& source);

}  // namespace codetree
