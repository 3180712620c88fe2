#include <cmath>

#include "measures/hypothesis.hpp"
#include "measures/typical.hpp"
#include "support.hpp"

using namespace codetree;

namespace {

using Masses = std::vector<std::int64_t>;

// The weight of every sequence, one by one.
Masses sequence_masses(const Weights& weights, int length) {
  Masses masses;
  for_each_tuple(length, static_cast<int>(weights.size()), [&](const std::vector<int>& sequence) {
    masses.push_back(1);
    for (const int letter : sequence) masses.back() *= weights[letter];
  });
  return masses;
}

std::int64_t sum_of(const Masses& masses) {
  std::int64_t sum = 0;
  for (const std::int64_t mass : masses) sum += mass;
  return sum;
}

}  // namespace

TEST_CASE("typical sets and smallest sets equal a walk over all sequences") {
  Random random(8);
  for (int trial = 0; trial < 200; ++trial) {
    Weights weights = random_weights(random, random.between(2, 4), trial % 2 == 0 ? 4 : 12);
    if (trial % 10 == 0) weights[0] = 0;
    const int length = random.between(1, 6);
    Masses masses = sequence_masses(weights, length);
    const auto scale = static_cast<double>(sum_of(masses));
    const auto information = [&](std::int64_t mass) {
      return std::log2(scale / static_cast<double>(mass)) / length;
    };
    double bits = 0;
    for (const std::int64_t mass : masses)
      bits += mass == 0 ? 0 : static_cast<double>(mass) / scale * information(mass);

    // Twelfths often fall on the very edge, which belongs to the set.
    const int twelfths = random.between(0, 6);
    Masses typical = masses;
    std::erase_if(typical, [&](std::int64_t mass) {
      return mass == 0 || std::abs(information(mass) - bits) > twelfths / 12.0 + 1e-11;
    });
    const TypicalSet set = typical_set(source_of(weights), length, Rational(twelfths, 12));
    CHECK(set.size == typical.size());
    CHECK(set.mass == sum_of(typical));

    const int sixteenths = random.between(0, 16);
    std::sort(masses.rbegin(), masses.rend());
    std::size_t size = 0;
    for (std::int64_t lacking = sum_of(masses) * (16 - sixteenths); lacking > 0;)
      lacking -= 16 * masses[size++];
    CHECK(smallest_set(source_of(weights), length, Rational(sixteenths, 16)).size == size);
  }
}

TEST_CASE("the knapsack's true beta lies between the two reported") {
  Random random(9);
  int strictly_between = 0;
  for (int trial = 0; trial < 200; ++trial) {
    const int letters = random.between(2, 3);
    const int length = random.between(1, 5 - letters);
    Weights p = random_weights(random, letters, 6);
    Weights q = random_weights(random, letters, 6);
    if (trial % 5 == 0) q[0] = 0;
    if (trial % 7 == 0) p[1] = 0;
    const int tenths = random.between(0, 10);
    const Masses under_p = sequence_masses(p, length);
    const Masses under_q = sequence_masses(q, length);
    std::int64_t least = sum_of(under_q);
    for_each_tuple(static_cast<int>(under_p.size()), 2, [&](const std::vector<int>& taken) {
      std::int64_t gained = 0;
      std::int64_t cost = 0;
      for (std::size_t index = 0; index < taken.size(); ++index)
        gained += taken[index] * under_p[index], cost += taken[index] * under_q[index];
      if (10 * gained >= (10 - tenths) * sum_of(under_p)) least = std::min(least, cost);
    });

    const HypothesisTest test = hypothesis_test(source_of(p), source_of(q), length, Rational(tenths, 10), {});
    const Rational beta(least, sum_of(under_q));
    const Rational low(test.randomized.part, test.randomized.whole);
    const Rational high(test.threshold.part, test.threshold.whole);
    CHECK((low <= beta && beta <= high));
    strictly_between += low < beta && beta < high ? 1 : 0;
  }
  CHECK(strictly_between > 20);
}
