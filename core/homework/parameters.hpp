// A question's parameters may be written in any form that the API takes, or as text that a person would type.
// They are brought to one form each, which is what variants show and tasks read.
#pragma once

#include "codes/signs.hpp"
#include "homework/task.hpp"
#include "source/text.hpp"

namespace codetree {

// The question's id, task, points and wording, and the parameters that its task takes, less those left blank.
Value normalize_question(const Task& task, const Value& question);

// A string, or an object with one for `en` or `fr` or both.
void check_wording(const Value& wording, std::string_view name);

// Items separated by spaces, commas or semicolons, with or without brackets; or a list of them.
Symbols read_items(const Value& items, std::string_view name);

struct GivenCode {
  Symbols symbols;
  Codewords codewords;
  Signs signs;
};

// The parameters `codewords`, `symbols` and `radix`.
GivenCode given_code(const Options& question);

// Fills in `symbols` for the codewords, and `radix`.
void name_codewords(Draft& draft);

}  // namespace codetree
