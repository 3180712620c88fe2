// The empirical entropy of a file's bytes, given the 0, 1 or 2 bytes before each.
#pragma once

#include <array>

#include "base/bytes.hpp"

namespace codetree {

// Bits per byte; 0 where the file is too short for the order.
std::array<double, 3> byte_entropies(ByteView bytes);

}  // namespace codetree
