#include "codes/codebook.hpp"

#include <algorithm>

#include "base/json.hpp"
#include "base/limits.hpp"
#include "base/text_buffer.hpp"
#include "codes/readings.hpp"
#include "source/quotation.hpp"

namespace codetree {
namespace {

std::vector<int> cut_into_blocks(const Codebook& book, const Letters& letters) {
  const std::size_t length = book.block_length;
  const std::size_t base = book.alphabet.size();
  std::vector<int> entries;
  entries.reserve(letters.size() / length + 1);
  for (std::size_t start = 0; start < letters.size(); start += length) {
    // A block's entry is its letters read as a number in that base. The ways to pad a short last block are
    // therefore consecutive entries, of which the first that has a codeword is taken.
    std::size_t block = 0;
    std::size_t paddings = 1;
    for (std::size_t at = start; at < start + length; ++at) {
      block = block * base + (at < letters.size() ? letters[at] : 0);
      if (at >= letters.size()) paddings *= base;
    }
    for (; paddings > 0 && book.codewords[block].empty(); --paddings) ++block;
    if (paddings == 0) {
      const Letters word(
          letters.begin() + static_cast<std::ptrdiff_t>(start),
          letters.begin() + static_cast<std::ptrdiff_t>(std::min(start + length, letters.size())));
      fail("no-codeword"_code, {{"symbol", excerpt(join(book.alphabet, word))}, {"position", start + 1}});
    }
    entries.push_back(static_cast<int>(block));
  }
  return entries;
}

std::vector<int> cut_into_words(const Codebook& book, const Letters& letters) {
  const CodeTree trie = trie_of(book.words);
  std::vector<int> entries;
  for (std::size_t start = 0; start < letters.size();) {
    int entry = -1;
    int node = trie.root;
    for (std::size_t at = start; at < letters.size() && node != no_node; ++at) {
      node = trie.child(node, letters[at]);
      if (node != no_node && trie[node].symbol >= 0) entry = trie[node].symbol;
    }
    if (node != no_node) {
      while (trie[node].symbol < 0) node = trie[node].first_child;
      entry = trie[node].symbol;
    }
    if (entry < 0)
      fail("no-word"_code, {{"symbol", excerpt(book.alphabet[letters[start]])}, {"position", start + 1}});
    entries.push_back(entry);
    start += book.words[entry].size();
  }
  return entries;
}

// The entries of the longest start of some digits that can be read, and where it ends.
struct ReadPart {
  std::vector<int> entries;
  std::size_t end = 0;
};

[[noreturn]] void fail_unreadable(const Codebook& book, const CodeTree& tree, std::string_view digits,
                                  const ReadPart& part) {
  const auto& [read, start] = part;
  int node = tree.root;
  std::size_t end = start;
  while (end < digits.size() && node != no_node) node = tree.child(node, digit_value(digits[end++]));
  fail(node == no_node ? "unused-codeword"_code : "incomplete-codeword"_code,
       {{"position", start + 1},
        {"token", read.size() + 1},
        {"digits", excerpt(book.signs.write(digits.substr(start, end - start)))},
        {"decoded", quotation(book.alphabet, book.spell(read))}});
}

ReadPart read_prefix_code(const CodeTree& tree, std::string_view digits) {
  ReadPart part;
  int node = tree.root;
  for (std::size_t at = 0; at < digits.size() && node != no_node; ++at) {
    node = tree.child(node, digit_value(digits[at]));
    if (node == no_node || tree[node].symbol < 0) continue;
    part.entries.push_back(tree[node].symbol);
    limits::text_length.check(part.entries.size());
    node = tree.root;
    part.end = at + 1;
  }
  return part;
}

[[noreturn]] void fail_ambiguous(const Codebook& book, const Readings& readings) {
  constexpr std::uint64_t most_shown = 5;
  Value shown = Value::array();
  for (std::uint64_t index = 0; index < std::min(readings.count(), most_shown); ++index) {
    const std::vector<int> entries = readings.nth(index);
    shown.push(std::move(quotation(book.alphabet, book.spell(entries)).set("entries", stream(entries))));
  }
  const bool exact = readings.count() < Readings::most_counted;
  fail("ambiguous-digits"_code,
       {{"count", readings.count()}, {"countIsExact", exact}, {"readings", std::move(shown)}});
}

ReadPart read_with_lookahead(const Codebook& book, std::string_view digits) {
  const Readings readings(book.codewords, digits);
  if (readings.count() > 1) fail_ambiguous(book, readings);
  const std::size_t end = readings.readable();
  return {end == digits.size() ? readings.nth(0) : Readings(book.codewords, digits.substr(0, end)).nth(0),
          end};
}

}  // namespace

void Codebook::append_word(int entry, Letters& letters) const {
  if (!words.empty()) {
    letters.insert(letters.end(), words[entry].begin(), words[entry].end());
    return;
  }
  const auto base = static_cast<int>(alphabet.size());
  letters.resize(letters.size() + block_length);
  for (int back = 1; back <= block_length; ++back, entry /= base)
    letters[letters.size() - back] = entry % base;
}

std::uint64_t Codebook::spelled_length(const std::vector<int>& entries) const {
  std::uint64_t length = 0;
  for (const int entry : entries) length += words.empty() ? block_length : words[entry].size();
  return length;
}

Letters Codebook::spell(const std::vector<int>& entries) const {
  const std::uint64_t length = spelled_length(entries);
  limits::text_length.check(length);
  Letters letters;
  letters.reserve(static_cast<std::size_t>(length));
  for (const int entry : entries) append_word(entry, letters);
  return letters;
}

std::vector<int> cut_into_entries(const Codebook& book, const Letters& letters) {
  return book.words.empty() ? cut_into_blocks(book, letters) : cut_into_words(book, letters);
}

std::string concatenate(const Codewords& codewords, const std::vector<int>& entries) {
  double length = 0;
  for (const int entry : entries) length += static_cast<double>(codewords[entry].size());
  limits::digits.check(length);
  TextBuffer digits;
  for (const int entry : entries) digits += codewords[entry];
  return digits.take();
}

std::vector<int> read_entries(const Codebook& book, std::string_view digits,
                              std::optional<std::size_t> count) {
  std::vector<int> ends;
  const CodeTree tree = tree_of(book.codewords, &ends);
  ReadPart part =
      find_prefix_pair(tree, ends) ? read_with_lookahead(book, digits) : read_prefix_code(tree, digits);
  if (part.end < digits.size() && !(count && book.spell(part.entries).size() >= *count))
    fail_unreadable(book, tree, digits, part);
  return std::move(part.entries);
}

}  // namespace codetree
