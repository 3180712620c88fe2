// How the probability of the sequences of one length spreads over their rates, -(1/n) log p.
#pragma once

#include "measures/typical.hpp"

namespace codetree {

struct RateBin {
  double rate = 0;  // at its middle
  // The probability of its sequences that are in the typical set, and of those that are not.
  double typical = 0;
  double atypical = 0;
};

struct RateHistogram {
  double width = 0;  // of a bin; 0 if all sequences have the same rate
  std::vector<RateBin> bins;
};

RateHistogram rate_histogram(const TypicalSet& set, int length);

}  // namespace codetree
