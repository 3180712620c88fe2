// A number whose unit only the teacher's prompt names.
#pragma once

#include "base/value.hpp"

namespace codetree {

// What the text may mean, for the reader of numbers, the likeliest first: "2.1 kbit/s" is 2.1 or 2.1×10^3,
// and "93 %" is 0.93 or 93. Where the prompt asks for bits, "2.1 kbit/s" is only the second.
std::vector<std::string> spellings_in_any_unit(std::string_view typed, const Value& prompt);

}  // namespace codetree
