#include "homework/draws/puzzling_codes.hpp"

#include <algorithm>
#include <numeric>

#include "analysis/sardinas_patterson.hpp"
#include "codes/kraft.hpp"
#include "codes/readings.hpp"
#include "homework/draws/trees.hpp"

namespace codetree {
namespace {

bool has_overlap(const Codewords& words, bool at_start) {
  for (const std::string_view part : words) {
    for (const std::string_view whole : words) {
      if (part.size() < whole.size() && (at_start ? whole.starts_with(part) : whole.ends_with(part)))
        return true;
    }
  }
  return false;
}

bool fits_kraft(const Codewords& words, int radix, int longest) {
  const auto room_below = [&](std::size_t depth) {
    int room = 1;
    for (auto level = static_cast<int>(depth); level < longest; ++level) room *= radix;
    return room;
  };
  int used = 0;
  for (const std::string& word : words) used += room_below(word.size());
  return used <= room_below(0);
}

bool takes_the_usual_work(const DanglingSets& dangling) {
  std::size_t suffixes = 0;
  for (const std::vector<Dangling>& set : dangling.sets) suffixes += set.size();
  return dangling.sets.size() >= 3 && dangling.sets.size() <= 4 && suffixes >= 4 && suffixes <= 8;
}

bool is_given_away(const Codewords& words) {
  Codewords guesses = words;
  guesses.push_back(std::accumulate(words.begin(), words.end(), std::string()));
  guesses.push_back(std::accumulate(words.rbegin(), words.rend(), std::string()));
  return std::any_of(guesses.begin(), guesses.end(),
                     [&words](const std::string& guess) { return Readings(words, guess).count() > 1; });
}

}  // namespace

Codewords overlapping_words(Random& random, int count, int radix, int longest) {
  Codewords words;
  words.reserve(count);
  while (std::ssize(words) < count) {
    // There are few short words, so the longer of two draws is taken.
    const int first_draw = random.between(1, longest);
    const int length = std::max(first_draw, random.between(1, longest));
    std::string word(length, '0');
    for (char& digit : word) digit = digit_char(random.between(0, radix - 1));
    if (const std::size_t way = words.empty() ? 2 : random.below(2 + 2 / (radix - 1)); way < 2) {
      const std::string& other = words[random.below(words.size())];
      const auto shared = static_cast<std::ptrdiff_t>(std::min(word.size(), other.size()));
      std::copy_n(way == 0 ? other.begin() : other.end() - shared, shared,
                  way == 0 ? word.begin() : word.end() - shared);
    }
    if (std::find(words.begin(), words.end(), word) == words.end()) words.push_back(std::move(word));
  }
  random.shuffle(words);
  return words;
}

Codewords puzzling_code(Random& random, int count, int radix, bool decodable) {
  constexpr int most_draws = 3000;
  const int longest = static_cast<int>(ceil_log(radix, count + 1)) + 1;
  Codewords kept;
  for (int draw = 0; draw < most_draws; ++draw) {
    Codewords words = overlapping_words(random, count, radix, longest);
    if (!fits_kraft(words, radix, longest) || !has_overlap(words, true) || !has_overlap(words, false))
      continue;
    const DanglingSets dangling = dangling_sets(words);
    if (dangling.stop == DanglingStop::cut_short || (dangling.stop != DanglingStop::empty_word) != decodable)
      continue;
    if (takes_the_usual_work(dangling) && (decodable || !is_given_away(words))) return words;
    kept = std::move(words);
  }
  if (!kept.empty()) return kept;
  kept = random_prefix_code(random, count, radix);
  if (!decodable) kept[0] = kept[1] + kept[2];
  return kept;
}

}  // namespace codetree
