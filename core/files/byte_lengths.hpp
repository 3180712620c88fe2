// Package-merge on machine integers: the fast twin of codes/package_merge.hpp, run for every block of a file.
#pragma once

#include "files/byte_coder.hpp"

namespace codetree {

inline constexpr int longest_byte_code = 11;

// The best codeword lengths of at most 11 bits; 0 for an absent value, and 1 for a lone one. Counts are below
// 2^24.
ByteCounts byte_code_lengths(const ByteCounts& counts);

}  // namespace codetree
