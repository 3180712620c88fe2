// Huffman's algorithm (1952) in radix D: merge the D lightest trees until one is left. The first merge takes
// fewer when leaves must stay unused. Symbols of weight 0 get no codeword, and a lone symbol gets "0".
//
//   weights 4, 2, 1, 1 give 0, 10, 110, 111
#pragma once

#include <map>

#include "codes/code_tree.hpp"

namespace codetree {

// Among equal weights, whether merged trees are taken last (least variance) or first.
enum class TiePolicy { min_variance, max_variance };
enum class ZeroBranch { heavier, lighter };

struct HuffmanOptions {
  int radix = 2;
  TiePolicy ties = TiePolicy::min_variance;
  ZeroBranch zero = ZeroBranch::heavier;
  // For a tied merge, counted from 0, which of the tied nodes to take.
  std::map<int, std::vector<int>> choices;
  bool record_ties = false;
};

struct HuffmanTie {
  std::vector<int> candidates;  // nodes of equal weight: those taken, then the first few of the others
  int taken = 0;
};

// The nodes are the leaves in source order, then one for each merge in turn.
struct HuffmanRun {
  Codewords codewords;
  CodeTree tree;
  std::vector<BigInt> weights;  // by node
  int leaves = 0;
  std::map<int, HuffmanTie> ties;  // by merge
};

// Throws "invalid-choice" for a choice that is not among the tied nodes.
HuffmanRun huffman(const Source& source, const HuffmanOptions& options = {});

// B = D - 2 - ((K - 2) mod (D - 1)), for K >= 2 symbols.
int unused_leaves(std::size_t symbols, int radix);

// Every node, the last to be merged first. Those alive at a step make a column of the table of reductions.
std::vector<int> merge_order(const HuffmanRun& run);

}  // namespace codetree
