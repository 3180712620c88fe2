#include "codes/readings.hpp"

#include <algorithm>

#include "base/limits.hpp"

namespace codetree {

template <typename Visit>
void Readings::match(std::size_t start, Visit visit) const {
  int node = tree_.root;
  for (std::size_t at = start; at < digits_.size(); ++at) {
    node = tree_.child(node, digit_value(digits_[at]));
    if (node == no_node) return;
    for (int word = tree_[node].symbol; word >= 0; word = next_equal_[word]) {
      if (visit(word, at + 1)) return;
    }
  }
}

Readings::Readings(const Codewords& codewords, std::string_view digits)
    : digits_(digits), next_equal_(codewords.size(), -1) {
  limits::lookahead_digits.check(digits.size());
  std::vector<int> ends;
  tree_ = tree_of(codewords, &ends);
  std::vector<int> last_at(tree_.nodes.size(), -1);
  for (int word = 0; word < std::ssize(ends); ++word) {
    if (ends[word] == no_node) continue;
    if (last_at[ends[word]] >= 0) next_equal_[last_at[ends[word]]] = word;
    last_at[ends[word]] = word;
  }

  counts_.resize(digits.size() + 1);
  counts_.back() = 1;
  for (std::size_t start = digits.size(); start-- > 0;) {
    match(start, [&](int, std::size_t end) {
      counts_[start] = std::min(counts_[start] + counts_[end], most_counted);
      return false;
    });
  }
}

std::size_t Readings::readable() const {
  if (count() > 0) return digits_.size();
  std::vector<bool> reached(digits_.size() + 1);
  reached[0] = true;
  std::size_t furthest = 0;
  for (std::size_t start = 0; start <= furthest; ++start) {
    if (!reached[start]) continue;
    match(start, [&](int, std::size_t end) {
      reached[end] = true;
      furthest = std::max(furthest, end);
      return false;
    });
  }
  return furthest;
}

std::vector<int> Readings::nth(std::uint64_t index) const {
  std::vector<int> words;
  for (std::size_t start = 0; start < digits_.size();) {
    match(start, [&](int word, std::size_t end) {
      // The readings that take this word next are numbered first; skip them all if `index` is past them.
      if (index >= counts_[end]) {
        index -= counts_[end];
        return false;
      }
      words.push_back(word);
      start = end;
      return true;
    });
  }
  return words;
}

}  // namespace codetree
