// A number whose unit only the teacher's prompt names.
#pragma once

#include <string>
#include <vector>

namespace codetree {

// What the text may mean, for the reader of numbers, the likeliest first: "2.1 kbit/s" is 2.1 or 2.1×10^3,
// and "93 %" is 0.93 or 93.
std::vector<std::string> spellings_in_any_unit(std::string_view typed);

}  // namespace codetree
