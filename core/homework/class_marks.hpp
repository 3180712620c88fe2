// Marking a pile of submissions, in which no bad file stops the others.
#pragma once

#include "homework/assignment.hpp"

namespace codetree {

// Each file is {name, submission, uploader}, the submission being an object or its JSON text. Of two from one
// uploader, or without one from one identifier, the one saved later counts. Gives {students, problems,
// questions}.
Value mark_class(const Assignment& assignment, const std::vector<Value>& files);

}  // namespace codetree
