// What a text says of the letter after each few. The text is read as a ring, so that every block has a
// successor.
#pragma once

#include "base/random.hpp"
#include "markov/chain.hpp"
#include "source/text.hpp"

namespace codetree {

struct CountedChain {
  Symbols states;                        // the blocks that occur, by the ranks of their letters
  std::vector<std::vector<int>> counts;  // empty past the limit on states
};

// Throws "empty-text".
CountedChain count_chain(const Text& text, int order);

// Of a letter given the `order` before it, in bits.
double ring_entropy(const Letters& text, int order);

// Each letter is one that follows its `order` predecessors somewhere in the text.
Letters sample_like(const Letters& text, int order, std::size_t length, Random& random);
// Starts from the stationary law, and at order 0 keeps to it.
Letters sample_chain(const Chain& chain, int order, std::size_t length, Random& random);

}  // namespace codetree
