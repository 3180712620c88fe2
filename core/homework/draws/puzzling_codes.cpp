#include "homework/draws/puzzling_codes.hpp"

#include <algorithm>
#include <array>
#include <numeric>
#include <utility>

#include "codes/readings.hpp"
#include "homework/draws/trees.hpp"

namespace codetree {
namespace {

// Most draws are thrown away, and a class has a thousand students. So words are numbers here, with two bits
// to a digit, and the test is run only as far as a suitable code would need.
struct ShortWord {
  unsigned digits = 0;
  int size = 0;

  ShortWord start(int count) const { return {digits >> 2 * (size - count), count}; }
  ShortWord end(int count) const { return {digits & ((1U << 2 * count) - 1), count}; }
  ShortWord followed_by(ShortWord next) const {
    return {digits << 2 * next.size | next.digits, size + next.size};
  }
  bool starts(ShortWord whole) const { return size <= whole.size && whole.start(size).digits == digits; }
  // Without a branch, which would be mispredicted half of the time.
  friend bool operator==(ShortWord a, ShortWord b) {
    return ((a.digits ^ b.digits) | static_cast<unsigned>(a.size ^ b.size)) == 0;
  }
};

using ShortWords = std::vector<ShortWord>;

bool holds(const ShortWords& words, ShortWord word) {
  return std::find(words.begin(), words.end(), word) != words.end();
}

ShortWord random_word(Random& random, int size, int radix) {
  ShortWord word;
  for (std::uint64_t bits = random.next(); word.size < size; bits >>= 8)
    word = word.followed_by({static_cast<unsigned>((bits & 255) * radix >> 8), 1});
  return word;
}

// Words that leave a suffix in U1 which one codeword starts and which starts another, so that U2 takes both
// kinds of cut. None has more than five digits.
std::array<ShortWord, 4> both_ways_at_once(Random& random, int radix) {
  const std::uint64_t bits = random.next();
  const auto one_or_two = [bits](int bit) { return 1 + static_cast<int>(bits >> bit & 1); };
  const ShortWord stem = random_word(random, one_or_two(0), radix);
  const ShortWord suffix = random_word(random, 1 + one_or_two(1), radix);
  const ShortWord tail = random_word(random, one_or_two(2), radix);
  return {stem, stem.followed_by(suffix), suffix.start(suffix.size - 1), suffix.followed_by(tail)};
}

// Many start or end like an earlier one, or no suffix would dangle.
void draw_short_words(Random& random, int count, int radix, int longest, ShortWords& words) {
  words.clear();
  for (const ShortWord word : both_ways_at_once(random, radix)) {
    if (!holds(words, word)) words.push_back(word);
  }
  while (std::ssize(words) < count) {
    // One draw serves for all of a word's choices.
    std::uint64_t bits = random.next();
    const auto below = [&bits](int bound) {
      return static_cast<int>((std::exchange(bits, bits >> 7) & 127) * bound >> 7);
    };
    // There are few short words, so the longer of two lengths is taken.
    const int first_length = 1 + below(longest);
    ShortWord word;
    for (const int size = std::max(first_length, 1 + below(longest)); word.size < size;)
      word = word.followed_by({static_cast<unsigned>(below(radix)), 1});
    if (const int way = words.empty() ? 2 : below(radix == 2 ? 4 : 3); way < 2) {
      const ShortWord other = words[below(static_cast<int>(words.size()))];
      const int shared = std::min(word.size, other.size);
      word = way == 0 ? other.start(shared).followed_by(word.end(word.size - shared))
                      : word.start(word.size - shared).followed_by(other.end(shared));
    }
    if (!holds(words, word)) words.push_back(word);
  }
}

bool is_settled_at_a_glance(const ShortWords& words, int radix) {
  constexpr int longest = 5;
  int shares[longest + 1] = {1};
  for (int level = 1; level <= longest; ++level) shares[level] = shares[level - 1] * radix;
  int room = shares[longest];
  for (const ShortWord word : words) room -= shares[longest - word.size];
  if (room < 0) return true;
  for (const ShortWord word : words) {
    for (const ShortWord whole : words) {
      if (word.size < whole.size && whole.end(word.size) == word) return false;
    }
  }
  return true;
}

class ShortTest {
 public:
  // Whether the code is uniquely decodable, if finding that takes the usual work.
  std::optional<bool> run(const ShortWords& words) {
    std::size_t suffixes = 0;
    for (std::size_t count = 0; count < sets_.size(); ++count) {
      ShortWords& set = sets_[count];
      set.clear();
      for (const ShortWord earlier : count == 0 ? words : sets_[count - 1]) {
        for (const ShortWord word : words) {
          if (word.size > earlier.size) {
            add_rest(earlier, word, set);
          } else if (count > 0) {
            add_rest(word, earlier, set);
          }
        }
        if (suffixes + set.size() > most_suffixes) return std::nullopt;
      }
      suffixes += set.size();
      const bool is_ambiguous = holds(set, {});
      const auto is_same = [&set](const ShortWords& other) {
        return std::is_permutation(set.begin(), set.end(), other.begin(), other.end());
      };
      if (count == 1 && !needs_both_cuts(words)) break;
      if (is_ambiguous || set.empty() || std::any_of(sets_.begin(), sets_.begin() + count, is_same))
        return count >= 2 && suffixes >= 4 ? std::optional(!is_ambiguous) : std::nullopt;
    }
    return std::nullopt;
  }

