#include "homework/draws/puzzling_codes.hpp"

#include <algorithm>
#include <array>
#include <numeric>
#include <span>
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

// A set of suffixes, which are shorter than the longest word. Adding to it takes no branch.
class Suffixes {
 public:
  void clear() {
    marks_ = {};
    count_ = 0;
  }
  // What remains of `whole` after `prefix`, if that starts it.
  void add_rest(ShortWord prefix, ShortWord whole) {
    const int spare = whole.size - prefix.size;
    const ShortWord rest = whole.end(std::max(spare, 0));
    const unsigned place = 1U << 2 * rest.size | rest.digits;
    std::uint64_t& marks = marks_[place / 64];
    const std::uint64_t is_new = static_cast<std::uint64_t>(spare >= 0) &
                                 static_cast<std::uint64_t>(whole.digits >> 2 * rest.size == prefix.digits) &
                                 ~(marks >> place % 64);
    marks |= is_new << place % 64;
    words_[count_] = rest;
    count_ += is_new;
  }

  std::span<const ShortWord> words() const { return {words_.data(), count_}; }
  std::size_t size() const { return count_; }
  bool holds_empty_word() const { return (marks_[0] & 2) != 0; }
  friend bool operator==(const Suffixes& a, const Suffixes& b) { return a.marks_ == b.marks_; }

 private:
  static constexpr std::size_t places = 512;

  std::array<std::uint64_t, places / 64> marks_{};
  std::array<ShortWord, places> words_{};
  std::size_t count_ = 0;
};

class ShortTest {
 public:
  // Whether the code is uniquely decodable, if finding that takes the usual work.
  std::optional<bool> run(const ShortWords& words) {
    sets_[0].clear();
    for (std::size_t second = 1; second < words.size(); ++second) {
      for (std::size_t first = 0; first < second; ++first) {
        const bool is_in_order = words[first].size < words[second].size;
        sets_[0].add_rest(words[is_in_order ? first : second], words[is_in_order ? second : first]);
      }
    }
    std::size_t suffixes = sets_[0].size();
    for (std::size_t count = 1; count < sets_.size(); ++count) {
      Suffixes& set = sets_[count];
      set.clear();
      cut_suffixes(sets_[count - 1], words, set);
      const std::size_t by_one_cut = set.size();
      cut_words(sets_[count - 1], words, set);
      suffixes += set.size();
      if (suffixes > most_suffixes ||
          (count == 1 && (set.size() == by_one_cut || !needs_cut_suffixes(words))))
        break;
      if (set.holds_empty_word() || set.size() == 0 ||
          std::find(sets_.data(), sets_.data() + count, set) != sets_.data() + count)
        return count >= 2 && suffixes >= 4 ? std::optional(!set.holds_empty_word()) : std::nullopt;
    }
    return std::nullopt;
  }

 private:
  static constexpr std::size_t most_suffixes = 8;

  static void cut_suffixes(const Suffixes& earlier, const ShortWords& words, Suffixes& set) {
    for (const ShortWord suffix : earlier.words()) {
      for (const ShortWord word : words) set.add_rest(word, suffix);
    }
  }
  static void cut_words(const Suffixes& earlier, const ShortWords& words, Suffixes& set) {
    for (const ShortWord suffix : earlier.words()) {
      for (const ShortWord word : words) set.add_rest(suffix, word);
    }
  }

  // Neither kind of cut may give all of U2.
  bool needs_cut_suffixes(const ShortWords& words) {
    one_way_.clear();
    cut_words(sets_[0], words, one_way_);
    return one_way_.size() != sets_[1].size();
  }

  std::array<Suffixes, 4> sets_;
  Suffixes one_way_;
};

enum class Finding : std::uint64_t { unsuitable, ambiguous, decodable };

Finding examine(const ShortWords& words, int radix) {
  static ShortTest test;
  const auto is_decodable = is_settled_at_a_glance(words, radix) ? std::nullopt : test.run(words);
  return !is_decodable ? Finding::unsuitable : *is_decodable ? Finding::decodable : Finding::ambiguous;
}

// A class draws the same few thousand binary codes again and again. A code is a set of bits, one for each of
// the 62 words, which leaves the two lowest for what was found.
Finding examine_binary(const ShortWords& words) {
  constexpr int slot_bits = 16;
  static std::array<std::uint64_t, 1 << slot_bits> known;
  std::uint64_t code = 0;
  for (const ShortWord word : words) {
    unsigned place = word.digits;
    place = (place | place >> 1) & 0x333;
    place = (place | place >> 2) & 0xF0F;
    code |= std::uint64_t{1} << (1U << word.size | (place & 0xF) | place >> 4);
  }
  std::uint64_t& slot = known[code * 0x9E3779B97F4A7C15 >> (64 - slot_bits)];
  if (slot >> 2 != code >> 2) slot = code | static_cast<std::uint64_t>(examine(words, 2));
  return static_cast<Finding>(slot & 3);
}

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
  const Finding wanted = decodable ? Finding::decodable : Finding::ambiguous;
  for (int draw = 0; draw < most_draws; ++draw) {
    draw_short_words(random, count, radix, longest, words);
    if ((radix == 2 ? examine_binary(words) : examine(words, radix)) != wanted) continue;
    random.shuffle(words);
    if (Codewords code = spelled(words); decodable || !is_given_away(code)) return code;
  }
  Codewords code = random_prefix_code(random, count, radix);
  if (!decodable) code[0] = code[1] + code[2];
  return code;
}

}  // namespace codetree
