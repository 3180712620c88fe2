#include "sequences/lzw.hpp"

#include <algorithm>

#include "base/limits.hpp"
#include "base/unicode.hpp"
#include "sequences/phrase_table.hpp"

namespace codetree {

Symbols byte_alphabet(int count) {
  Symbols alphabet;
  for (int byte = 0; byte < count; ++byte) alphabet.push_back(to_utf8(static_cast<char32_t>(byte)));
  return alphabet;
}

Text text_of_bytes(std::string_view characters, int count) {
  limits::text_length.check(characters.size());
  Text text{byte_alphabet(count)};
  for (std::size_t at = 0; at < characters.size(); ++at) {
    text.letters.push_back(static_cast<unsigned char>(characters[at]));
    if (text.letters.back() >= count)
      fail("not-ascii"_code, {{"position", at + 1}, {"symbol", to_utf8(next_code_point(characters, at))}});
  }
  return text;
}

std::vector<int> LzwFormat::without_marks(std::vector<int> indices) const {
  std::erase_if(indices, [this](int index) { return is_mark(index); });
  return indices;
}

std::vector<int> LzwFormat::encode(const Letters& text) const {
  if (text.empty()) return {};
  PhraseTable table;
  std::vector<int> indices;
  int phrase = text[0];
  for (std::size_t at = 1; at < text.size(); ++at) {
    const int longer =
        table.find_or_add(phrase, text[at], letters + reserved + static_cast<int>(indices.size()));
    if (longer == PhraseTable::absent) indices.push_back(first_index + phrase);
    phrase = longer == PhraseTable::absent ? text[at] : longer;
  }
  indices.push_back(first_index + phrase);
  return indices;
}

// The n-th entry added is the phrase of token n and one letter more, so token n + 1 may already use it.
PhraseEnds LzwFormat::ends(const std::vector<int>& indices) const {
  PhraseEnds ends;
  for (int token = 0; token < std::ssize(indices); ++token) {
    if (is_mark(indices[token])) continue;
    const int entry = indices[token] - first_entry();
    const auto known = static_cast<int>(ends.all().size());
    if (indices[token] < first_index || entry >= known) {
      fail("undefined-index"_code, {{"token", token + 1},
                                    {"position", ends.last() + 1},
                                    {"index", indices[token]},
                                    {"minimum", first_index},
                                    {"maximum", first_entry() + known - 1}});
    }
    ends.add(entry < 0 ? 1 : ends.length(entry) + 1);
  }
  return ends;
}

Letters LzwFormat::decode(const std::vector<int>& indices) const {
  const PhraseEnds phrases = ends(indices);
  Letters text;
  text.reserve(phrases.last());
  for (const int index : indices) {
    if (const int entry = index - first_entry(); entry >= 0) {
      // For the newest entry, that one letter more is the first that this very copy writes.
      copy_letters(text, phrases.start(entry), phrases.length(entry) + 1);
    } else if (!is_mark(index)) {
      text.push_back(index - first_index);
    }
  }
  return text;
}

std::vector<LzwEntry> LzwFormat::added_entries(const PhraseEnds& ends) const {
  std::vector<LzwEntry> entries;
  for (int token = 0; token + 1 < std::ssize(ends.all()); ++token)
    entries.push_back({first_entry() + token, ends.start(token), ends.start(token + 1) + 1});
  return entries;
}

std::size_t LzwFormat::dictionary_size(std::size_t tokens) const {
  return letters + reserved + (tokens == 0 ? 0 : tokens - 1);
}

std::size_t LzwFormat::index_bits(std::size_t tokens) const {
  return std::max<std::size_t>(1, ceil_log(2, dictionary_size(tokens)));
}

}  // namespace codetree
