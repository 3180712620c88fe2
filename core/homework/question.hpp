// Solving a posed question, and judging an answer to it.
#pragma once

#include "homework/model/task.hpp"

namespace codetree {

// What the student has answered elsewhere on the sheet. Either may be absent.
struct OwnWork {
  const Value* answers = nullptr;  // by question id
  const Value* earlier = nullptr;  // to the question that this one `uses`
};

Solution solve_question(const Value& question, const OwnWork& work);

// A fault in the answer gives the verdict "unreadable"; one in the question throws.
Judgement check_answer(const Value& question, const Value& answer, const OwnWork& work);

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
std::vector<FieldReading> read_answer(const Value& question, const Value& answer, const OwnWork& work);
Notes caveats_of(const Value& question, const OwnWork& work);

}  // namespace codetree
