// The compressed file: a 32-byte header, then a coder's payload. docs/formats.md gives the layout.
#pragma once

#include "files/methods.hpp"

namespace codetree {

inline constexpr std::size_t container_header_size = 32;

// What the method would not shrink is stored as it is.
Bytes compress(ByteView input, const FileMethod& method);

struct ContainerHeader {
  const FileMethod& method;
  bool stored;
  std::size_t length;
};

// Throws "not-compressed", "newer-format", "damaged-file" or "limit". Only the header is looked at, so an
// unknown method is taken for a newer one.
ContainerHeader read_header(ByteView file);

// Throws the same, but an unknown method is "damaged-file" if the file's checksum is wrong.
Bytes decompress(ByteView file);

}  // namespace codetree
