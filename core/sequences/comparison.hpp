// Every coder on one text, with what each count of bits includes.
#pragma once

#include "source/text.hpp"

namespace codetree {

// What the decoder must be told beside the bits, other than the text's length.
enum class SideInformation { nothing, alphabet, counts, pair_counts };

struct CoderSize {
  std::string_view coder;
  std::size_t bits;
  SideInformation needs;
  Message counted;
  std::size_t side_bits = 0;
};

// The alphabet is the text's own, in order. Throws "empty-text" or "limit".
std::vector<CoderSize> compare_coders(const Text& text);

// The length times the entropy of a letter, given the 0, 1 and 2 before it.
std::vector<double> entropy_bounds(const Text& text);

}  // namespace codetree
