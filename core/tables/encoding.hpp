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
// Throws "not-text" for a binary file and "broken-encoding" for one that belies its mark.
DecodedText decode_text(std::string_view bytes);

}  // namespace codetree
