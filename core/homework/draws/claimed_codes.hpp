// Random codes and sources for any set of claims. Candidates of many kinds are drawn and sorted by their
// answers, and each set of answers is then as likely as any other: no constant does better than it must.
#pragma once

#include "homework/subjects/code_claims.hpp"

namespace codetree {

// With a word for each symbol of the source.
Codewords code_for_claims(Random& random, const CodeClaims& asked, const Source& source, int radix);

// Weights that sum to 100, for a code of at most 100 words.
std::vector<int> weights_for_claims(Random& random, const CodeClaims& asked, const GivenCode& code);

}  // namespace codetree
