#include "base/bits.hpp"

#include <algorithm>

namespace codetree {

void BitWriter::put_wide(std::uint64_t value, int width) {
  while (width > 0) {
    const int part = std::min(width, widest_bit_field);
    width -= part;
    put(static_cast<std::uint32_t>(value >> width) & ((1U << part) - 1), part);
  }
}

std::uint64_t BitReader::take_wide(int width) {
  std::uint64_t value = 0;
  while (width > 0) {
    const int part = std::min(width, widest_bit_field);
    width -= part;
    value = value << part | take(part);
  }
  return value;
}

Bytes pack_bits(std::string_view digits) {
  Bytes bytes(digits.size() / 8 + BitWriter::slack);
  BitWriter writer(bytes.data());
  for (const char digit : digits) writer.put(digit == '1' ? 1 : 0, 1);
  bytes.truncate(writer.byte_count());
  return bytes;
}

std::string spell_bits(ByteView bytes, std::size_t count) {
  std::string digits(count, '0');
  BitReader reader(bytes);
  for (char& digit : digits) digit = static_cast<char>('0' + reader.take(1));
  return digits;
}

}  // namespace codetree
