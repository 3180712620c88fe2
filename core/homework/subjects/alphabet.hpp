// The parameter `alphabet`, which a question keeps as one string with a letter to each character.
#pragma once

#include "homework/model/task.hpp"
#include "source/source.hpp"

namespace codetree {

// Reads `a, b` or `{0, 1}` as the letters that they name, unless the question's `text` has those separators.
void settle_alphabet(Draft& draft);

Symbols alphabet_of(const Options& question);
std::string as_one_string(const Symbols& alphabet);

}  // namespace codetree
