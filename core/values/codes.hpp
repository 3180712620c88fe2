// Codes as the public API passes them.
#pragma once

#include "base/options.hpp"
#include "codes/build.hpp"
#include "codes/codebook.hpp"
#include "codes/figures.hpp"

namespace codetree {

BuildOptions read_build_options(const Options& options);

// From a list of numbers or of their spellings. Throws "invalid-length".
std::vector<int> read_lengths(const Value& lengths);

// From a list of strings, with "" for null.
Symbols read_written_codewords(const Value& codewords);

// From what buildCode, analyzeCode, codeFromLengths or tunstall returned.
Codebook read_codebook(const Value& code);

// With null for a symbol that has no codeword.
Value codewords_value(const Codewords& codewords, const Signs& signs);

void add_figures(Value& result, const CodeFigures& figures);

}  // namespace codetree
