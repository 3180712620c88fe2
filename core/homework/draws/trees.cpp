#include "homework/draws/trees.hpp"

#include <algorithm>
#include <numeric>
#include <set>

#include "codes/huffman.hpp"
#include "codes/kraft.hpp"
#include "homework/draws/laws.hpp"

namespace codetree {
namespace {

// The two functions below try hundreds of sources for each student of a class, so they keep to small
// integers.

// By Huffman's algorithm, with the merged trees in a queue of their own, since they come out in rising order.
int least_cost(const std::vector<int>& falling, int radix, std::vector<int>& merged) {
  merged.clear();
  auto leaf = falling.rbegin();
  std::size_t next = 0;
  int cost = 0;
  for (int parts = radix - unused_leaves(falling.size(), radix);
       leaf != falling.rend() || next + 1 < merged.size(); parts = radix) {
    int sum = 0;
    for (; parts > 0; --parts)
      sum += leaf != falling.rend() && (next == merged.size() || *leaf <= merged[next]) ? *leaf++
                                                                                        : merged[next++];
    merged.push_back(sum);
    cost += sum;
  }
  return cost;
}

// The least cost that a choice among Fano's equally good cuts gives.
int least_fano_cost(const int* first, const int* end) {
  if (end - first == 1) return 0;
  const int total = std::accumulate(first, end, 0);
  const int* cut = first + 1;
  int before = *first;
  while (cut + 1 < end && 2 * before + *cut < total) before += *cut++;
  const int cost = total + least_fano_cost(first, cut) + least_fano_cost(cut, end);
  const bool is_tied = cut + 1 < end && 2 * before + *cut == total;
  return is_tied ? std::min(cost, total + least_fano_cost(first, cut + 1) + least_fano_cost(cut + 1, end))
                 : cost;
}

// Near D^-length, flattened or steepened by a factor drawn once, and scaled to `sum`. Falling.
bool draw_weights_near(Random& random, const std::vector<int>& lengths, int radix, int sum,
                       std::vector<int>& weights) {
  const int percent_per_level = random.between(70 * radix, 110 * radix);
  int level_weight = 1'000'000;
  int total = 0;
  for (int symbol = 0, depth = 0; symbol < std::ssize(lengths); ++symbol) {
    for (; depth < lengths[symbol]; ++depth) level_weight = level_weight * 100 / percent_per_level;
    total += weights[symbol] = 1 + level_weight * random.between(70, 130) / 100;
  }
  int left = sum;
  for (int& weight : weights) left -= weight = std::max(1, (2 * sum * weight + total) / (2 * total));
  weights[0] += left;
  std::sort(weights.begin(), weights.end(), std::greater<>());
  return weights.back() > 0;
}

}  // namespace

std::vector<int> random_lengths(Random& random, int count, int radix, int deepest) {
  const int forks = (count + radix - 3) / (radix - 1);
  std::vector<int> forks_by_depth;
  // A coin starts each new level, until a list of levels comes that a tree can have. A tight depth weights
  // the coin.
  const auto draw_levels = [&](int odds) {
    forks_by_depth = {1};
    for (int fork = 1; fork < forks; ++fork) {
      if (fork == 1 || random.below(odds) == 0) forks_by_depth.push_back(0);
      const bool is_full = forks_by_depth.back() == radix * forks_by_depth.end()[-2];
      if (is_full && odds == 2) return false;
      if (is_full) forks_by_depth.push_back(0);
      ++forks_by_depth.back();
    }
    // Words all of one length leave nothing to work out.
    const bool is_flat = count >= 7 && forks_by_depth.back() * radix >= count;
    return std::ssize(forks_by_depth) <= deepest && !is_flat;
  };
  for (int draws = 0; !draw_levels(2 + draws / 20);) ++draws;

  std::vector<int> lengths;
  forks_by_depth.push_back(0);
  for (int depth = 1; depth < std::ssize(forks_by_depth); ++depth)
    lengths.insert(lengths.end(), radix * forks_by_depth[depth - 1] - forks_by_depth[depth], depth);
  lengths.resize(count);
  return lengths;
}

Codewords random_prefix_code(Random& random, int count, int radix) {
  Codewords words =
      kraft_code(random_lengths(random, count, radix, static_cast<int>(ceil_log(radix, count)) + 1), radix);
  // Each fork turns its digits by an amount that depends on the path to it.
  const std::uint64_t seed = random.next();
  for (std::string& word : words) {
    std::uint64_t path = seed;
    for (char& digit : word) {
      const int value = digit_value(digit);
      Random fork(path);
      digit = digit_char(static_cast<int>((value + fork.below(radix)) % radix));
      path = fork.next() + value;
    }
  }
  random.shuffle(words);
  return words;
}

Codewords random_words(Random& random, int count, int radix) {
  const int usual = static_cast<int>(ceil_log(radix, count));
  std::set<std::string> different;
  while (std::ssize(different) < count) {
    const int shortest = std::max(1, usual - (random.below(3) == 0 ? 2 : 1));
    std::string word(random.between(shortest, usual + 2), '0');
    for (char& digit : word) digit = digit_char(random.between(0, radix - 1));
    different.insert(word);
  }
  Codewords words(different.begin(), different.end());
  random.shuffle(words);
  return words;
}

bool defeats_fano(std::vector<int> weights) {
  std::sort(weights.begin(), weights.end(), std::greater<>());
  std::vector<int> merged;
  return least_fano_cost(weights.data(), weights.data() + weights.size()) > least_cost(weights, 2, merged);
}

std::vector<int> weights_for_a_tree(Random& random, int count, int radix, int sum) {
  constexpr int most_shapes = 12;
  constexpr int draws_per_shape = 60;
  const bool can_outdo_fano = radix == 2 && count >= 5;
  std::vector<int> weights(count);
  std::vector<int> merged;
  std::vector<int> kept;
  for (int shape = 0; shape < most_shapes; ++shape) {
    const std::vector<int> lengths = random_lengths(random, count, radix, 7);
    for (int draw = 0; draw < draws_per_shape; ++draw) {
      if (!draw_weights_near(random, lengths, radix, sum, weights)) continue;
      const int least = least_cost(weights, radix, merged);
      if (std::inner_product(weights.begin(), weights.end(), lengths.begin(), 0) != least) continue;
      kept = weights;
      if (can_outdo_fano && least_fano_cost(weights.data(), weights.data() + count) == least) continue;
      random.shuffle(kept);
      return kept;
    }
    // With fewer symbols only one or two shapes outdo Fano, and a shape that always wins would be worse.
    if (count < 7 && !kept.empty()) break;
  }
  if (kept.empty()) return random_parts(random, count, sum);
  random.shuffle(kept);
  return kept;
}

}  // namespace codetree
