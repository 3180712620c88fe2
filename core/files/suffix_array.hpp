// Sorting the suffixes of a text in linear time, however much it repeats.
#pragma once

#include <cstdint>
#include <vector>

namespace codetree {

// Where each suffix starts, in increasing order; a prefix comes before what extends it. The text is not
// empty, and its letters are below `alphabet`.
std::vector<std::uint32_t> suffix_array(std::vector<std::uint32_t> text, std::uint32_t alphabet);

}  // namespace codetree
