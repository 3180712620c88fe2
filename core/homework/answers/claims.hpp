// Answers that are a yes or a no to each of several claims about one object.
#pragma once

#include "homework/model/task.hpp"

namespace codetree {

struct Claim {
  std::string_view field;
  bool truth;
  Message reason;
};

AnswerField claim_field(std::string_view name);

Judgement judge_claims(const std::vector<Claim>& claims, const Options& question, const Value& answer);
Solution solve_claims(const std::vector<Claim>& claims);

}  // namespace codetree
