// Lempel-Ziv tokens, and reading them as people type them: `(0,a) (1,b) (2)`, `<0;0;x>`, `0,a 1,b`, `0 1 2
// 4`.
#pragma once

#include "source/text.hpp"

namespace codetree {

inline constexpr int no_letter = -1;

// An LZ78 pair uses `first` for its index; an LZ77 triple, `first` and `second` for its distance and length.
struct Token {
  int first = 0;
  int second = 0;
  int letter = no_letter;

  friend bool operator==(const Token&, const Token&) = default;
};

using Tokens = std::vector<Token>;

struct TokenList {
  Tokens tokens;
  Symbols alphabet;  // in code-point order
};

// From a typed string, or from a list of lists or of objects with the fields `names` and `symbol`.
// Throws "unreadable-token". A typed symbol may be quoted, and ␣ ↵ ⇥ stand for space, newline and tab.
TokenList read_tokens(const Value& tokens, std::initializer_list<std::string_view> names);

// Throws "unknown-symbol", with the token's number as its position.
Tokens tokens_over(const TokenList& list, const Symbols& alphabet);

// From a typed string or a list.
std::vector<int> read_indices(const Value& indices);

// As read_tokens() reads them, with `numbers` numbers each.
std::string write_tokens(const Tokens& tokens, const Symbols& alphabet, int numbers);

// Where each token's phrase ends in the text. Throws "limit" past the longest text, before any is expanded.
class PhraseEnds {
 public:
  void add(int length);
  int last() const { return ends_.empty() ? 0 : ends_.back(); }
  int start(int token) const { return token == 0 ? 0 : ends_[token - 1]; }
  int length(int token) const { return ends_[token] - start(token); }
  const std::vector<int>& all() const { return ends_; }

 private:
  std::vector<int> ends_;
};

// Appends letters from earlier in the text; the copy may run into itself.
void copy_letters(Letters& text, int from, int length);

}  // namespace codetree
