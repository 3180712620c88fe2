#include "measures/rate_histogram.hpp"

#include <algorithm>
#include <cmath>

namespace codetree {

RateHistogram rate_histogram(const TypicalSet& set, int length) {
  const auto [least, most] =
      std::minmax_element(set.classes.begin(), set.classes.end(),
                          [](const RatedClass& a, const RatedClass& b) { return a.rate < b.rate; });
  // With two letters the n + 1 rates are evenly spaced. Bins that hold the same whole number of those gaps
  // avoid a comb pattern.
  const double gap = most->rate - least->rate > 1e-9 ? (most->rate - least->rate) / length : 0;
  constexpr int most_bins = 120;
  const int gaps_per_bin = (length + most_bins - 1) / most_bins;
  RateHistogram histogram{gap * gaps_per_bin, std::vector<RateBin>(gap > 0 ? length / gaps_per_bin + 1 : 1)};

  const double first = least->rate + gap * (gaps_per_bin - 1) / 2;
  for (std::size_t bin = 0; bin < histogram.bins.size(); ++bin)
    histogram.bins[bin].rate = first + histogram.width * static_cast<double>(bin);
  for (const RatedClass& each : set.classes) {
    RateBin& bin = histogram.bins[gap > 0 ? std::lround((each.rate - least->rate) / gap) / gaps_per_bin : 0];
    (each.typical ? bin.typical : bin.atypical) += ratio(each.type.masses[0], set.scale);
  }
  return histogram;
}

}  // namespace codetree
