#include "base/unicode.hpp"

#include <algorithm>
#include <bit>

namespace codetree {
namespace {

bool is_continuation(char byte) { return (static_cast<unsigned char>(byte) & 0xC0) == 0x80; }

char32_t lower_case(char32_t letter) {
  const auto within = [letter](char32_t first, char32_t last) { return letter >= first && letter <= last; };
  if (within('A', 'Z') || (within(0xC0, 0xDE) && letter != 0xD7) || within(0x391, 0x3AB) ||
      within(0x410, 0x42F)) {
    return letter + 0x20;
  }
  if (within(0x400, 0x40F)) return letter + 0x50;
  if (letter == 0x130) return 'i';
  if (letter == 0x178) return 0xFF;
  if (letter == 0x3C2) return 0x3C3;
  if (within(0x100, 0x137) || within(0x14A, 0x177)) return letter | 1;
  if (within(0x139, 0x148) || within(0x179, 0x17E)) return letter + letter % 2;
  return letter;
}

}  // namespace

char32_t next_code_point(std::string_view text, std::size_t& offset) {
  const auto lead = static_cast<unsigned char>(text[offset++]);
  if (lead < 0x80) return lead;
  const int size = std::countl_one(lead);
  char32_t code_point = lead & (0x7F >> size);
  for (int index = 1; index < size && offset < text.size() && is_continuation(text[offset]); ++index) {
    code_point = code_point << 6 | (text[offset++] & 0x3F);
  }
  return code_point;
}

std::size_t count_code_points(std::string_view text) {
  return text.size() - std::count_if(text.begin(), text.end(), is_continuation);
}

std::u32string to_code_points(std::string_view text) {
  std::u32string code_points;
  code_points.reserve(text.size());
  for (std::size_t offset = 0; offset < text.size();) code_points += next_code_point(text, offset);
  return code_points;
}

std::string to_utf8(char32_t code_point) {
  if (code_point < 0x80) return {static_cast<char>(code_point)};
  const int size = code_point < 0x800 ? 2 : code_point < 0x10000 ? 3 : 4;
  std::string bytes(size, 0);
  for (int index = size - 1; index > 0; --index, code_point >>= 6)
    bytes[index] = static_cast<char>(0x80 | (code_point & 0x3F));
  bytes[0] = static_cast<char>(0xFF00 >> size | code_point);
  return bytes;
}

std::string to_utf8(std::u32string_view code_points) {
  std::string text;
  for (const char32_t code_point : code_points) text += to_utf8(code_point);
  return text;
}

bool is_valid_utf8(std::string_view bytes) {
  for (std::size_t offset = 0; offset < bytes.size();) {
    const std::size_t start = offset;
    const char32_t code_point = next_code_point(bytes, offset);
    if (static_cast<unsigned char>(bytes[start]) < 0x80) continue;
    if (code_point > 0x10FFFF || (code_point >= 0xD800 && code_point <= 0xDFFF)) return false;
    // Writing it again exposes stray, cut and overlong sequences alike.
    if (to_utf8(code_point) != bytes.substr(start, offset - start)) return false;
  }
  return true;
}

bool is_space(char32_t code_point) {
  if (code_point < 0x80) return code_point == ' ' || (code_point >= '\t' && code_point <= '\r');
  return code_point == 0xA0 || (code_point >= 0x2000 && code_point <= 0x200B) || code_point == 0x202F ||
         code_point == 0x2060 || code_point == 0x3000 || code_point == 0xFEFF;
}

std::string_view trim(std::string_view text) {
  std::size_t first = text.size();
  std::size_t end = text.size();
  for (std::size_t offset = 0; offset < text.size();) {
    const std::size_t start = offset;
    if (is_space(next_code_point(text, offset))) continue;
    first = std::min(first, start);
    end = offset;
  }
  return text.substr(first, end - first);
}

std::string without_spaces(std::string_view text) {
  std::u32string code_points = to_code_points(text);
  std::erase_if(code_points, is_space);
  return to_utf8(code_points);
}

std::string to_lower(std::string_view text) {
  std::u32string code_points = to_code_points(text);
  std::transform(code_points.begin(), code_points.end(), code_points.begin(), lower_case);
  return to_utf8(code_points);
}

}  // namespace codetree
