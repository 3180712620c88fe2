#include "homework/draws/puzzling_codes.hpp"

#include <algorithm>
#include <array>
#include <numeric>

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
  bool starts(ShortWord whole) const { return size <= whole.size && whole.start(size) == *this; }
  friend bool operator==(ShortWord, ShortWord) = default;
};

using ShortWords = std::vector<ShortWord>;

bool holds(const ShortWords& words, ShortWord word) {
  return std::find(words.begin(), words.end(), word) != words.end();
}

// Many start or end like an earlier one, or no suffix would dangle.
void draw_short_words(Random& random, int count, int radix, int longest, ShortWords& words) {
  words.clear();
  while (std::ssize(words) < count) {
    // There are few short words, so the longer of two draws is taken.
    const int first_draw = random.between(1, longest);
    ShortWord word;
    for (const int size = std::max(first_draw, random.between(1, longest)); word.size < size;)
      word = word.followed_by({static_cast<unsigned>(random.below(radix)), 1});
    if (const std::size_t way = words.empty() ? 2 : random.below(radix == 2 ? 4 : 3); way < 2) {
      const ShortWord other = words[random.below(words.size())];
      const int shared = std::min(word.size, other.size);
      word = way == 0 ? other.start(shared).followed_by(word.end(word.size - shared))
                      : word.start(word.size - shared).followed_by(other.end(shared));
    }
    if (!holds(words, word)) words.push_back(word);
  }
}

bool is_settled_at_a_glance(const ShortWords& words, int radix) {
  constexpr int whole_room = 248'832;  // 12^5, which every power of 2, 3 and 4 met here divides
  int room = whole_room;
  bool has_suffix = false;
  for (const ShortWord word : words) {
    int share = whole_room;
    for (int digit = 0; digit < word.size; ++digit) share /= radix;
    room -= share;
    for (const ShortWord whole : words)
      has_suffix = has_suffix || (word.size < whole.size && whole.end(word.size) == word);
  }
  return room < 0 || !has_suffix;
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
          if (count == 0 && word == earlier) continue;
          add_rest(word, earlier, set);
          add_rest(earlier, word, set);
        }
      }
      suffixes += set.size();
      const bool is_ambiguous = holds(set, {});
      const auto is_same = [&set](const ShortWords& other) {
        return std::is_permutation(set.begin(), set.end(), other.begin(), other.end());
      };
      if (suffixes > 8) break;
      if (is_ambiguous || set.empty() || std::any_of(sets_.begin(), sets_.begin() + count, is_same))
        return count >= 2 && suffixes >= 4 ? std::optional(!is_ambiguous) : std::nullopt;
    }
    return std::nullopt;
  }

 private:
  static void add_rest(ShortWord prefix, ShortWord whole, ShortWords& set) {
    if (prefix.starts(whole) && !holds(set, whole.end(whole.size - prefix.size)))
      set.push_back(whole.end(whole.size - prefix.size));
  }

  std::array<ShortWords, 4> sets_;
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
  const int longest = static_cast<int>(ceil_log(radix, count + 1)) + 1;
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
