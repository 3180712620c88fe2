// A text as ranks in an alphabet, which is how every coder sees it.
#pragma once

#include "source/source.hpp"

namespace codetree {

using Letters = std::vector<int>;

struct Text {
  Symbols alphabet;
  Letters letters;
};

// Each code point is a symbol. The alphabet is in order of first appearance.
Text text_of_code_points(std::string_view characters);

// Cuts a string into the longest symbols that fit, passing over spaces that are not symbols, with a note.
Text split_text(std::string_view text, const Symbols& alphabet, Notes* notes = nullptr);

// The same text over another alphabet. Throws "unknown-symbol" at the first letter that it lacks.
Text with_alphabet(Text text, Symbols alphabet);

// The same text over its own symbols in code-point order.
Text with_sorted_alphabet(Text text);

// The source whose weights are the text's counts, in order of first appearance. Throws "empty-text".
Source count_symbols(const Text& text);

std::string join(const Symbols& alphabet, const Letters& letters);

// Symbols may be long words, so few of them can still spell too long a text. Throws "limit".
void check_spelled_length(const Symbols& alphabet, const Letters& letters);

}  // namespace codetree
