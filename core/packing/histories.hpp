// The bits that followed a context, summed up in a byte: how many zeros, how many ones, and which came last.
#pragma once

#include "packing/model.hpp"

namespace packing {

/// History 0 is the empty one.
struct Histories {
  uint8_t next[256][2];
  /// A byte each for the zeros, the ones and the last bit.
  uint32_t summaries[256];

  [[clang::minsize]] void list() {
    // The most that the larger count reaches, by the smaller count.
    static constexpr uint8_t ceilings[] = {40, 24, 12, 8, 6, 5};
    for (uint32_t index = 0, count = 1; index < 2 * count; index++) {
      const uint32_t bit = index & 1, shift = 8 * bit, before = summaries[index / 2];
      const uint32_t same = (before >> shift & 255) + 1, other = before >> (8 - shift) & 255;
      // What the new bit belies counts for less.
      const uint32_t faded = other > 2 ? least(5, (other + 3) / 2) : other;
      summaries[count] = least(same, ceilings[faded]) << shift | faded << (8 - shift) | bit << 16;
      uint32_t found = 0;
      while (summaries[found] != summaries[count]) found++;
      count += found == count;
      next[index / 2][bit] = found;
    }
  }

  /// From -1 for all zeros to 1 for all ones.
  float leaning(uint32_t history) const {
    const int zeros = int(summaries[history] & 255), ones = int(summaries[history] >> 8 & 255);
    return float(ones - zeros) / float(ones + zeros + 2);
  }
};

}  // namespace packing
