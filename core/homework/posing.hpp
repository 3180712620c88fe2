// From a question as a teacher wrote it to one with nothing left open.
#pragma once

#include "homework/model/task.hpp"

namespace codetree {

// A string, or an object with one for `en` or `fr` or both.
void check_wording(const Value& wording, std::string_view name);

// A form leaves "" where nothing is typed.
bool is_left_blank(const Value& value);

// An assignment's `conventions`.
void check_conventions(const Value& conventions);

struct Posing {
  Format format = Format::none;
  // Without one, an open parameter is an error.
  Random* random = nullptr;
  // The posed question that this one `uses`.
  const Value* used = nullptr;
  const Value* conventions = nullptr;
};

// Format 2 refuses a parameter that would be ignored.
Value pose_question(const Value& question, const Posing& posing);
// In the format that the question itself names, if any.
Value pose_question(const Value& question);

// What format 1 passed over in a question, given how it was posed.
Notes ignored_parameters(const Value& question, const Value& posed);

// Changes whenever the task or its data do, but not with its points, its wording or how it is marked.
// Submissions store it, so the way it is made must never change.
std::string fingerprint(const Value& posed);

}  // namespace codetree
