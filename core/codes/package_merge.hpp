// The best binary prefix code with no word longer than a maximum (Larmore and Hirschberg, 1990).
//
// Give each of the K symbols a coin for every depth d up to the maximum, of width 2^-d and costing the
// symbol's weight. A word of length l buys its symbol's first l coins: they cost weight * l, and their widths
// sum to 1 - 2^-l. By Kraft's equality a complete code buys a width of K - 1 in all, so the best code is the
// cheapest set of coins of that width. As K - 1 is whole, the narrowest coins can only be bought in pairs: so
// pair them off, cheapest first, into packages, and merge those among the coins that are twice as wide.
//
//   weights 8, 4, 2, 1, 1 with at most 3 digits give the lengths 1, 3, 3, 3, 3
#pragma once

#include "source/source.hpp"

namespace codetree {

struct PackageLevel {
  int packages = 0;  // made by pairing the items of the level below
  int taken = 0;     // the lightest items of this level that the solution uses
  int symbols = 0;   // how many of those are symbols, which therefore reach this depth
};

struct PackageMergeRun {
  std::vector<int> lengths;
  std::vector<PackageLevel> levels;  // from depth 1 down
};

// Requires two symbols that can occur. Throws "max-length-too-short" if they cannot all fit.
PackageMergeRun package_merge(const Source& source, int max_length);

}  // namespace codetree
