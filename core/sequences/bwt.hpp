// The Burrows-Wheeler transform (1994): the last column of the text's sorted rotations. Letters sort by their
// rank.
//
//   banana gives nnbaaa, and is row 3
#pragma once

#include "source/text.hpp"

namespace codetree {

struct Bwt {
  Letters last;
  std::vector<int> rotations;  // where each starts; equal ones by their start
  int row = 0;
};

// Throws "limit".
Bwt bwt_of(const Letters& text);

// From `row` on, the rows whose first letters spell the text.
std::vector<int> bwt_walk(const Letters& last, int row);
// Throws "not-a-transform" unless some text has this column.
Letters bwt_inverse(const Letters& last, int row);

}  // namespace codetree
