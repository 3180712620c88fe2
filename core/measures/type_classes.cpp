#include "measures/type_classes.hpp"

#include <cmath>

#include "base/limits.hpp"
#include "base/progress.hpp"

namespace codetree {
namespace {

// The ways to share n places among K letters: C(n + K - 1, K - 1), the product of (n + i) / i.
double count_classes(std::size_t letters, int length) {
  double count = 1;
  for (std::size_t letter = 1; letter < letters; ++letter) count *= 1 + length / static_cast<double>(letter);
  return std::round(count);
}

void check_size(std::size_t letters, const BigInt& scale, int length) {
  limits::type_letters.check(letters);
  const auto exceeded = [&](int tried) -> const Limit* {
    const double classes = count_classes(letters, tried);
    const double digits = tried * log2_ratio(scale) / std::log2(10);
    if (limits::type_classes.is_exceeded_by(classes)) return &limits::type_classes;
    if (limits::interval_digits.is_exceeded_by(digits)) return &limits::interval_digits;
    return limits::type_digits.is_exceeded_by(classes * (digits + static_cast<double>(letters)))
               ? &limits::type_digits
               : nullptr;
  };
  const Limit* limit = exceeded(length);
  if (!limit) return;
  // The longest length that fits, found one bit at a time.
  int fits = 0;
  for (int step = 1 << 30; step > 0; step /= 2) {
    if (step < length - fits && !exceeded(fits + step)) fits += step;
  }
  limit->refuse({{"longest", fits}});
}

// Starts with every place given to the last letter, and hands places over to the others one at a time, so
// that each class costs only a multiplication and a division by small numbers.
class ClassWalk {
 public:
  ClassWalk(const std::vector<std::vector<BigInt>>& laws, std::size_t expected)
      : laws_(laws), expected_(expected) {
    classes_.reserve(expected);
  }

  void visit(TypeClass current, std::size_t letter) {
    const std::size_t last = current.counts.size() - 1;
    if (letter == last || current.counts[last] == 0) {
      classes_.push_back(std::move(current));
      if (classes_.size() % 4096 == 0) report_progress(classes_.size(), expected_);
      return;
    }
    for (visit(current, letter + 1); current.counts[last] > 0; visit(current, letter + 1)) {
      const int from = current.counts[last]--;
      const int to = ++current.counts[letter];
      // The size is n! over the factorials of the counts, of which one loses the factor `from` and another
      // gains `to`. Each sequence also trades one weight for another.
      current.size = current.size * from / to;
      for (std::size_t law = 0; law < laws_.size(); ++law) {
        current.masses[law] = current.masses[law] * (laws_[law][letter] * from) / (laws_[law][last] * to);
      }
    }
  }

  std::vector<TypeClass> take() { return std::move(classes_); }

 private:
  const std::vector<std::vector<BigInt>>& laws_;
  std::size_t expected_;
  std::vector<TypeClass> classes_;
};

}  // namespace

std::vector<TypeClass> type_classes(const std::vector<std::vector<BigInt>>& laws, const BigInt& scale,
                                    int length) {
  const std::size_t letters = laws[0].size();
  check_size(letters, scale, length);
  if (letters == 0) return {};
  TypeClass first{Counts(letters), 1};
  first.counts.back() = length;
  for (const std::vector<BigInt>& weights : laws) first.masses.push_back(power(weights.back(), length));
  ClassWalk walk(laws, static_cast<std::size_t>(count_classes(letters, length)));
  walk.visit(std::move(first), 0);
  return walk.take();
}

}  // namespace codetree
