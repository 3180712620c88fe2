// An answer that is a law on named states: a list in their order, or a table with their names.
#pragma once

#include "homework/model/task.hpp"
#include "source/source.hpp"

namespace codetree {

// What is typed for each state. Throws "law-size", or a fault of the reader of tables.
Symbols read_typed_law(const Value& typed, const Symbols& states);

// The student's own law, if the question carries one that is a try at the right one: near it, summing to 1,
// and not uniform.
std::vector<Rational> own_law(const Options& question, const std::vector<Rational>& right,
                              const Symbols& states);

// Each value is judged as a number of its own, and all must be right.
Judgement judge_law(const std::vector<Rational>& right, const Symbols& states, const Options& question,
                    const Value& typed);

}  // namespace codetree
