// Solving a posed question, and judging an answer to it. `earlier` is the student's answer to the question
// that this one `uses`.
#pragma once

#include "homework/model/task.hpp"

namespace codetree {

Solution solve_question(const Value& question, const Value& earlier);

// A fault in the answer gives the verdict "unreadable"; one in the question throws.
Judgement check_answer(const Value& question, const Value& answer, const Value& earlier);

// What may be said while checks remain. The score stays.
Judgement guarded(Judgement judgement);

// What the marker demands, for the statement to say.
Notes rules_of(const Value& question);
// Those of them that say how to read the data, whoever marks the answer.
Notes data_rules_of(const Value& question);

struct FieldReading {
  std::string_view field;
  bool is_readable;
  Message message;
};

// How each field that is typed and not blank is understood. It says nothing of whether the answer is right.
std::vector<FieldReading> read_answer(const Value& question, const Value& answer, const Value& earlier);
Notes caveats_of(const Value& question, const Value& earlier);

}  // namespace codetree
