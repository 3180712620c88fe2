// Streams of bits, packed in bytes from the most significant bit down. The last byte is padded with zeros.
// The methods are inline, since the file coders call them for every phrase.
//
//   put(5, 3) and put(1, 2) give the byte 10101000
#pragma once

#include <string>
#include <string_view>

#include "base/bytes.hpp"

namespace codetree {

// The most that put() and take() move at once: with up to 7 bits pending, it still fits 32.
inline constexpr int widest_bit_field = 24;

class BitWriter {
 public:
  // Writing goes a word at a time, without a check: `output` needs this many bytes past those that it keeps.
  static constexpr std::size_t slack = 4;

  explicit BitWriter(std::uint8_t* output) : start_(output), next_(output) {}

  // `value` must fit in `width` bits, from 0 to widest_bit_field.
  void put(std::uint32_t value, int width) {
    pending_ = pending_ << width | value;
    count_ += width;
    // The remainder keeps the shift defined when there is nothing to write.
    store(next_, __builtin_bswap32(pending_ << (32U - count_) % 32));
    next_ += count_ / 8;
    count_ %= 8;
  }

  // The same for up to 64 bits.
  void put_wide(std::uint64_t value, int width);

  std::uint64_t bit_count() const { return 8 * static_cast<std::uint64_t>(next_ - start_) + count_; }
  std::size_t byte_count() const { return next_ - start_ + (count_ > 0 ? 1 : 0); }

 private:
  std::uint8_t* start_;
  std::uint8_t* next_;
  std::uint32_t pending_ = 0;  // its low `count_` bits are those of the unfinished byte
  int count_ = 0;
};

// Past the end it gives zeros, so it is safe on any input. Each format has its own error for that, and may
// ask overran() as seldom as it likes.
class BitReader {
 public:
  // Refers to the bytes.
  explicit BitReader(ByteView bytes) : bytes_(bytes) {}

  // From 0 to widest_bit_field bits.
  std::uint32_t take(int width) {
    for (; count_ < width; count_ += 8, ++next_)
      pending_ = pending_ << 8 | (next_ < bytes_.size() ? bytes_[next_] : 0);
    count_ -= width;
    return pending_ >> count_ & ((1U << width) - 1);
  }

  // The same for up to 64 bits.
  std::uint64_t take_wide(int width);

  // How many bits were taken.
  std::uint64_t position() const { return 8 * std::uint64_t{next_} - count_; }
  bool overran() const { return next_ > bytes_.size(); }
  // Whether no more than the last byte's padding is left, and nothing was missing.
  bool finished() const { return next_ == bytes_.size(); }

 private:
  ByteView bytes_;
  std::size_t next_ = 0;
  std::uint32_t pending_ = 0;  // its low `count_` bits are loaded but not yet taken
  int count_ = 0;
};

// Between packed bits and the digits 0 and 1, which is how the labs show them.
Bytes pack_bits(std::string_view digits);
std::string spell_bits(ByteView bytes, std::size_t count);

}  // namespace codetree