 private:
  static constexpr std::size_t most_suffixes = 8;

  static void add_rest(ShortWord prefix, ShortWord whole, ShortWords& set) {
    if (prefix.starts(whole) && !holds(set, whole.end(whole.size - prefix.size)))
      set.push_back(whole.end(whole.size - prefix.size));
  }

  // Neither kind of cut gives all of U2.
  bool needs_both_cuts(const ShortWords& words) {
    for (const bool cuts_the_suffix : {false, true}) {
      one_way_.clear();
      for (const ShortWord suffix : sets_[0]) {
        for (const ShortWord word : words)
          add_rest(cuts_the_suffix ? word : suffix, cuts_the_suffix ? suffix : word, one_way_);
      }
      if (one_way_.size() == sets_[1].size()) return false;
    }
    return true;
  }

  std::array<ShortWords, 4> sets_;
  ShortWords one_way_;
};

Codewords spelled(const ShortWords& words) {
  Codewords codewords;
  for (const ShortWord word : words) {
    codewords.emplace_back();
    for (int size = 1; size <= word.size; ++size)
      codewords.back() += digit_char(static_cast<int>(word.start(size).end(1).digits));
  }
  return codewords;
}

bool is_given_away(const Codewords& words) {
  Codewords guesses = words;
  guesses.push_back(std::accumulate(words.begin(), words.end(), std::string()));
  guesses.push_back(std::accumulate(words.rbegin(), words.rend(), std::string()));
  return std::any_of(guesses.begin(), guesses.end(),
                     [&words](const std::string& guess) { return Readings(words, guess).count() > 1; });
}

}  // namespace

Codewords puzzling_code(Random& random, int count, int radix, bool decodable) {
  constexpr int most_draws = 5000;
  const int longest = radix == 2 ? 5 : 4;
  ShortWords words;
  ShortTest test;
  for (int draw = 0; draw < most_draws; ++draw) {
    draw_short_words(random, count, radix, longest, words);
    if (is_settled_at_a_glance(words, radix) || test.run(words) != decodable) continue;
    random.shuffle(words);
    if (Codewords code = spelled(words); decodable || !is_given_away(code)) return code;
  }
  Codewords code = random_prefix_code(random, count, radix);
  if (!decodable) code[0] = code[1] + code[2];
  return code;
}

}  // namespace codetree
