// What the sequence coders return through the public API.
#pragma once

#include "values/coder_options.hpp"

namespace codetree {

struct RunSize {
  int count_bits;
  int symbol_bits;
  std::size_t bits;
};
// By the options `countBits` and `symbolBits`. Throws "field-too-narrow".
RunSize size_of_runs(const Runs& runs, const RunFormat& format, const Options& options);
Value runs_value(const Runs& runs, const RunFormat& format, const Options& options);

Value integers_value(const std::vector<std::int64_t>& numbers, const IntegerCode& code);
Value adaptive_huffman_value(const Text& text, bool detail);
Value rans_value(const Source& counts, const Letters& text, const BigInt& start, bool detail);

}  // namespace codetree
