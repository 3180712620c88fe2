// Fills in the code that a question is about.
#pragma once

#include "homework/model/task.hpp"

namespace codetree {

// If `codewords` is open: a prefix code, with a word for each symbol that the question names. Then names
// them.
void fill_prefix_code(Draft& draft);

// How many symbols `source` or `symbols` names; or else the size asked for the code.
int code_size(const Draft& draft, int usual);

// If `source` is open: a law in hundredths, of as many symbols as the code has.
void fill_skewed_source(Draft& draft, int usual);

// Whether the question is about a code that the student builds, whose source it then fills in. It is with
// `uses`, a method or blocks; and with a source but no codewords, if `source_implies_it`.
bool fill_built_code(Draft& draft, bool source_implies_it);

// A source with its code, built or given.
void fill_measured_code(Draft& draft);

// If `text` is open: a message of the symbols that the question's code has words for.
void fill_message(Draft& draft, int usual_length);

}  // namespace codetree
