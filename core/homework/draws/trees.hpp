// Random codes, and sources for which building one takes the work.
#pragma once

#include "base/random.hpp"
#include "codes/code_tree.hpp"

namespace codetree {

// The rising lengths of a full tree, less the leaves that Huffman's algorithm leaves unused. Each such list
// no deeper than `deepest` is about as likely as any other.
std::vector<int> random_lengths(Random& random, int count, int radix, int deepest);

// In random order, and with random labels.
Codewords random_prefix_code(Random& random, int count, int radix);

// Different words that need not make a code: their Kraft sum may be on either side of 1.
Codewords random_words(Random& random, int count, int radix);

// Whether no binary Shannon-Fano code for them is optimal. There must be two or more.
bool defeats_fano(std::vector<int> weights);

// Weights with that sum, in random order. The shape of their Huffman tree is drawn first, so that none is
// common; and from seven symbols on, no Shannon-Fano code for them is optimal.
std::vector<int> weights_for_a_tree(Random& random, int count, int radix, int sum = 100);

}  // namespace codetree
