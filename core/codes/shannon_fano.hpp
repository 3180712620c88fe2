// Fano's construction (1949), binary only: sort by falling probability, cut where the two sums are closest,
// give 0 to the first part and 1 to the second, and repeat.
#pragma once

#include "codes/code_tree.hpp"

namespace codetree {

enum class CutPolicy { earlier, later };

// Positions in the sorted order: the parts are [first, cut) and [cut, end).
struct Cut {
  int first = 0;
  int cut = 0;
  int end = 0;
  bool tie = false;
};

// Finds best cuts in a list of falling weights.
class Cutter {
 public:
  Cutter(const Source& source, const std::vector<int>& order);

  BigInt sum(int first, int end) const { return sums_[end] - sums_[first]; }
  BigInt imbalance(const Cut& cut) const { return abs(sum(cut.first, cut.cut) - sum(cut.cut, cut.end)); }
  Cut best(int first, int end, CutPolicy policy) const;

 private:
  std::vector<BigInt> sums_;  // by position, the weight of the symbols before it
};

struct ShannonFanoRun {
  Codewords codewords;
  std::vector<int> order;
  std::vector<Cut> cuts;  // level by level
};

ShannonFanoRun shannon_fano(const Source& source, CutPolicy policy = CutPolicy::earlier);

}  // namespace codetree
