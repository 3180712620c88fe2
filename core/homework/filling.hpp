// What any task can be given without saying so itself: a text for its source, real words, a law in counts,
// and its code as a tree.
#pragma once

#include "homework/model/task.hpp"

namespace codetree {

// Settles those, and has the task fill in the rest. Not for format 1.
void fill_question(const Task& task, Draft& draft);

}  // namespace codetree
