// Texts and alphabets as the public API passes them.
#pragma once

#include "source/text.hpp"

namespace codetree {

// From a string, read as code points, or a list of symbols. The alphabet is in order of first appearance.
Text read_text(const Value& text);

// From a string, read as code points, or a list of symbols; none may come twice.
Symbols read_alphabet(const Value& alphabet);

// Over a known alphabet; `split` cuts a string with split_text().
Letters read_text_over(const Value& text, const Symbols& alphabet, bool split, Notes* notes = nullptr);
// A result has the field only if there is something to say.
Value with_notes(Value result, const Notes& notes);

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
