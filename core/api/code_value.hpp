// Codes as the public API passes them.
#pragma once

#include "codes/codebook.hpp"
#include "codes/figures.hpp"

namespace codetree {

// From what buildCode, analyzeCode, codeFromLengths or tunstall returned.
Codebook read_codebook(const Value& code);

// With null for a symbol that has no codeword.
Value codewords_value(const Codewords& codewords, const Signs& signs);

void add_figures(Value& result, const CodeFigures& figures);

}  // namespace codetree
