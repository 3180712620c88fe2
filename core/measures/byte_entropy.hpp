// The empirical entropy of a file's bytes, given the 0, 1 or 2 bytes before each.
#pragma once

#include <array>

#include "base/bytes.hpp"

namespace codetree {

// Bits per byte; 0 where the file is too short for the order.
std::array<double, 3> byte_entropies(ByteView bytes);

// Bits per symbol, for symbols that occur so many times each; 0 if there are none.
double entropy_of_counts(std::span<const std::uint32_t> counts);

// The whole bytes that `length` bytes take at `bits_per_byte` each.
double size_at_entropy(double bits_per_byte, std::size_t length);

}  // namespace codetree
