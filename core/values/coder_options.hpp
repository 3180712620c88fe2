// The texts and options of the sequence coders, as the public API and homework pass them.
#pragma once

#include "base/options.hpp"
#include "sequences/adaptive_arithmetic.hpp"
#include "sequences/integer_codes.hpp"
#include "sequences/run_length.hpp"

namespace codetree {

// Over the option `alphabet`, or else its own symbols in code-point order.
Text read_ranked_text(const Value& typed, const Options& options);

RunFormat read_run_format(const Options& options);
// From a typed string, or a list of {symbol, count}, of pairs, or of lengths.
Runs read_runs(const Value& runs, const RunFormat& format);

IntegerCode read_integer_code(const Options& options);
// From a typed string or a list. Throws "not-in-code".
std::vector<std::int64_t> read_coded_integers(const Value& numbers, const IntegerCode& code);

// The weights as they are written, neither scaled nor reduced, with `order`.
AdaptiveModel read_adaptive_model(const Value& source, const Options& options);
// Weights that are not whole are scaled to the least counts, with a note.
Source read_whole_counts(const Value& source);
BigInt read_rans_state(const Value& state, std::string_view name);

// Empty if there is none.
std::string read_end_mark(const Options& options);
// In code-point order, with the mark after it. Throws "mark-in-text".
Text text_to_transform(Text text, const std::string& end_mark);

// Throws "mark-not-once".
int row_of_end_mark(const Text& column, const std::string& end_mark);

}  // namespace codetree
