// A Markov chain, with a row for each present state, and its laws in exact fractions.
#pragma once

#include "source/source.hpp"

namespace codetree {

struct Chain {
  Symbols states;
  std::vector<Source> rows;  // their symbols are generated ones

  std::size_t size() const { return states.size(); }
};

using Law = std::vector<Rational>;

struct ClosedClass {
  std::vector<int> states;
  int period = 1;
};

// The sets of states that all lead to each other and to no other. Each has a stationary law of its own.
std::vector<ClosedClass> closed_classes(const Chain& chain);

// The law on one closed class that a step leaves as it is. Throws "limit".
Law stationary_law(const Chain& chain, const ClosedClass& closed);
// Throws "several-stationary-laws".
Law only_stationary_law(const Chain& chain);
Message several_laws_note(const Chain& chain, const std::vector<ClosedClass>& classes);

// The laws after 0 to `steps` steps, but only the first `listed` and the last. Throws "limit".
std::vector<Law> laws_after(const Chain& chain, const Law& start, int steps, int listed = 0);

// Whole weights in the same proportions.
Source source_of_law(const Law& law);
// The mean of the rows' entropies under the law.
double entropy_rate(const Chain& chain, const Law& stationary);

}  // namespace codetree
