#include "measures/grouping.hpp"

#include <map>

#include "measures/entropy.hpp"

namespace codetree {

Grouping group_symbols(const Source& source, const Symbols& labels, double bits_per_unit) {
  std::map<std::string, std::vector<int>> members;
  for (int symbol = 0; symbol < std::ssize(labels); ++symbol) members[labels[symbol]].push_back(symbol);
  Grouping grouping;
  std::vector<BigInt> sums;
  for (const auto& [label, symbols] : members) {
    BigInt& sum = sums.emplace_back();
    for (const int symbol : symbols) sum += source.weights[symbol];
    const double inside = entropy(source.weights_of(symbols)) / bits_per_unit;
    grouping.within += ratio(sum, source.total) * inside;
    grouping.groups.push_back({label, symbols, {sum, source.total}, inside});
  }
  grouping.between = entropy(sums) / bits_per_unit;
  return grouping;
}

}  // namespace codetree
