// Tries an assignment on many students, since a setting may suit some draws and not others.
#pragma once

#include "homework/assignment.hpp"

namespace codetree {

struct Trial {
  std::optional<Message> fault;  // the first that was met
  int failing = 0;
  int tried = 0;
  Value sample;  // a sound variant of the question, if there was one
};

Trial try_question(const Assignment& assignment, std::size_t question);

struct Review {
  Notes notes;
  Notes faults;  // "fails-for-some", for each question that does
};

// Throws the fault of a question that fails for everybody.
Review review(const Assignment& assignment);

}  // namespace codetree
