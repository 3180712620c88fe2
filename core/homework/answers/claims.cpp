#include "homework/answers/claims.hpp"

#include "homework/answers/credit.hpp"
#include "homework/answers/typing.hpp"

namespace codetree {

AnswerField claim_field(std::string_view name) {
  return {name, "yes-no", nullptr, [](const Options& question) {
            return Notes{claim_credit_of(question) == Credit::none ? "rule-claims-as-a-whole"_code
                                                                   : "rule-right-parts"_code};
          }};
}

Judgement judge_claims(const std::vector<Claim>& claims, const Options& question, const Value& answer) {
  const bool as_a_whole = claim_credit_of(question) == Credit::none;
  Notes feedback;
  std::size_t answered = 0;
  for (const Claim& claim : claims) {
    const std::optional<bool> said = read_yes_or_no(answer[claim.field]);
    answered += said ? 1 : 0;
    if (said != claim.truth) feedback.push_back(said ? claim.reason : Message("unanswered-part"_code));
  }
  if (answered == 0) fail("no-answer"_code);
  if (as_a_whole && answered < claims.size()) fail("unanswered-part"_code);
  if (feedback.empty()) return correct();
  const std::size_t right = as_a_whole ? 0 : claims.size() - feedback.size();
  return {Rational(right, claims.size()), right == 0 ? "wrong"_code : "partly-correct"_code,
          std::move(feedback)};
}

Solution solve_claims(const std::vector<Claim>& claims) {
  Solution solution{Value::object()};
  for (const Claim& claim : claims) {
    solution.answer.set(claim.field, claim.truth);
    solution.steps.push_back(claim.reason);
  }
  return solution;
}

}  // namespace codetree
