// Data in whole numbers, as school sheets have it: texts to count, and laws in counts.
#pragma once

#include "homework/model/task.hpp"

namespace codetree {

// Whether `{"random": ...}` asks for a text of real `words`, or of so many `symbols`.
bool asks_for_plain_text(const Value& parameter);

// Fills in `text`, if it is open. Unless the question says otherwise, it has `symbols` different characters
// at most.
void fill_text_to_count(Draft& draft, int symbols = 26);

// The same symbols, with whole weights in about the same proportions.
Value in_counts(Random& random, const Value& law);

}  // namespace codetree
