// What can be claimed of a given code, with the reason for each answer.
#pragma once

#include "analysis/sardinas_patterson.hpp"
#include "homework/answers/claims.hpp"
#include "homework/kinds/kinds.hpp"
#include "homework/subjects/given_code.hpp"

namespace codetree {

namespace parameters {

inline constexpr std::string_view code_claims[] = {"nonSingular", "uniquelyDecodable", "prefixFree",
                                                   "suffixFree",  "complete",          "optimal",
                                                   "huffman",     "huffmanShape"};
inline constexpr Parameter claims{.name = "claims",
                                  .kind = &kinds::claims,
                                  .fallback = R"(["nonSingular","uniquelyDecodable","prefixFree"])",
                                  .choices = code_claims,
                                  .since_format_2 = true};

}  // namespace parameters

// In the order of the parameter's choices.
enum class CodeClaim {
  non_singular,
  uniquely_decodable,
  prefix_free,
  suffix_free,
  complete,
  optimal,
  huffman,
  huffman_shape
};
using CodeClaims = std::vector<CodeClaim>;

CodeClaims asked_claims(const Options& question);
bool needs_source(const CodeClaims& asked);

// The source lists the code's symbols in order. It is looked at only if a claim needs it.
std::vector<Claim> settle_claims(const CodeClaims& asked, const GivenCode& code, const Source& source);

Message two_readings(const GivenCode& code, const Ambiguity& ambiguity);

// As name_codewords(), but a code and a source that both name their symbols must name the same.
void name_weighted_code(Draft& draft);

}  // namespace codetree
