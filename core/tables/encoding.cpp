#include "tables/encoding.hpp"

#include <algorithm>
#include <bit>

#include "base/limits.hpp"
#include "base/unicode.hpp"

namespace codetree {
namespace {

[[noreturn]] void fail_encoding(std::string_view encoding, std::string_view read_so_far) {
  fail("broken-encoding"_code,
       {{"encoding", encoding}, {"row", 1 + std::count(read_so_far.begin(), read_so_far.end(), '\n')}});
}

// Throws at the first line that is not UTF-8.
void check_utf8(std::string_view bytes) {
  for (std::size_t start = 0; start < bytes.size();) {
    const std::size_t end = std::min(bytes.find('\n', start), bytes.size());
    if (!is_valid_utf8(bytes.substr(start, end - start))) fail_encoding("UTF-8", bytes.substr(0, start));
    start = end + 1;
  }
}

// Windows-1252 text makes a UTF-8 sequence only by rare accident, as in `é »` with a no-break space. Where
// sequences are as common as stray bytes, the file is damaged UTF-8.
bool is_mostly_utf8(std::string_view bytes) {
  std::ptrdiff_t sequences_less_strays = 0;
  for (std::size_t at = 0; at < bytes.size();) {
    const int size = std::countl_one(static_cast<unsigned char>(bytes[at]));
    const bool is_sequence = size > 1 && is_valid_utf8(bytes.substr(at, size));
    if (size > 0) sequences_less_strays += is_sequence ? 1 : -1;
    at += is_sequence ? size : 1;
  }
  return sequences_less_strays >= 0;
}

DecodedText decode_utf16(std::string_view bytes, bool big_endian) {
  DecodedText result{{}, big_endian ? "utf-16be" : "utf-16le"};
  std::size_t offset = 0;
  const auto next_unit = [&]() -> char32_t {
    if (offset + 2 > bytes.size()) fail_encoding("UTF-16", result.text);
    const auto first = static_cast<unsigned char>(bytes[offset++]);
    const auto second = static_cast<unsigned char>(bytes[offset++]);
    return big_endian ? first << 8 | second : second << 8 | first;
  };
  while (offset < bytes.size()) {
    char32_t code_point = next_unit();
    if (code_point == 0) fail("not-text"_code);
    if (code_point >= 0xD800 && code_point <= 0xDFFF) {
      const char32_t low = next_unit();
      if (code_point >= 0xDC00 || low < 0xDC00 || low > 0xDFFF) fail_encoding("UTF-16", result.text);
      code_point = 0x10000 + ((code_point - 0xD800) << 10) + (low - 0xDC00);
    }
    result.text += to_utf8(code_point);
  }
  return result;
}

// Western text has its accents among plain letters. Other scripts come out as whole words of them.
bool seems_foreign(std::string_view bytes) {
  constexpr std::string_view french =
      "\xE0\xE2\xE7\xE8\xE9\xEA\xEB\xEE\xEF\xF4\xF9\xFB\xFC\xC0\xC7\xC8\xC9\xAB\xBB\x85\x92\x9C\x80";
  const auto is_high = [bytes](std::size_t at) {
    return at < bytes.size() && static_cast<unsigned char>(bytes[at]) >= 0x80 && bytes[at] != '\xA0';
  };
  std::size_t high = 0, in_runs = 0, unusual = 0;
  for (std::size_t at = 0; at < bytes.size(); ++at) {
    if (!is_high(at)) continue;
    // Inside a word, these are the é and è of DOS and of old Macs.
    if (at > 0 && bytes[at - 1] >= 'a' && bytes[at - 1] <= 'z' &&
        std::string_view("\x82\x8A\x8E\x8F").find(bytes[at]) != std::string_view::npos)
      return true;
    ++high;
    in_runs += is_high(at - 1) || is_high(at + 1) ? 1 : 0;
    unusual += french.find(bytes[at]) == std::string_view::npos ? 1 : 0;
  }
  return in_runs >= 4 && 3 * in_runs >= 2 * high && 3 * unusual >= high;
}

}  // namespace

DecodedText decode_windows_1252(std::string_view bytes) {
  limits::file_bytes.check(bytes.size());
  constexpr std::u32string_view from_0x80 = U"€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ";
  DecodedText result{{}, "windows-1252"};
  for (const char character : bytes) {
    const auto byte = static_cast<unsigned char>(character);
    result.text += to_utf8(byte >= 0x80 && byte < 0xA0 ? from_0x80[byte - 0x80] : char32_t{byte});
  }
  return result;
}

DecodedText decode_text(std::string_view bytes) {
  limits::file_bytes.check(bytes.size());
  if (bytes.starts_with("\xFF\xFE") || bytes.starts_with("\xFE\xFF"))
    return decode_utf16(bytes.substr(2), bytes[0] == '\xFE');

  if (bytes.starts_with("%PDF-")) fail("not-text"_code);
  std::size_t zeros[2] = {};
  for (std::size_t offset = 0; offset < bytes.size(); ++offset)
    zeros[offset % 2] += bytes[offset] == 0 ? 1 : 0;
  if (zeros[0] + zeros[1] > 0) {
    // Latin text has a zero in the same half of most of its UTF-16 units.
    const auto [fewer, more] = std::minmax(zeros[0], zeros[1]);
    if (more < bytes.size() / 4 || fewer > more / 8) fail("not-text"_code);
    return decode_utf16(bytes, zeros[0] > zeros[1]);
  }

  if (bytes.starts_with("\xEF\xBB\xBF")) {
    while (bytes.starts_with("\xEF\xBB\xBF")) bytes.remove_prefix(3);
    check_utf8(bytes);
  } else if (!is_valid_utf8(bytes)) {
    if (is_mostly_utf8(bytes)) check_utf8(bytes);
    if (seems_foreign(bytes)) fail("foreign-encoding"_code);
    return decode_windows_1252(bytes);
  }
  return {std::string(bytes), "utf-8"};
}

}  // namespace codetree
