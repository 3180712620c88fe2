// What the Lempel-Ziv coders share. A token coder cuts a text into phrases, and sends one token for each: a
// reference to letters that the decoder already has, and perhaps a new letter. It has three functions:
//
//   encode(text)    gives the tokens, in order; none for an empty text.
//   ends(tokens)    gives where each phrase ends, without expanding any. Tokens may be typed, so this is
//   where
//                   they are checked: an error names the `token` and the `position` in the text, from 1.
//   decode(tokens)  calls ends() first, and inverts encode(). It also takes tokens that encode() would not
//                   have chosen.
#pragma once

#include "source/text.hpp"

namespace codetree {

inline constexpr int no_letter = -1;

// What a token holds: LZW's index, LZ78's (index, letter), or LZ77's (distance, length, letter).
enum class TokenForm { index, pair, triple };

struct Token {
  int reference = 0;  // to the known part of the phrase: its index in the dictionary, or its distance back
  int length = 0;     // of the known part, in a triple
  int letter = no_letter;  // the new letter, which only the last pair or triple may lack

  friend bool operator==(const Token&, const Token&) = default;
};

using Tokens = std::vector<Token>;

struct TokenList {
  Tokens tokens;
  Symbols alphabet;  // in code-point order
};

// Throws "unknown-symbol", with the token's number as its position.
Tokens tokens_over(const TokenList& list, const Symbols& alphabet);

// Where each token's phrase ends in the text. Throws "limit" past the longest text, before any is expanded.
class PhraseEnds {
 public:
  void add(int length);
  int last() const { return ends_.empty() ? 0 : ends_.back(); }
  int start(int token) const { return token == 0 ? 0 : ends_[token - 1]; }
  int length(int token) const { return ends_[token] - start(token); }
  // Bits per letter if the tokens take `bits` in all; nothing for an empty text.
  std::optional<Rational> rate(std::size_t bits) const;
  const std::vector<int>& all() const { return ends_; }

 private:
  std::vector<int> ends_;
};

// Appends letters from earlier in the text; the copy may run into itself.
void copy_letters(Letters& text, int from, int length);

}  // namespace codetree
