#include "base/normal_forms.hpp"

#include <algorithm>

#include "base/unicode.hpp"

namespace codetree {
namespace {

bool is_ascii(std::string_view text) {
  return std::all_of(text.begin(), text.end(),
                     [](char byte) { return static_cast<unsigned char>(byte) < 0x80; });
}

}  // namespace

std::string normal_form(std::string_view text, NormalForm form) {
  if (platform_normal_form != nullptr && !is_ascii(text))
    return platform_normal_form(std::string(text), form);
  return form == NormalForm::caseless ? to_lower(text) : std::string(text);
}

char32_t plain_sign(char32_t sign) {
  if (sign < 0x80) return sign;
  if (sign >= U'！' && sign <= U'～') return sign - U'！' + '!';
  constexpr std::u32string_view fancy = U"‘’‚ʼ´′“”„«»″‐‑‒–—−。、";
  constexpr std::string_view plain = "''''''\"\"\"\"\"\"------.,";
  const std::size_t place = fancy.find(sign);
  return place != std::u32string_view::npos ? plain[place] : is_space(sign) ? ' ' : sign;
}

std::string plain_signs(std::string_view text) {
  if (is_ascii(text)) return std::string(text);
  std::u32string signs = to_code_points(text);
  for (char32_t& sign : signs) sign = plain_sign(sign);
  return to_utf8(signs);
}

}  // namespace codetree
