// The trees that a student's own merges make.
#pragma once

#include "codes/code_tree.hpp"

namespace codetree {

// The nodes are the symbols that can occur, then one for each merge.
class MergedForest {
 public:
  explicit MergedForest(const Source& source);

  // The children take the digits in the order given. Throws "invalid-argument" unless each is a root.
  void merge(const std::vector<int>& children);

  const CodeTree& trees() const { return trees_; }
  const std::vector<BigInt>& weights() const { return weights_; }
  std::vector<int> roots() const;
  // Once a single tree is left.
  std::optional<Codewords> codewords() const;

 private:
  CodeTree trees_;
  std::vector<BigInt> weights_;
  std::size_t symbols_;
  int leaves_;
};

}  // namespace codetree
