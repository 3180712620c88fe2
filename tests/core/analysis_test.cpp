#include "analysis/classes.hpp"
#include "analysis/verdicts.hpp"
#include "codes/readings.hpp"
#include "enumerations.hpp"

using namespace codetree;

namespace {

// Spells every text, shortest first, until one string of digits comes up twice.
std::optional<std::string> first_string_spelled_twice(const Codewords& words, std::size_t longest) {
  std::vector<std::map<std::string, int>> by_length(longest + 1);
  by_length[0][""] = 1;
  for (const auto& strings : by_length) {
    for (const auto& [digits, count] : strings) {
      if (count > 1) return digits;
      for (const std::string& word : words) {
        if (digits.size() + word.size() <= longest) ++by_length[digits.size() + word.size()][digits + word];
      }
    }
  }
  return std::nullopt;
}

int count_readings(const Codewords& words, std::string_view digits) {
  int count = digits.empty() ? 1 : 0;
  for (const std::string& word : words)
    count += digits.starts_with(word) ? count_readings(words, digits.substr(word.size())) : 0;
  return count;
}

std::string spelled_by(const Codewords& words, const std::vector<int>& parse) {
  std::string digits;
  for (const int word : parse) digits += words[word];
  return digits;
}

Codewords binary_words_up_to(int longest) {
  Codewords words{"0", "1"};
  for (std::size_t index = 0; std::ssize(words[index]) < longest; ++index)
    words.insert(words.end(), {words[index] + '0', words[index] + '1'});
  return words;
}

void check_against_brute_force(const Codewords& words, int radix) {
  const CodeClasses classes = classify(words, radix);
  const std::string digits = classes.ambiguity ? classes.ambiguity->digits : "none";
  // The search goes past every witness found, and to 11 digits otherwise.
  const auto expected = first_string_spelled_twice(words, std::max<std::size_t>(11, digits.size()));
  CHECK_MESSAGE(digits == expected.value_or("none"), to_json(words));
  CHECK(classes.prefix_free() == no_word_starts_another(words));
  if (classes.non_singular())
    CHECK((dangling_sets(words).stop == DanglingStop::empty_word) == expected.has_value());
  if (!classes.ambiguity) return;
  const auto& [first, second] = classes.ambiguity->parses;
  CHECK((first != second && spelled_by(words, first) == digits && spelled_by(words, second) == digits));
}

}  // namespace

TEST_CASE("unique decodability and the shortest witness agree with brute force on all small codes") {
  // Every code of three words of up to four bits, and of four words of up to three; repeats included.
  for (const auto& [count, longest] : {std::pair(3, 4), std::pair(4, 3)}) {
    const Codewords all = binary_words_up_to(longest);
    for_each_tuple(count, static_cast<int>(all.size()), [&all](const std::vector<int>& picks) {
      if (!std::is_sorted(picks.begin(), picks.end())) return;
      Codewords words;
      for (const int pick : picks) words.push_back(all[pick]);
      check_against_brute_force(words, 2);
    });
  }
}

TEST_CASE("readings are counted and listed as brute force does") {
  Random random(4);
  const Codewords all = binary_words_up_to(3);
  for (int trial = 0; trial < 500; ++trial) {
    Codewords words(random.between(2, 5));
    for (std::string& word : words) word = all[random.below(all.size())];
    std::string digits(random.below(10), '0');
    for (char& digit : digits) digit = digit_char(random.between(0, 1));
    const Readings readings(words, digits);
    REQUIRE(readings.count() == count_readings(words, digits));
    std::set<std::vector<int>> distinct;
    for (std::uint64_t index = 0; index < std::min<std::uint64_t>(readings.count(), 20); ++index) {
      CHECK(spelled_by(words, readings.nth(index)) == digits);
      CHECK(distinct.insert(readings.nth(index)).second);
    }
  }
}

TEST_CASE("the three verdicts agree with an enumeration of every tie choice") {
  Random random(5);
  int optimal_but_not_huffman = 0;
  for (const int radix : {2, 3, 4}) {
    for (int count = 2; count <= 6; ++count) {
      const std::set<Shape> candidates = all_shapes((1U << count) - 1, radix);
      for (int trial = 0; trial < (count < 6 ? 25 : 4); ++trial) {
        const Weights weights = random_weights(random, count, 2 + trial % 4);
        const Source source = source_of(weights);
        const Signs signs(radix);
        const std::set<Shape> by_huffman = huffman_shapes(weights, radix);
        const std::set<Shape> by_fano = shannon_fano_shapes(weights);
        const int least = least_cost(weights, radix, count - 1);
        std::size_t accepted = 0;
        for (const Shape& shape : candidates) {
          const Codewords words = label_shape(shape, count, radix, random);
          const bool is_huffman = !find_wrong_merge(source, words, signs);
          const bool is_optimal = !find_improvement(source, words, signs);
          const bool fano_agrees =
              radix > 2 || !find_wrong_cut(source, words, signs) == by_fano.contains(shape);
          if (is_huffman != by_huffman.contains(shape) || is_optimal != (cost_of(weights, words) == least) ||
              !fano_agrees) {
            FAIL(to_json(weights), to_json(words));
          }
          accepted += is_huffman ? 1 : 0;
          optimal_but_not_huffman += is_optimal && !is_huffman ? 1 : 0;
        }
        CHECK(accepted == by_huffman.size());
      }
    }
  }
  CHECK(optimal_but_not_huffman > 100);
}
