#include "homework/format1/generators.hpp"

#include <algorithm>
#include <numeric>

#include "base/unicode.hpp"

namespace codetree::format1 {

std::vector<int> random_parts(Random& random, int count, int total) {
  std::vector<int> parts;
  do {
    std::vector<int> cuts(total - 1);
    std::iota(cuts.begin(), cuts.end(), 1);
    random.shuffle(cuts);
    cuts.resize(count - 1);
    cuts.push_back(total);
    std::sort(cuts.begin(), cuts.end());
    parts.resize(count);
    std::adjacent_difference(cuts.begin(), cuts.end(), parts.begin());
  } while (count < total && std::count(parts.begin(), parts.end(), parts[0]) == count);
  return parts;
}

std::string hundredths(int count) {
  return count % 10 == 0 ? "0." + std::to_string(count / 10) : "0." + BigInt(count).to_string(10, 2);
}

void fill_source(Draft& draft, std::string_view name, int symbols, bool coarse) {
  if (!draft.is_open(name)) return;
  const int count = draft.size(name, "symbols", symbols, 2, coarse ? 8 : 26);
  const int unit = coarse ? 10 : count <= 4 ? 5 : count <= 8 ? 2 : 1;
  Value source = Value::array();
  for (const int part : random_parts(draft.random(), count, 100 / unit)) {
    const std::string symbol = generated_symbol(source.size());
    source.push(std::vector{coarse ? to_lower(symbol) : symbol, hundredths(part * unit)});
  }
  draft.set(name, std::move(source));
}

Codewords random_prefix_code(Random& random, int count, int radix) {
  const std::size_t longest = ceil_log(radix, count) + 1;
  Codewords words{""};
  while (std::ssize(words) < count) {
    const std::size_t chosen = random.below(words.size());
    if (words[chosen].size() == longest) continue;
    for (int digit = 1; digit < radix && std::ssize(words) < count; ++digit)
      words.push_back(words[chosen] + digit_char(digit));
    words[chosen] += '0';
  }
  random.shuffle(words);
  return words;
}

Codewords random_words(Random& random, int count, int radix, int longest) {
  Codewords words;
  while (std::ssize(words) < count) {
    // The longer of two draws, since there are few short words.
    const int first_draw = random.between(1, longest);
    std::string word(std::max(first_draw, random.between(1, longest)), '0');
    for (char& digit : word) digit = digit_char(random.between(0, radix - 1));
    if (std::find(words.begin(), words.end(), word) == words.end()) words.push_back(word);
  }
  return words;
}

Letters random_letters(Random& random, std::size_t letters, int length) {
  Letters text;
  while (std::ssize(text) < length) {
    // The first letters are the commonest.
    const std::size_t first_draw = random.below(letters);
    const std::size_t second_draw = random.below(2 * letters);
    text.push_back(static_cast<int>(std::min(first_draw, second_draw)));
  }
  return text;
}

void fill_text(Draft& draft, const Symbols& alphabet, int length) {
  if (!draft.is_open("text")) return;
  const bool has_words = std::any_of(alphabet.begin(), alphabet.end(),
                                     [](const std::string& symbol) { return count_code_points(symbol) > 1; });
  const bool spaced = has_words && std::find(alphabet.begin(), alphabet.end(), " ") == alphabet.end();
  std::string text;
  for (const int letter :
       random_letters(draft.random(), alphabet.size(), draft.size("text", "length", length, 1, 200))) {
    text += (spaced && !text.empty() ? " " : "") + alphabet[letter];
  }
  draft.set("text", text);
}

}  // namespace codetree::format1
