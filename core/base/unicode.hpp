// Strings in the core are UTF-8, and valid: the JSON reader and decode_text() let nothing else in.
#pragma once

#include <string>
#include <string_view>

namespace codetree {

// Reads the code point at `offset`, and moves `offset` past it.
char32_t next_code_point(std::string_view text, std::size_t& offset);
std::size_t count_code_points(std::string_view text);
std::u32string to_code_points(std::string_view text);
std::string to_utf8(char32_t code_point);
std::string to_utf8(std::u32string_view code_points);
bool is_valid_utf8(std::string_view bytes);

// Includes the no-break, thin and zero-width spaces that word processors and PDFs leave in pasted text.
bool is_space(char32_t code_point);
constexpr bool is_digit(char32_t code_point) { return code_point >= '0' && code_point <= '9'; }
std::string_view trim(std::string_view text);
std::string without_spaces(std::string_view text);
// Lower case for the Latin (to U+017F), Greek and Cyrillic letters. Students' variants depend on it:
// it must never change.
std::string to_lower(std::string_view text);

}  // namespace codetree
