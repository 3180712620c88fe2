#include <tuple>

#include "sequences/arithmetic.hpp"
#include "sequences/lz77.hpp"
#include "sequences/lz78.hpp"
#include "sequences/lzw.hpp"
#include "sequences/random_text.hpp"
#include "sequences/tunstall.hpp"
#include "support.hpp"

using namespace codetree;

namespace {

// The greatest sum of the probabilities of `splits` more inner nodes, over every choice of leaves to split.
double best_inner_sum(const std::vector<double>& letters, const std::vector<double>& leaves, int splits) {
  double best = 0;
  for (std::size_t chosen = 0; splits > 0 && chosen < leaves.size(); ++chosen) {
    // The leaves before the chosen one stay leaves, so that each tree comes up once.
    std::vector<double> rest(leaves.begin() + static_cast<std::ptrdiff_t>(chosen) + 1, leaves.end());
    for (const double letter : letters) rest.push_back(leaves[chosen] * letter);
    best = std::max(best, leaves[chosen] + best_inner_sum(letters, rest, splits - 1));
  }
  return best;
}

Tokens lz77_by_definition(const Letters& text, int window, int lookahead) {
  Tokens tokens;
  for (int at = 0; at < std::ssize(text); at += tokens.back().length + 1) {
    Token best;
    for (int distance = 1; distance <= std::min(window, at); ++distance) {
      int length = 0;
      while (length + 1 < lookahead && at + length + 1 < std::ssize(text) &&
             text[at + length] == text[at + length - distance])
        ++length;
      if (length > best.length) best = {distance, length};
    }
    tokens.push_back({best.reference, best.length, text[at + best.length]});
  }
  return tokens;
}

}  // namespace

TEST_CASE("Tunstall's mean word length is the exhaustive optimum") {
  Random random(6);
  for (int trial = 0; trial < 120; ++trial) {
    const Weights weights = random_weights(random, random.between(2, 4), trial % 2 == 0 ? 3 : 40);
    const auto [radix, length, capacity] = trial % 3 == 0   ? std::tuple(3, 2, 9)
                                           : trial % 3 == 1 ? std::tuple(2, 3, 8)
                                                            : std::tuple(2, 2, 4);
    double total = 0;
    for (const int weight : weights) total += weight;
    std::vector<double> letters;
    for (const int weight : weights) letters.push_back(weight / total);
    int splits = 0;
    while (1 + (splits + 1) * (std::ssize(weights) - 1) <= capacity) ++splits;
    CHECK(tunstall(source_of(weights), radix, length).mean_word_length.to_double() ==
          doctest::Approx(best_inner_sum(letters, {1}, splits)).epsilon(1e-12));
  }
}

TEST_CASE("every sequence coder gives back seeded texts, and LZ77 follows its definition") {
  Random random(7);
  for (int trial = 0; trial < 300; ++trial) {
    const Source source = source_of(random_weights(random, 1 + trial % 5, 9));
    const Letters text =
        random_text(source, trial % 3 * 0.48, trial < 10 ? trial / 5 : random.below(200), random);

    const Tokens pairs = lz78_encode(text);
    CHECK(lz78_decode(pairs) == text);
    for (const IndexWidth width : {IndexWidth::fixed, IndexWidth::growing}) {
      const Lz78Format format{width, source.size()};
      CHECK(format.read(format.write(pairs), std::nullopt) == pairs);
    }

    const LzwFormat lzw{static_cast<int>(source.size()), trial % 2};
    CHECK(lzw.decode(lzw.encode(text)) == text);

    const int window = random.between(1, 40);
    const int lookahead = random.between(1, 12);
    const Tokens triples = lz77_encode(text, window, lookahead);
    CHECK(triples == lz77_by_definition(text, window, lookahead));
    CHECK(lz77_decode(triples, window) == text);

    CHECK(arithmetic_decode(source, interval_of(source, text).codeword(), text.size()).text == text);
  }
}

TEST_CASE("a fraction over a power is in lowest terms") {
  for (int numerator = 0; numerator <= 1728; ++numerator)
    CHECK(Rational::over_power(numerator, 12, 3) == Rational(numerator, 1728));
}
