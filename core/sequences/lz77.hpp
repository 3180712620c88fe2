// LZ77 (Ziv and Lempel, 1977): send the longest match in the window, the nearest among equals, and the letter
// after it. A match is shorter than the look-ahead, may overlap the text being coded, and leaves a letter.
//
//   xyxyxyxyz gives (0,0,x) (0,0,y) (2,6,z)
#pragma once

#include "sequences/tokens.hpp"

namespace codetree {

Tokens lz77_encode(const Letters& text, int window, int lookahead);

// Throws "distance-before-start", "distance-past-window", "zero-distance" or "limit".
PhraseEnds lz77_ends(const Tokens& tokens, std::optional<int> window = {});
Letters lz77_decode(const Tokens& tokens, std::optional<int> window = {});

}  // namespace codetree
