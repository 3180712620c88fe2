#include "codes/shannon_fano.hpp"

#include <algorithm>

#include "base/limits.hpp"

namespace codetree {

Cutter::Cutter(const Source& source, const std::vector<int>& order) : sums_(1) {
  for (const int symbol : order) sums_.push_back(sums_.back() + source.weights[symbol]);
}

Cut Cutter::best(int first, int end, CutPolicy policy) const {
  // The imbalance falls until the running sum passes the middle, and then rises: the best cut is the first at
  // or past the middle, or the one before.
  const BigInt twice_middle = sums_[first] + sums_[end];
  const auto past_middle = std::partition_point(sums_.begin() + first + 1, sums_.begin() + end - 1,
                                                [&](const BigInt& sum) { return sum + sum < twice_middle; });
  Cut later{first, static_cast<int>(past_middle - sums_.begin()), end};
  if (later.cut == first + 1) return later;
  Cut earlier{first, later.cut - 1, end};
  earlier.tie = later.tie = imbalance(earlier) == imbalance(later);
  if (earlier.tie) return policy == CutPolicy::earlier ? earlier : later;
  return imbalance(earlier) < imbalance(later) ? earlier : later;
}

ShannonFanoRun shannon_fano(const Source& source, CutPolicy policy) {
  ShannonFanoRun run{Codewords(source.size()), source.by_falling_weight()};
  const Cutter cutter(source, run.order);
  const auto cut_part = [&](int first, int end) {
    if (end - first > 1) run.cuts.push_back(cutter.best(first, end, policy));
  };
  cut_part(0, static_cast<int>(run.order.size()));
  if (run.cuts.empty()) run.codewords[run.order[0]] = "0";
  double digits = 0;
  for (std::size_t done = 0; done < run.cuts.size();) {
    const Cut cut = run.cuts[done++];
    limits::digits.check(digits += cut.end - cut.first);
    for (int at = cut.first; at < cut.end; ++at) run.codewords[run.order[at]] += at < cut.cut ? '0' : '1';
    cut_part(cut.first, cut.cut);
    cut_part(cut.cut, cut.end);
  }
  return run;
}

}  // namespace codetree
