// A part of an exercise is also right if it is worked out from what the student found in earlier parts.
// subjects/own_values.hpp says how a task sees those values.
#pragma once

#include "homework/model/task.hpp"

namespace codetree {

// Gives each posed part its `follows`: for each value that it takes, the last part before it that asks for
// that.
void link_parts(std::vector<Value>& parts);

// The counts that the student gave in the part that this one follows, as a law; null unless they can be read.
Value own_counts(const Value& question, const Value& answers);

// The question with those counts for its source; null unless they are a try at the right ones, and differ.
Value with_own_counts(const Value& question, const Value& answers);

// The question as it stands for the student, once for each choice of their own values that they may have
// gone on with.
std::vector<Value> followed_questions(const Value& question, const Value& answers);

}  // namespace codetree
