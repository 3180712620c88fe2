#include "codes/build.hpp"

#include "codes/codebook.hpp"
#include "codes/kraft.hpp"
#include "codes/package_merge.hpp"
#include "support.hpp"

using namespace codetree;

TEST_CASE("Huffman's cost is the exhaustive optimum in radix 2 to 4") {
  Random random(1);
  for (int trial = 0; trial < 300; ++trial) {
    const int radix = 2 + trial % 3;
    const int count = random.between(2, 6);
    const Weights weights = random_weights(random, count, trial % 2 == 0 ? 4 : 60);
    const int least = least_cost(weights, radix, count - 1);
    for (const TiePolicy ties : {TiePolicy::min_variance, TiePolicy::max_variance}) {
      CHECK(cost_of(weights, huffman(source_of(weights), {.radix = radix, .ties = ties}).codewords) == least);
    }
  }
}

TEST_CASE("package-merge gives the exhaustive optimum under a maximum length") {
  Random random(2);
  for (int trial = 0; trial < 150; ++trial) {
    Weights weights = random_weights(random, random.between(2, 7), 7);
    for (int& weight : weights) weight = weight * weight * weight;
    const int longest = random.between(3, 4);
    const Codewords words = kraft_code(package_merge(source_of(weights), longest).lengths, 2);
    CHECK(cost_of(weights, words) == least_cost(weights, 2, longest));
    for (const std::string& word : words) CHECK(std::ssize(word) <= longest);
  }
}

TEST_CASE("every method gives a prefix code, and decoding inverts encoding") {
  Random random(3);
  for (int trial = 0; trial < 500; ++trial) {
    const Source source =
        source_of(random_weights(random, random.between(1, 40), trial % 2 == 0 ? 3 : 100000));
    BuildOptions options{
        .method = static_cast<Method>(trial % 5), .canonical = trial % 7 == 0, .detail = true};
    options.huffman.radix =
        options.method == Method::shannon_fano ? 2 : random.between(2, trial % 3 == 0 ? 36 : 4);
    const Codebook book{source.symbols, build_code(source, options).codewords, Signs(options.huffman.radix)};
    CHECK(no_word_starts_another(book.codewords));

    Letters text(random.below(50));
    for (int& letter : text) letter = static_cast<int>(random.below(source.size()));
    const std::string digits = concatenate(book.codewords, cut_into_entries(book, text));
    CHECK(book.spell(read_entries(book, book.signs.read(digits))) == text);
  }
}

TEST_CASE("a tree a thousand levels deep needs no recursion") {
  std::vector<BigInt> weights{1, 1};
  while (weights.size() < 1000) weights.push_back(weights.back() + weights[weights.size() - 2]);
  const BuiltCode code = build_code(make_source(weights), {.detail = true});
  CHECK(code.codewords[0].size() == 999);
  CHECK(kraft_sum(lengths_of(code.codewords), 2) == 1);
}

TEST_CASE("the public API answers in JSON, errors included") {
  CHECK(api("buildCode", {parse_json("[0.7, 0.2, 0.1]")})["meanLength"].text() == "13/10");
  CHECK(reply_to("buildCode", {parse_json("[1, -1]")})["error"]["code"].text() == "negative-weight");
  CHECK(reply_to("nothing", {})["error"]["code"].text() == "unknown-operation");
}
