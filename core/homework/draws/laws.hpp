// Random laws that a person can work with by hand. Once released, no draw in this folder may change.
#pragma once

#include "base/random.hpp"
#include "base/value.hpp"

namespace codetree {

// `count` positive whole numbers that sum to `total`; every such list is as likely as any other.
std::vector<int> random_parts(Random& random, int count, int total);

// The same, with one part drawn evenly from `least` to `most`, which spreads the entropies out.
std::vector<int> skewed_parts(Random& random, int count, int total, int least, int most);

// "0.35" for 35.
std::string hundredths(int count);

// Symbols A, B, C..., or a, b, c... for work that spells words. The parts' sum must divide 100.
enum class Lettering { capitals, small };
Value law_of_parts(const std::vector<int>& parts, Lettering lettering = Lettering::capitals);

// Counts for a, b, c... that sum to `total`, which is more than `count`, and are not in falling order.
Value small_counts(Random& random, int count, int total);

}  // namespace codetree
