// The tree of the codewords of the symbols that can occur, with what the verdicts need of each node.
#pragma once

#include "codes/signs.hpp"

namespace codetree {

class WeightedTree {
 public:
  // Refers to the source and the signs.
  WeightedTree(const Source& source, Codewords codewords, const Signs& signs);

  CodeTree tree;
  std::vector<int> ends;  // by symbol
  std::vector<BigInt> weights;

  Rational probability(int node) const { return {weights[node], source_.total}; }
  // The symbols under the node, such as "U·Y".
  std::string name(int node) const;
  Symbols names(const std::vector<int>& nodes) const;
  std::vector<Rational> probabilities(const std::vector<int>& nodes) const;
  std::string path(int node) const { return signs_.write(tree.path(node)); }
  // A branch that does not fork only adds a digit.
  std::optional<Message> find_idle_digit() const;

 private:
  const Source& source_;
  const Signs& signs_;
};

}  // namespace codetree
