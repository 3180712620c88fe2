#include "analysis/tied_codes.hpp"
#include "codes/kraft.hpp"
#include "enumerations.hpp"

using namespace codetree;

TEST_CASE("the figures listed for ties are those of every possible run") {
  Random random(12);
  for (int trial = 0; trial < 200; ++trial) {
    const int count = random.between(2, 7);
    const int radix = 3 + trial % 2;
    const Weights weights = random_weights(random, count, 4);
    std::set<Rational> lengths;
    for (const Shape& shape : shannon_fano_shapes(weights))
      lengths.emplace(cost_of(weights, label_shape(shape, count, 2, random)), weight_of(weights, ~0U));
    CHECK(shannon_fano_mean_lengths(source_of(weights)) == std::vector(lengths.begin(), lengths.end()));

    std::set<Rational> sums;
    for (const Shape& shape : huffman_shapes(weights, radix))
      sums.insert(kraft_sum(lengths_of(label_shape(shape, count, radix, random)), radix));
    const std::vector<Rational> listed = huffman_kraft_sums(source_of(weights), radix);
    CHECK(std::set(listed.begin(), listed.end()) == sums);
  }
}
