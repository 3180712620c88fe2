// The k-th extension of a source: its blocks of k letters in dictionary order, so that the index of a block,
// written in base K, spells it.
#pragma once

#include "source/text.hpp"

namespace codetree {

// Throws "limit" before allocating anything.
std::size_t count_blocks(std::size_t letters, int length);

Source block_source(const Source& source, int length);

}  // namespace codetree
