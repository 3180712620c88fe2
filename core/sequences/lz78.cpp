#include "sequences/lz78.hpp"

#include <algorithm>
#include <bit>
#include <set>

#include "base/bits.hpp"
#include "base/limits.hpp"
#include "base/progress.hpp"
#include "sequences/phrase_table.hpp"

namespace codetree {
namespace {

// ceil(log2 count): the numbers run from 0 to count - 1.
int bits_to_number(std::size_t count) { return count < 2 ? 0 : static_cast<int>(std::bit_width(count - 1)); }

}  // namespace

Symbols default_alphabet(Symbols used) {
  std::set<std::string> sorted(used.begin(), used.end());
  if (std::all_of(used.begin(), used.end(),
                  [](const std::string& symbol) { return symbol == "0" || symbol == "1"; }))
    sorted = {"0", "1"};
  return {sorted.begin(), sorted.end()};
}

Tokens lz78_encode(const Letters& text) {
  PhraseTable table;
  Tokens tokens;
  int phrase = 0;
  for (const int letter : text) {
    const int longer = table.find_or_add(phrase, letter, static_cast<int>(tokens.size()) + 1);
    if (longer == PhraseTable::absent) tokens.push_back({.reference = phrase, .letter = letter});
    phrase = longer == PhraseTable::absent ? 0 : longer;
  }
  if (phrase != 0) tokens.push_back({.reference = phrase});
  return tokens;
}

PhraseEnds lz78_ends(const Tokens& tokens) {
  PhraseEnds ends;
  for (int known = 0; known < std::ssize(tokens); ++known) {
    const Token& token = tokens[known];
    if (token.reference > known) {
      fail("undefined-index"_code, {{"token", known + 1},
                                    {"position", ends.last() + 1},
                                    {"index", token.reference},
                                    {"minimum", 0},
                                    {"maximum", known}});
    }
    ends.add((token.reference == 0 ? 0 : ends.length(token.reference - 1)) +
             (token.letter == no_letter ? 0 : 1));
  }
  return ends;
}

Letters lz78_decode(const Tokens& tokens) {
  const PhraseEnds ends = lz78_ends(tokens);
  Letters text;
  text.reserve(ends.last());
  for (const Token& token : tokens) {
    if (token.reference > 0)
      copy_letters(text, ends.start(token.reference - 1), ends.length(token.reference - 1));
    if (token.letter != no_letter) text.push_back(token.letter);
  }
  return text;
}

int Lz78Format::letter_bits() const { return std::max(1, bits_to_number(letters)); }

// Phrase n extends one of the phrases 0 to n - 1, so its index has n possible values.
int Lz78Format::index_bits(std::size_t number, std::size_t phrases) const {
  return bits_to_number(width == IndexWidth::fixed ? phrases : number);
}

std::size_t Lz78Format::bit_count(const Tokens& tokens) const {
  std::size_t count = 0;
  for (std::size_t index = 0; index < tokens.size(); ++index) {
    count += index_bits(index + 1, tokens.size()) + (tokens[index].letter == no_letter ? 0 : letter_bits());
  }
  return count;
}

std::string Lz78Format::write(const Tokens& tokens) const {
  const std::size_t count = bit_count(tokens);
  limits::digits.check(count);
  Bytes packed(count / 8 + BitWriter::slack);
  BitWriter bits(packed.data());
  for (std::size_t index = 0; index < tokens.size(); ++index) {
    bits.put_wide(tokens[index].reference, index_bits(index + 1, tokens.size()));
    if (tokens[index].letter != no_letter) bits.put_wide(tokens[index].letter, letter_bits());
  }
  return spell_bits(packed.view(), count);
}

Tokens Lz78Format::read(std::string_view bits, std::optional<std::size_t> phrases) const {
  // With fixed widths, c phrases take c (ceil(log c) + b) bits, or b fewer if the last lacks its letter of b
  // bits. One phrase more adds more than b, so at most one count fits: the least that has room for the bits.
  // Growing widths do not depend on the count, and are read until the bits end.
  std::size_t count = phrases.value_or(0);
  while (!phrases && count * (index_bits(count, count) + letter_bits()) < bits.size()) ++count;

  Tokens tokens;
  const Bytes packed = pack_bits(bits);
  BitReader reader(packed.view());
  const bool counted = phrases || width == IndexWidth::fixed;
  while (reader.position() < bits.size() || (counted && tokens.size() < count)) {
    const std::size_t number = tokens.size() + 1;
    const std::uint64_t start = reader.position();
    if (counted && number > count) fail("extra-bits"_code, {{"position", start + 1}, {"count", count}});
    const auto take = [&](int size) {
      if (reader.position() + size > bits.size())
        fail("cut-off-bits"_code, {{"token", number}, {"position", start + 1}});
      return static_cast<int>(reader.take_wide(size));
    };
    Token token{take(index_bits(number, count))};
    if (token.reference >= static_cast<int>(number)) {
      fail("undefined-index"_code, {{"token", number},
                                    {"position", start + 1},
                                    {"index", token.reference},
                                    {"minimum", 0},
                                    {"maximum", number - 1}});
    }
    // Only a last phrase that is already known may go without its letter.
    if (reader.position() < bits.size() || token.reference == 0) token.letter = take(letter_bits());
    if (token.letter >= static_cast<int>(letters))
      fail("unused-letter"_code,
           {{"token", number}, {"position", start + 1}, {"rank", token.letter}, {"letters", letters}});
    tokens.push_back(token);
    limits::text_length.check(tokens.size());
  }
  return tokens;
}

std::vector<Lz78Rate> lz78_rates(const Letters& text, const Lz78Format& format) {
  const auto longest = static_cast<int>(text.size());
  std::vector<Lz78Rate> rates;
  for (int decade = 10, length = 0; length < longest; decade *= 10) {
    for (const int multiple : {1, 2, 5}) {
      if (length == longest) break;
      length = std::min(decade * multiple, longest);
      const std::size_t bits = format.bit_count(lz78_encode({text.begin(), text.begin() + length}));
      rates.push_back({length, Rational(bits, length)});
      report_progress(length, longest);
    }
  }
  return rates;
}

}  // namespace codetree
