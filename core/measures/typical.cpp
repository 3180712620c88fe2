#include "measures/typical.hpp"

#include <cmath>
#include <limits>

#include "measures/entropy.hpp"
#include "measures/log_sum.hpp"

namespace codetree {
namespace {

LogSum log_probability(const Source& source) {
  std::vector<Rational> probabilities;
  for (const int letter : source.support()) probabilities.push_back(source.probability(letter));
  return LogSum(std::move(probabilities));
}

}  // namespace

TypicalSet typical_set(const Source& source, int length, const Rational& delta) {
  const std::vector<BigInt> weights = source.weights_of(source.support());
  std::vector<TypeClass> classes = type_classes({weights}, source.total, length);
  const LogSum log_p = log_probability(source);
  TypicalSet set{.scale = power(source.total, length)};
  set.classes.reserve(classes.size());
  for (TypeClass& type : classes) {
    const bool typical = log_p.is_near_mean(type.counts, weights, source.total, delta);
    const double rate = -log_p.value(type.counts) / length;
    if (typical) {
      set.size += type.size;
      set.mass += type.masses[0];
    }
    set.classes.push_back({std::move(type), rate, typical});
  }
  return set;
}

// A typical sequence has a probability between 2^(-n (H + delta)) and 2^(-n (H - delta)). Their sum is at
// most 1, which bounds their number from above, and is P(A), which bounds it from below.
TypicalSizes log2_sizes(const Source& source, const TypicalSet& set, int length, const Rational& delta) {
  const double bits = entropy(source);
  return {.size = Chance{set.size}.log2(),
          .lower_bound = set.probability().log2() + length * (bits - delta.to_double()),
          .upper_bound = length * (bits + delta.to_double()),
          .all_sequences = length * log2_ratio(source.size())};
}

RatedClass rate_sequence(const Source& source, const Letters& sequence, const Rational& delta) {
  if (sequence.empty()) fail("empty-text"_code);
  Counts all(source.size());
  for (const int letter : sequence) {
    if (source.weights[letter].is_zero()) return {{}, std::numeric_limits<double>::infinity(), false};
    ++all[letter];
  }
  Counts counts;
  for (const int letter : source.support()) counts.push_back(all[letter]);
  const LogSum log_p = log_probability(source);
  return {{counts},
          -log_p.value(counts) / static_cast<double>(sequence.size()),
          log_p.is_near_mean(counts, source.weights_of(source.support()), source.total, delta)};
}

double rate_deviation(const Source& source, const Letters& sequence) {
  // Being typical for delta = 0 is decided exactly, where the subtraction would leave rounding.
  const RatedClass rated = rate_sequence(source, sequence, 0);
  return rated.typical ? 0 : std::abs(rated.rate - entropy(source));
}

SmallestSet smallest_set(const Source& source, int length, const Rational& epsilon) {
  const std::vector<TypeClass> classes =
      type_classes({source.weights_of(source.support())}, source.total, length);
  const BigInt scale = power(source.total, length);
  // Masses are whole, so the least that is enough is the ceiling of (1 - epsilon) * scale.
  const BigInt needed = scale - scale * epsilon.numerator() / epsilon.denominator();
  SmallestSet set;
  BigInt mass;
  for (const std::vector<int>& run : log_probability(source).ranked_runs(classes)) {
    for (const int index : run) {
      if (mass >= needed) return set;
      const TypeClass& type = classes[index];
      BigInt taken = type.size;
      if (mass + type.masses[0] > needed) {
        // The sequences of a class are equally probable, so take just enough of them, rounding up.
        const BigInt each = type.masses[0] / type.size;
        taken = (needed - mass + each - 1) / each;
        mass += taken * each;
      } else {
        mass += type.masses[0];
      }
      set.size += taken;
      set.probability = ratio(mass, scale);
      set.classes.push_back({type.counts, type.size, taken, set.probability});
    }
  }
  return set;
}

LossyCode lossy_code(const Source& source, const SmallestSet& set, int length) {
  const std::size_t bits = ceil_log(2, set.size);
  return {bits, Rational(bits, length), ceil_log(2, power(source.support().size(), length))};
}

}  // namespace codetree
