#include "homework/subjects/code_claims.hpp"

#include <algorithm>

#include "analysis/huffman_shape.hpp"
#include "analysis/verdicts.hpp"
#include "homework/kinds/lists.hpp"
#include "values/sources.hpp"

namespace codetree {
namespace {

// The reason for "no", if there is one, and the reason for "yes" otherwise.
struct ClaimReasons {
  std::optional<Message> against;
  MessageCode otherwise;
};

ClaimReasons reasons_for(CodeClaim claim, const GivenCode& code, const CodeClasses& classes,
                         const Source& source) {
  const auto clash = [&code](const std::optional<std::pair<int, int>>& pair) -> std::optional<Message> {
    if (!pair) return std::nullopt;
    return prefix_fault(code.symbols, code.codewords, code.signs, *pair);
  };
  std::optional<Message> fault;
  if (classes.ambiguity) fault = two_readings(code, *classes.ambiguity);
  switch (claim) {
    case CodeClaim::non_singular:
      return {clash(classes.equal_words), "all-words-differ"_code};
    case CodeClaim::uniquely_decodable:
      return {fault, classes.prefix_free() ? "decodable-as-prefix"_code : "decodable-by-test"_code};
    case CodeClaim::prefix_free:
      return {clash(classes.prefix_pair), "no-word-starts-another"_code};
    case CodeClaim::suffix_free:
      fault = clash(find_suffix_pair(code.codewords));
      if (fault && fault->code == "prefix-pair"_code) fault->code = "suffix-pair"_code;
      return {fault, "no-word-ends-another"_code};
    case CodeClaim::complete:
      if (classes.complete()) return {std::nullopt, "code-complete"_code};
      return {fault ? Message("incomplete-as-ambiguous"_code, {{"cause", *fault}})
                    : Message("code-incomplete"_code, {{"sum", classes.kraft_sum}}),
              "code-complete"_code};
    case CodeClaim::optimal:
      if (!fault) fault = find_improvement(source, code.codewords, code.signs);
      if (fault) fault = Message("claim-not-optimal"_code, {{"cause", *fault}});
      return {fault, "code-optimal"_code};
    case CodeClaim::huffman:
      fault = classes.prefix_pair ? clash(classes.prefix_pair)
                                  : find_wrong_merge(source, code.codewords, code.signs);
      if (fault) fault = Message("claim-not-huffman"_code, {{"cause", *fault}});
      return {fault, "code-huffman"_code};
    case CodeClaim::huffman_shape:
      break;
  }
  fault = classes.prefix_pair ? clash(classes.prefix_pair) : find_wrong_shape(code.codewords, code.signs);
  if (fault) fault = Message("claim-never-huffman"_code, {{"cause", *fault}});
  return {fault, "code-huffman-shape"_code};
}

}  // namespace

CodeClaims asked_claims(const Options& question) {
  const Value names = parameters::claims.in(question);
  CodeClaims asked;
  for (const Value& name : names.items())
    asked.push_back(static_cast<CodeClaim>(parameters::claims.choice_index(name)));
  return asked;
}

bool needs_source(const CodeClaims& asked) {
  return std::any_of(asked.begin(), asked.end(), [](CodeClaim claim) {
    return claim == CodeClaim::optimal || claim == CodeClaim::huffman;
  });
}

std::vector<Claim> settle_claims(const CodeClaims& asked, const GivenCode& code, const Source& source) {
  const CodeClasses classes = classify(code.codewords, code.signs.radix());
  std::vector<Claim> claims;
  for (const CodeClaim claim : asked) {
    const auto [against, otherwise] = reasons_for(claim, code, classes, source);
    claims.push_back(
        {parameters::code_claims[static_cast<int>(claim)], !against, against.value_or(otherwise)});
  }
  return claims;
}

Message two_readings(const GivenCode& code, const Ambiguity& ambiguity) {
  Symbols spelled;
  for (const std::vector<int>& parse : ambiguity.parses) {
    spelled.emplace_back();
    for (const int word : parse) spelled.back() += (spelled.back().empty() ? "" : "·") + code.symbols[word];
  }
  return {"has-two-readings"_code,
          {{"digits", code.signs.write(ambiguity.digits)}, {"first", spelled[0]}, {"second", spelled[1]}}};
}

void name_weighted_code(Draft& draft) {
  if (draft.has("source") && draft.has("symbols")) {
    const Symbols symbols = read_items(draft["symbols"], "symbols");
    const Symbols weighted = read_source(draft["source"]).symbols;
    if (weighted != generated_symbols(weighted.size()))
      about("source", [&] { return aligned_with({symbols}, read_source(draft["source"])); });
  }
  name_codewords(draft);
}

}  // namespace codetree
