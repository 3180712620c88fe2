#include "source/text.hpp"

#include <algorithm>
#include <set>
#include <unordered_map>

#include "base/limits.hpp"
#include "base/text_buffer.hpp"
#include "base/unicode.hpp"

namespace codetree {
namespace {

using Ranks = std::unordered_map<std::string_view, int>;

Ranks ranks_of(const Symbols& alphabet) {
  Ranks ranks;
  for (std::size_t rank = 0; rank < alphabet.size(); ++rank)
    ranks.emplace(alphabet[rank], static_cast<int>(rank));
  return ranks;
}

[[noreturn]] void fail_unknown_symbol(std::string_view symbol, std::size_t index) {
  fail("unknown-symbol"_code, {{"symbol", excerpt(symbol)}, {"position", index + 1}});
}

}  // namespace

Text text_of_code_points(std::string_view characters) {
  const std::size_t length = count_code_points(characters);
  limits::text_length.check(length);
  Text text;
  text.letters.reserve(length);
  std::vector<int> rank_of;
  for (std::size_t offset = 0; offset < characters.size();) {
    const char32_t code_point = next_code_point(characters, offset);
    if (code_point >= rank_of.size()) rank_of.resize(code_point + 1, -1);
    if (rank_of[code_point] < 0) {
      rank_of[code_point] = static_cast<int>(text.alphabet.size());
      text.alphabet.push_back(to_utf8(code_point));
    }
    text.letters.push_back(rank_of[code_point]);
  }
  return text;
}

Text split_text(std::string_view text, const Symbols& alphabet, Notes* notes) {
  limits::text_length.check(count_code_points(text));
  const Ranks ranks = ranks_of(alphabet);
  std::set<std::size_t, std::greater<>> sizes;
  for (const std::string& symbol : alphabet) sizes.insert(symbol.size());

  Text result{alphabet};
  std::size_t skipped = 0, first_skipped = 0;
  for (std::size_t offset = 0; offset < text.size();) {
    auto match = ranks.end();
    for (auto size = sizes.begin(); size != sizes.end() && match == ranks.end(); ++size) {
      match = ranks.find(text.substr(offset, *size));
    }
    if (match != ranks.end()) {
      result.letters.push_back(match->second);
      offset += match->first.size();
    } else if (const char32_t stray = next_code_point(text, offset); !is_space(stray)) {
      fail_unknown_symbol(to_utf8(stray), result.letters.size());
    } else if (skipped++ == 0) {
      first_skipped = offset - to_utf8(stray).size();
    }
  }
  if (skipped > 0 && notes != nullptr) {
    const std::size_t position = count_code_points(text.substr(0, first_skipped)) + 1;
    notes->push_back({"skipped-spaces"_code,
                      {{"count", skipped},
                       {"position", position},
                       {"symbol", to_utf8(next_code_point(text, first_skipped))}}});
  }
  return result;
}

Text with_alphabet(Text text, Symbols alphabet) {
  const Ranks ranks = ranks_of(alphabet);
  std::vector<int> new_rank;
  for (const std::string& symbol : text.alphabet) {
    const auto found = ranks.find(symbol);
    new_rank.push_back(found == ranks.end() ? -1 : found->second);
  }
  for (std::size_t index = 0; index < text.letters.size(); ++index) {
    int& letter = text.letters[index];
    if (new_rank[letter] < 0) fail_unknown_symbol(text.alphabet[letter], index);
    letter = new_rank[letter];
  }
  return {std::move(alphabet), std::move(text.letters)};
}

Text with_sorted_alphabet(Text text) {
  // UTF-8 sorts bytewise as its code points do.
  const std::set<std::string> sorted(text.alphabet.begin(), text.alphabet.end());
  return with_alphabet(std::move(text), {sorted.begin(), sorted.end()});
}

Source count_symbols(const Text& text) {
  if (text.letters.empty()) fail("empty-text"_code);
  std::vector<std::size_t> counts(text.alphabet.size());
  for (const int letter : text.letters) ++counts[letter];
  return {text.alphabet, {counts.begin(), counts.end()}, text.letters.size()};
}

std::string join(const Symbols& alphabet, const Letters& letters) {
  TextBuffer text;
  for (const int letter : letters) text += alphabet[letter];
  return text.take();
}

void check_spelled_length(const Symbols& alphabet, const Letters& letters) {
  double bytes = 0;
  for (const int letter : letters) bytes += static_cast<double>(alphabet[letter].size());
  // A character takes four bytes at most.
  limits::text_length.check(std::max(bytes / 4, static_cast<double>(letters.size())));
}

}  // namespace codetree
