// The reversible stages that the `bwt` method puts a block through before it codes it.
#pragma once

#include <vector>

#include "files/byte_coder.hpp"

namespace codetree {

inline constexpr std::size_t sorted_block_size = 1 << 20;

// The Burrows-Wheeler transform: sorts the rotations of the block followed by an end mark, which is less than
// any byte. Writes their last column without the mark, and returns the mark's row, from 1 to the block's
// size.
std::uint32_t sort_block(ByteView block, std::uint8_t* column);
// In place. Throws "damaged-file" if no block gives this column and row.
void unsort_block(ByteSpan column, std::uint32_t mark_row);

// In place, from a list that starts as 0, 1, … 255.
void move_to_front(ByteSpan bytes);
void undo_move_to_front(ByteSpan ranks);

// A rank r > 0 becomes r + 1. A run of zeros becomes its length in bijective base 2, low digit first, with
// the symbols 0 and 1 for the digits 1 and 2.
inline constexpr int run_symbol_count = 257;
std::vector<std::uint16_t> shorten_zero_runs(ByteView ranks);

}  // namespace codetree
