// The compressed file: a 32-byte header, then a coder's payload. docs/formats.md gives the layout.
#pragma once

#include "files/byte_coder.hpp"

namespace codetree {

// These numbers are stored in files.
enum class FileMethod : std::uint8_t { huffman, tunstall, lz78, lzw, arithmetic };

inline constexpr std::size_t container_header_size = 32;

const ByteCoder& coder_of(FileMethod method);

// What the method would not shrink is stored as it is.
Bytes compress(ByteView input, FileMethod method);

struct ContainerHeader {
  FileMethod method;
  bool stored;
  std::size_t length;
};

// Throws "not-compressed", "newer-format", "damaged-file" or "limit". Only the header is looked at.
ContainerHeader read_header(ByteView file);

Bytes decompress(ByteView file);

}  // namespace codetree
