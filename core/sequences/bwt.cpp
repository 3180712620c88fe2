#include "sequences/bwt.hpp"

#include <algorithm>
#include <numeric>

#include "base/limits.hpp"

namespace codetree {
namespace {

// The same items by rising key, equals staying in their order.
std::vector<int> sorted_by_key(const std::vector<int>& items, const std::vector<int>& keys) {
  std::vector<int> starts(keys.empty() ? 0 : *std::max_element(keys.begin(), keys.end()) + 2),
      sorted(items.size());
  for (const int item : items) ++starts[keys[item] + 1];
  std::partial_sum(starts.begin(), starts.end(), starts.begin());
  for (const int item : items) sorted[starts[keys[item]]++] = item;
  return sorted;
}

std::vector<int> indices_by_key(const std::vector<int>& keys) {
  std::vector<int> indices(keys.size());
  std::iota(indices.begin(), indices.end(), 0);
  return sorted_by_key(indices, keys);
}

}  // namespace

Bwt bwt_of(const Letters& text) {
  limits::coder_letters.check(text.size());
  const auto size = static_cast<int>(text.size());
  // Each round ranks the rotations by twice as many letters.
  std::vector<int> ranks = text, order = indices_by_key(text), next(size);
  for (int known = 1; known < size; known *= 2) {
    for (int& start : order) start = (start - known + size) % size;
    order = sorted_by_key(order, ranks);
    next[order[0]] = 0;
    for (int row = 1; row < size; ++row) {
      const int start = order[row], above = order[row - 1];
      const bool is_same =
          ranks[start] == ranks[above] && ranks[(start + known) % size] == ranks[(above + known) % size];
      next[start] = next[above] + (is_same ? 0 : 1);
    }
    ranks.swap(next);
    if (ranks[order.back()] == size - 1) break;
  }
  Bwt bwt{.rotations = indices_by_key(ranks)};
  for (const int start : bwt.rotations) {
    if (start == 0) bwt.row = static_cast<int>(bwt.last.size());
    bwt.last.push_back(text[(start + size - 1) % size]);
  }
  return bwt;
}

std::vector<int> bwt_walk(const Letters& last, int row) {
  // The n-th copy of a letter in the first column is its n-th in the last, on the row of the rotation that
  // follows it.
  const std::vector<int> following = indices_by_key(last);
  std::vector<int> walk;
  for (; walk.size() < last.size(); row = following[row]) walk.push_back(row);
  return walk;
}

Letters bwt_inverse(const Letters& last, int row) {
  limits::coder_letters.check(last.size());
  const std::vector<int> following = indices_by_key(last);
  Letters text;
  for (const int each : bwt_walk(last, row)) text.push_back(last[following[each]]);
  if (bwt_of(text).last != last) fail("not-a-transform"_code);
  return text;
}

}  // namespace codetree
