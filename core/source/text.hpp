// A text as ranks in an alphabet, which is how every coder sees it.
#pragma once

#include "source/source.hpp"

namespace codetree {

using Letters = std::vector<int>;

struct Text {
  Symbols alphabet;
  Letters letters;
};

// From a string, read as code points, or a list of symbols. The alphabet is in order of first appearance.
Text read_text(const Value& text);

// Cuts a string into the longest symbols that fit, passing over spaces that are not symbols.
Text split_text(std::string_view text, const Symbols& alphabet);

// From a string, read as code points, or a list of symbols; none may come twice.
Symbols read_alphabet(const Value& alphabet);

// The same text over another alphabet. Throws "unknown-symbol" at the first letter that it lacks.
Text with_alphabet(Text text, Symbols alphabet);

// Over a known alphabet; `split` cuts a string with split_text().
Letters read_text_over(const Value& text, const Symbols& alphabet, bool split);

// The same text over its own symbols in code-point order.
Text with_sorted_alphabet(Text text);

// The source whose weights are the text's counts, in order of first appearance. Throws "empty-text".
Source count_symbols(const Text& text);

std::string join(const Symbols& alphabet, const Letters& letters);

// Writes lists of symbols for output, quoting each symbol only once.
class SymbolWriter {
 public:
  explicit SymbolWriter(const Symbols& alphabet);
  Value list(const Letters& letters) const;
  // With a comma after it.
  std::string_view quoted(int letter) const { return quoted_[letter]; }

 private:
  Symbols quoted_;
};

// Adds `symbols` and `text`, the result of every decoder.
Value decoded_value(const Symbols& alphabet, const Letters& letters, Value result = Value::object());

}  // namespace codetree
