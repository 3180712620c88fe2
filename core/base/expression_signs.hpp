// Typographic signs and LaTeX, in the ASCII that the reader of expressions takes.
#pragma once

#include <string>
#include <string_view>

namespace codetree {

// In lower case, with powers of ten as French and PDFs write them made plain.
std::string ascii_expression(std::string_view text);
// Keeps the case, which tells variables apart. Greek letters become their names, and ⌈x⌉ becomes ceil(x).
std::string ascii_formula(std::string_view text);

// Every byte stays in its place.
std::string ascii_lower(std::string text);
constexpr bool is_ascii_letter(char sign) {
  return (sign >= 'a' && sign <= 'z') || (sign >= 'A' && sign <= 'Z');
}

}  // namespace codetree
