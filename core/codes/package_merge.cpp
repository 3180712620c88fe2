#include "codes/package_merge.hpp"

#include <algorithm>

#include "base/limits.hpp"

namespace codetree {

PackageMergeRun package_merge(const Source& source, int max_length) {
  std::vector<int> order = source.by_falling_weight();
  std::reverse(order.begin(), order.end());
  if (const auto needed = static_cast<int>(ceil_log(2, order.size())); max_length < needed) {
    fail("max-length-too-short"_code, {{"symbols", order.size()}, {"minimum", needed}});
  }
  limits::package_merge_items.check(static_cast<double>(order.size()) * max_length);

  // Each level lists the symbols and the packages of the level below by rising weight.
  PackageMergeRun run{std::vector<int>(source.size()), std::vector<PackageLevel>(max_length)};
  std::vector<std::vector<bool>> is_symbol(max_length);
  std::vector<BigInt> below;
  for (int level = max_length - 1; level >= 0; --level) {
    std::vector<BigInt> items;
    auto symbol = order.begin();
    const auto add = [&](const BigInt& weight, bool for_symbol) {
      items.push_back(weight);
      is_symbol[level].push_back(for_symbol);
    };
    for (std::size_t pair = 0; pair + 1 < below.size(); pair += 2) {
      const BigInt package = below[pair] + below[pair + 1];
      while (symbol != order.end() && source.weights[*symbol] <= package)
        add(source.weights[*symbol++], true);
      add(package, false);
    }
    while (symbol != order.end()) add(source.weights[*symbol++], true);
    run.levels[level].packages = static_cast<int>(below.size() / 2);
    below = std::move(items);
  }

  // The items of depth 1 have width 1/2, so 2 (K - 1) of them make the width K - 1.
  int taken = 2 * static_cast<int>(order.size()) - 2;
  for (int level = 0; level < max_length; ++level) {
    int symbols = 0;
    for (int item = 0; item < taken; ++item) {
      // Symbols keep their order in every level, so those taken are the lightest few.
      if (is_symbol[level][item]) ++run.lengths[order[symbols++]];
    }
    run.levels[level].taken = taken;
    run.levels[level].symbols = symbols;
    // Each package taken stands for two items of the level below.
    taken = 2 * (taken - symbols);
  }
  return run;
}

}  // namespace codetree
