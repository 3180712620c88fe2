#include "sequences/tokens.hpp"

#include "base/limits.hpp"

namespace codetree {

Tokens tokens_over(const TokenList& list, const Symbols& alphabet) {
  Text text{list.alphabet};
  for (const Token& token : list.tokens) {
    if (token.letter != no_letter) text.letters.push_back(token.letter);
  }
  text = with_alphabet(std::move(text), alphabet);
  Tokens tokens = list.tokens;
  for (std::size_t index = 0; index < text.letters.size(); ++index)
    tokens[index].letter = text.letters[index];
  return tokens;
}

void PhraseEnds::add(int length) {
  if (static_cast<std::uint64_t>(last()) + length > limits::text_length.maximum)
    limits::text_length.refuse({{"token", ends_.size() + 1}});
  ends_.push_back(last() + length);
}

std::optional<Rational> PhraseEnds::rate(std::size_t bits) const {
  return last() == 0 ? std::nullopt : std::optional(Rational(bits, last()));
}

void copy_letters(Letters& text, int from, int length) {
  for (int offset = 0; offset < length; ++offset) {
    const int letter = text[from + offset];
    text.push_back(letter);
  }
}

}  // namespace codetree
