#include "homework/draws/texts.hpp"

#include <algorithm>
#include <functional>
#include <numeric>

#include "base/unicode.hpp"

namespace codetree {

Letters varied_letters(Random& random, std::size_t letters, int length) {
  Letters text(letters);
  std::iota(text.begin(), text.end(), 0);
  while (std::ssize(text) < length) text.push_back(static_cast<int>(random.below(letters)));
  random.shuffle(text);
  text.resize(length);
  return text;
}

Letters repetitive_letters(Random& random, std::size_t letters, int length,
                           const std::function<bool(const Letters&)>& suits) {
  constexpr int most_draws = 300;
  Letters text;
  for (int draw = 0; draw < most_draws; ++draw) {
    text.clear();
    while (std::ssize(text) < length) {
      text.push_back(static_cast<int>(random.below(letters)));
      if (random.below(3) != 0) continue;
      const std::size_t distance = 1 + random.below(std::min<std::size_t>(text.size(), 4));
      for (int copied = random.between(2, 3); copied > 0; --copied)
        text.push_back(int{text[text.size() - distance]});
    }
    text.resize(length);
    const auto has = [&text](std::size_t letter) {
      return std::find(text.begin(), text.end(), letter) != text.end();
    };
    if ((letters > 3 || (has(0) && has(letters / 2) && has(letters - 1))) && suits(text)) break;
  }
  return text;
}

std::string as_message(const Symbols& alphabet, const Letters& letters) {
  const bool has_words = std::any_of(alphabet.begin(), alphabet.end(),
                                     [](const std::string& symbol) { return count_code_points(symbol) > 1; });
  if (!has_words || std::count(alphabet.begin(), alphabet.end(), " ") > 0) return join(alphabet, letters);
  std::string text;
  for (const int letter : letters) (text += text.empty() ? "" : " ") += alphabet[letter];
  return text;
}

}  // namespace codetree
