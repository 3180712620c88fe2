// The best binary prefix code with no word longer than a maximum (Larmore and Hirschberg, 1990).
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
