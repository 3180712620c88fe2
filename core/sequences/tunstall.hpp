// Tunstall's variable-to-fixed code (1967): start from the letters, and split the most probable word for as
// long as the dictionary still fits D^L codewords. Among equals, the first in dictionary order is split.
//
//   a 0.7, b 0.3 with 2 bits gives aaa, aab, ab, b
#pragma once

#include "codes/code_tree.hpp"
#include "source/text.hpp"

namespace codetree {

struct TunstallSplit {
  int node = 0;
  bool tie = false;  // whether another word was as probable
};

// A node's "digit" is a letter, and a leaf's symbol is its rank in dictionary order.
struct TunstallRun {
  CodeTree tree;
  std::vector<TunstallSplit> splits;  // the root's first
  std::vector<int> order;             // every node, in dictionary order
  std::vector<int> leaves;
  Rational mean_word_length;
};

// D^L, refused past the limit.
std::size_t dictionary_capacity(int radix, int length);

// The least L >= 1 with D^L >= words.
int least_codeword_length(int radix, std::size_t words);

// A word is sent as its rank in dictionary order.
inline std::string rank_codeword(std::size_t rank, int radix, int length) {
  return BigInt(rank).to_string(radix, length);
}

// Each split, from the root's on, replaces one word by one for each letter.
inline std::size_t words_after(std::size_t splits, std::size_t letters) { return 1 + splits * (letters - 1); }

// Letters of weight 0 are left out. Throws "one-letter-source" or "codewords-too-short".
TunstallRun tunstall(const Source& source, int radix, int length);

// For each node of a trie whose parents come first, the probability of the word that leads to it.
std::vector<Rational> word_probabilities(const Source& source, const CodeTree& trie);

}  // namespace codetree
