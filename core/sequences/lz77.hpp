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

// Where courses differ.
struct MatchRules {
  bool overlap = true;
  bool earliest = false;  // among equals, in place of the nearest
};

Tokens lz77_encode(const Letters& text, int window, int lookahead, MatchRules rules = {});

// LZSS (Storer and Szymanski, 1982) sends a letter, or a match of `shortest` to `longest` letters, never
// both. Its tokens are checked and decoded as LZ77's are.
//
//   xyxyxz gives x y (2,3) z
Tokens lzss_encode(const Letters& text, int window, int longest, int shortest, MatchRules rules = {});

// Between distances and the positions where matches start, the text's first being `first`. An empty match has
// 0 for both.
Tokens with_positions(Tokens tokens, int first);
// Throws "position-not-reached".
Tokens with_distances(Tokens tokens, int first);

// Throws "distance-before-start", "distance-past-window", "zero-distance" or "limit".
PhraseEnds lz77_ends(const Tokens& tokens, std::optional<int> window = {});
Letters lz77_decode(const Tokens& tokens, std::optional<int> window = {});

}  // namespace codetree
