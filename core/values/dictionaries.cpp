#include "values/dictionaries.hpp"

#include <algorithm>
#include <set>

#include "base/limits.hpp"
#include "base/options.hpp"
#include "values/texts.hpp"

namespace codetree {

Dictionary read_dictionary(const Value& words, std::optional<Symbols> alphabet) {
  if (read_list(words, "words").empty()) fail("no-rows"_code);
  limits::dictionary_words.check(words.size());
  if (!alphabet) {
    std::set<std::string> used;
    for (const Value& word : words.items()) {
      for (std::string& symbol : read_text(word).alphabet) used.insert(std::move(symbol));
    }
    alphabet.emplace(used.begin(), used.end());
  }

  // Each word is read against the whole alphabet.
  limits::dictionary_letters.check(static_cast<double>(words.size()) * static_cast<double>(alphabet->size()));
  Dictionary dictionary{std::move(*alphabet)};
  for (const Value& word : words.items()) {
    const std::size_t row = dictionary.words.size() + 1;
    try {
      dictionary.words.push_back(read_text_over(word, dictionary.alphabet, true));
    } catch (const Error& error) {
      throw Error(error.message, {{"word", row}});
    }
    if (dictionary.words.back().empty()) fail("empty-word"_code, {{"word", row}});
  }
  std::sort(dictionary.words.begin(), dictionary.words.end());
  return dictionary;
}

}  // namespace codetree
