// Sources and joint laws as the public API passes them.
#pragma once

#include "measures/joint.hpp"
#include "source/source.hpp"

namespace codetree {

// Takes {symbol: weight}, [[symbol, weight]], [weight], or an earlier result with `symbols` and
// `probabilities`.
std::vector<SourceRow> source_rows(const Value& source);
Source read_source(const Value& source);

// What is neither a string nor a number is spelled out, for the message about it to quote.
std::string weight_spelling(const Value& weight);

// Matched by symbol, or by position if either is a bare list of weights. Errors and notes say which law.
std::pair<Source, Source> read_two_laws(const Value& p, const Value& q);
Notes notes_of_two_laws(const Source& p, const Source& q);

// The source's notes, and one for each symbol that a code will leave out.
Notes with_zero_weight_notes(const Source& source);

// Exact strings, for output only.
Value probabilities_value(const Source& source);

// From a list of rows of weights, or what parseJoint returned.
JointLaw read_joint_law(const Value& matrix);

// {symbols, probabilities, weights, notes}
Value source_result(const Source& source, Value weights);
Value written_weights(const std::vector<SourceRow>& rows);

}  // namespace codetree
