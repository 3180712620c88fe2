// A number in the unit that the teacher asks for.
#pragma once

#include "base/value.hpp"
#include "homework/answers/units.hpp"

namespace codetree {

// What the text may mean, for the reader of numbers, the likeliest first. With the unit `asked`, it is
// converted. Without, "2.1 kbit/s" is 2.1 or 2.1×10^3, or only the second if the prompt asks for bits.
// "93 %" is 0.93 or 93.
std::vector<std::string> spellings_in_any_unit(std::string_view typed, std::optional<Unit> asked,
                                               const Value& prompt);

}  // namespace codetree
