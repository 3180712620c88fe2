// The grouping rule: naming a symbol is naming its group, and then the symbol within the group. So
// H = H(group) + sum over groups of P(group) H(symbol | group), whatever the groups.
#pragma once

#include "source/source.hpp"

namespace codetree {

struct SymbolGroup {
  std::string label;
  std::vector<int> members;
  Rational probability;
  double entropy = 0;  // of the law within the group
};

struct Grouping {
  std::vector<SymbolGroup> groups;  // by label
  double between = 0;               // H(group)
  double within = 0;                // the sum
};

// `labels` names each symbol's group. Entropies are in units of `bits_per_unit` bits.
Grouping group_symbols(const Source& source, const Symbols& labels, double bits_per_unit);

}  // namespace codetree
