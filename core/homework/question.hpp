// One question: reading it, solving it and judging an answer.
#pragma once

#include "homework/model/task.hpp"

namespace codetree {

// A string, or an object with one for `en` or `fr` or both.
void check_wording(const Value& wording, std::string_view name);

// A question with nothing left open. Without a generator, an open parameter is an error.
Value complete_question(const Value& question, Random* random = nullptr);

// For a completed question. `earlier` is the student's answer to the question that this one `uses`.
Solution solve_question(const Value& question, const Value& earlier);
// A fault in the answer gives the verdict "unreadable"; one in the question throws.
Judgement check_answer(const Value& question, const Value& answer, const Value& earlier);

}  // namespace codetree
