// Judges the sets of the Sardinas-Patterson test.
#pragma once

#include "analysis/sardinas_patterson.hpp"
#include "homework/answers/set_reading.hpp"
#include "homework/subjects/given_code.hpp"

namespace codetree {

std::vector<TypedSet> as_typed_sets(const DanglingSets& dangling);

// The set that only shows why the test stops may be left out, the one with the empty word may be left
// unfinished, and sets past the last may be added if they are right.
Judgement judge_sets(const GivenCode& code, const std::vector<TypedSet>& given, const Options& question);

}  // namespace codetree
