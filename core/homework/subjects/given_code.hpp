// A code that a question gives.
#pragma once

#include "codes/signs.hpp"
#include "homework/model/task.hpp"

namespace codetree {

struct GivenCode {
  Symbols symbols;
  Codewords codewords;
  Signs signs;
};

// The parameters `codewords`, `symbols` and `radix`.
GivenCode given_code(const Options& question);

// Fills in `symbols` for the codewords, and `radix`.
void name_codewords(Draft& draft);

}  // namespace codetree
