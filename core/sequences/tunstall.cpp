#include "sequences/tunstall.hpp"

#include <algorithm>
#include <cmath>
#include <map>

#include "base/limits.hpp"

namespace codetree {
namespace {

// A word's probability, numerator / total^depth.
struct Mass {
  BigInt numerator;
  int depth = 0;
  double log2 = 0;
};

struct Heavier {
  const BigInt* total;
  bool operator()(const Mass& a, const Mass& b) const {
    // The logarithms settle only what rounding cannot have changed.
    if (std::abs(a.log2 - b.log2) > 1e-9 * -(a.log2 + b.log2) + 1e-200) return a.log2 > b.log2;
    const int shared = std::min(a.depth, b.depth);
    return a.numerator * power(*total, b.depth - shared) > b.numerator * power(*total, a.depth - shared);
  }
};

// Words of equal probability are kept and split together, so the exact arithmetic is done once for them all.
class TunstallBuilder {
 public:
  explicit TunstallBuilder(const Source& source)
      : source_(source), letters_(source.support()), leaves_(Heavier{&source.total}) {
    run_.tree.nodes.emplace_back();
    depths_.push_back(0);
    leaves_[{1}].push_back(0);
  }

  TunstallRun build(std::size_t splits) {
    run_.tree.nodes.reserve(1 + splits * letters_.size());
    std::vector<std::vector<int>> groups;
    bool ends_in_tie = false;
    while (splits > 0) {
      auto heaviest = leaves_.extract(leaves_.begin());
      std::vector<int>& nodes = heaviest.mapped();
      ends_in_tie = nodes.size() > splits;
      // Not all of these equals can be split: dictionary order decides which.
      if (ends_in_tie) {
        std::map<Letters, int> by_word;
        for (const int node : nodes) by_word.emplace(run_.tree.letters(node), node);
        nodes.clear();
        for (auto word = by_word.begin(); nodes.size() < splits; ++word) nodes.push_back(word->second);
      }
      split(heaviest.key(), nodes);
      splits -= nodes.size();
      groups.push_back(std::move(nodes));
    }

    run_.order = run_.tree.preorder();
    std::vector<int> ranks(run_.order.size());
    for (int rank = 0; rank < run_.tree.size(); ++rank) ranks[run_.order[rank]] = rank;
    for (std::vector<int>& nodes : groups) {
      std::sort(nodes.begin(), nodes.end(), [&ranks](int a, int b) { return ranks[a] < ranks[b]; });
      for (const int node : nodes) run_.splits.push_back({node, node != nodes.back()});
    }
    run_.splits.back().tie = ends_in_tie;
    for (const int node : run_.order) {
      if (run_.tree[node].first_child != no_node) continue;
      run_.tree.nodes[node].symbol = static_cast<int>(run_.leaves.size());
      run_.leaves.push_back(node);
    }
    // A word has one letter for each inner node above it, so the mean length is the sum of the inner nodes'
    // probabilities. Horner's rule puts them over one power of the total.
    BigInt inner_sum;
    for (const BigInt& numerator : inner_by_depth_) inner_sum = inner_sum * source_.total + numerator;
    run_.mean_word_length = Rational::over_power(inner_sum, source_.total, inner_by_depth_.size() - 1);
    return std::move(run_);
  }

 private:
  void split(const Mass& mass, const std::vector<int>& nodes) {
    if (mass.depth >= std::ssize(inner_by_depth_)) inner_by_depth_.resize(mass.depth + 1);
    inner_by_depth_[mass.depth] += mass.numerator * nodes.size();
    const double digits = log2_ratio(source_.total) / std::log2(10) * (mass.depth + 1);
    limits::interval_digits.check(digits);
    limits::source_digits.check(exact_digits_ += digits * static_cast<double>(letters_.size()));

    std::vector<std::vector<int>*> groups;
    for (const int letter : letters_) {
      const BigInt& weight = source_.weights[letter];
      groups.push_back(
          &leaves_[{mass.numerator * weight, mass.depth + 1, mass.log2 + log2_ratio(weight, source_.total)}]);
    }
    const auto count = static_cast<int>(letters_.size());
    for (const int parent : nodes) {
      run_.tree.nodes[parent].first_child = run_.tree.size();
      for (int rank = 0; rank < count; ++rank) {
        groups[rank]->push_back(run_.tree.size());
        run_.tree.nodes.push_back({.parent = parent,
                                   .digit = letters_[rank],
                                   .next_sibling = rank + 1 < count ? run_.tree.size() + 1 : no_node});
      }
      depths_.insert(depths_.end(), count, int{depths_[parent]} + 1);
      letters_in_words_ += static_cast<double>(count) * depths_.back() - depths_[parent];
    }
    limits::dictionary_letters.check(letters_in_words_);
  }

  const Source& source_;
  std::vector<int> letters_;
  std::map<Mass, std::vector<int>, Heavier> leaves_;
  std::vector<int> depths_;
  std::vector<BigInt> inner_by_depth_;  // the inner nodes' probabilities, summed, times total^depth
  // Both count towards limits.
  double letters_in_words_ = 0;
  double exact_digits_ = 0;
  TunstallRun run_;
};

}  // namespace

std::size_t dictionary_capacity(int radix, int length) {
  const double capacity = std::round(std::pow(radix, length));
  limits::dictionary_words.check(capacity);
  return static_cast<std::size_t>(capacity);
}

int least_codeword_length(int radix, std::size_t words) {
  return std::max(1, static_cast<int>(ceil_log(radix, words)));
}

TunstallRun tunstall(const Source& source, int radix, int length) {
  const std::size_t capacity = dictionary_capacity(radix, length);
  const std::size_t letters = source.support().size();
  if (letters == 1) fail("one-letter-source"_code);
  if (letters > capacity)
    fail("codewords-too-short"_code, {{"letters", letters}, {"minimum", ceil_log(radix, letters)}});
  // The most splits for which words_after() still fits.
  return TunstallBuilder(source).build((capacity - 1) / (letters - 1));
}

std::vector<Rational> word_probabilities(const Source& source, const CodeTree& trie) {
  std::vector<BigInt> numerators{1};
  std::vector<std::size_t> depths{0};
  std::vector<Rational> probabilities{1};
  double bits = 0;
  for (int node = 1; node < trie.size(); ++node) {
    numerators.push_back(numerators[trie[node].parent] * source.weights[trie[node].digit]);
    depths.push_back(depths[trie[node].parent] + 1);
    limits::source_digits.check((bits += static_cast<double>(depths.back() * source.total.bit_length())) /
                                std::log2(10));
    probabilities.push_back(Rational::over_power(numerators.back(), source.total, depths.back()));
  }
  return probabilities;
}

}  // namespace codetree
