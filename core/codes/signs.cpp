#include "codes/signs.hpp"

#include <algorithm>
#include <set>

#include "base/limits.hpp"
#include "base/text_buffer.hpp"
#include "base/unicode.hpp"

namespace codetree {

Signs::Signs(std::u32string signs) : signs_(std::move(signs)), is_plain_(signs_ == Signs(radix()).signs_) {}

Signs::Signs(int radix) {
  for (int digit = 0; digit < radix; ++digit) signs_ += digit_char(digit);
}

Signs Signs::of(const Symbols& written, std::optional<int> radix) {
  std::set<char32_t> used;
  for (const std::string& word : written) {
    for (std::size_t offset = 0; offset < word.size();) used.insert(next_code_point(word, offset));
  }
  // A space among digits only spaces them out; among other signs it may be Morse's pause.
  int highest = 0;
  for (const char32_t sign : used) highest = is_space(sign) ? highest : std::max(highest, digit_value(sign));
  if (highest < 10 || highest < radix.value_or(0)) return Signs(radix.value_or(std::max(2, highest + 1)));

  const int most = radix.value_or(36);
  if (std::ssize(used) > most) {
    // Most likely a slip among digits, which read() can point at.
    if (radix && used.contains('0')) return Signs(*radix);
    fail("too-many-signs"_code, {{"count", used.size()}, {"radix", most}});
  }
  std::u32string signs(used.begin(), used.end());
  for (int digit = 0; std::ssize(signs) < radix.value_or(2); ++digit) {
    if (!used.contains(digit_char(digit))) signs += digit_char(digit);
  }
  return Signs(signs);
}

Symbols Signs::list() const {
  Symbols signs;
  for (const char32_t sign : signs_) signs.push_back(to_utf8(sign));
  return signs;
}

std::string Signs::write(std::string_view digits) const {
  if (is_plain_) return std::string(digits);
  std::string written;
  for (const char digit : digits) {
    written += to_utf8(signs_[digit_value(digit)]);
  }
  return written;
}

std::string Signs::read(std::string_view written, Fields place) const {
  limits::digits.check(count_code_points(written));
  const auto is_own_digit = [this](char sign) { return digit_value(sign) < radix(); };
  if (is_plain_ && std::all_of(written.begin(), written.end(), is_own_digit)) return std::string(written);
  TextBuffer digits;
  for (std::size_t offset = 0; offset < written.size();) {
    const char32_t sign = next_code_point(written, offset);
    if (const std::size_t rank = signs_.find(sign); rank != std::u32string::npos) {
      digits += digit_char(static_cast<int>(rank));
    } else if (!is_space(sign)) {
      throw Error({"invalid-digit"_code,
                   {{"digit", to_utf8(sign)}, {"position", digits.size() + 1}, {"signs", list()}}},
                  place);
    }
  }
  return digits.take();
}

Codewords Signs::read_codewords(const Symbols& written) const {
  Codewords codewords;
  codewords.reserve(written.size());
  for (const std::string& word : written) codewords.push_back(read(word, {{"row", codewords.size() + 1}}));
  return codewords;
}

}  // namespace codetree
