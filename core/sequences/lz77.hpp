// LZ77 (Ziv and Lempel, 1977): send the longest match in the window, the nearest among equals, and the letter
// after it. A match is shorter than the look-ahead, may overlap the text being coded, and leaves a letter.
//
//   xyxyxyxyz gives (0,0,x) (0,0,y) (2,6,z)
//
// The plain algorithm, at each position:
//
//   for distance = 1 to min(window, position)
//     length = how many letters from `position` equal those from `position - distance`
//     keep it if it is longer than the best so far
//   send (distance, length, the next letter), and move on by length + 1
//
// That tries the whole window for every token. lz77_encode() gives the same tokens, but tries only the
// distances that can win, in the same order: a match of 3 letters or more starts with the same 3 letters, so
// such positions are chained in a hash table. If there is none, chains of 2 letters and of 1 are asked. The
// tests hold it to the plain algorithm.
#pragma once

#include "sequences/tokens.hpp"

namespace codetree {

Tokens lz77_encode(const Letters& text, int window, int lookahead);

// Throws "distance-before-start", "distance-past-window", "zero-distance" or "limit".
PhraseEnds lz77_ends(const Tokens& tokens, std::optional<int> window = {});
Letters lz77_decode(const Tokens& tokens, std::optional<int> window = {});

}  // namespace codetree
