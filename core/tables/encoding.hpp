// Text files as people save them.
#pragma once

#include <string>
#include <string_view>

namespace codetree {

struct DecodedText {
  std::string text;           // UTF-8, without a byte-order mark
  std::string_view encoding;  // "utf-8", "utf-16le", "utf-16be" or "windows-1252"
};

// A byte-order mark decides. Without one, zero bytes mean UTF-16, and what is not UTF-8 is Windows-1252.
// Throws "not-text" for a binary file, "broken-encoding" for one that belies its mark, and
// "foreign-encoding" for one that Windows-1252 would garble.
DecodedText decode_text(std::string_view bytes);
DecodedText decode_windows_1252(std::string_view bytes);

}  // namespace codetree
