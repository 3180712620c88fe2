// The tasks whose question is the teacher's own: a number, a formula, a choice or an essay. Left empty, as in
// practice, each asks about a `topic`, which the locales word.
#pragma once

#include "homework/kinds/kinds.hpp"
#include "homework/model/task.hpp"

namespace codetree {

constexpr Parameter topic_among(std::span<const std::string_view> topics) {
  return {.name = "topic", .kind = &kinds::choice, .choices = topics};
}

// Whether the question is on a topic, which is drawn if need be. It is not once it has `own`, the parameter
// that makes it the teacher's; and a prompt without either lacks `own`.
bool fill_topic(Draft& draft, const Parameter& topic, std::string_view own);

Task own_number_task();
Task own_formula_task();
Task own_choice_task();

}  // namespace codetree
