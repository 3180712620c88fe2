// Arithmetic coding of single bits, each with its own probability. One class goes both ways, so that a model
// is written once and its two sides cannot disagree.
#pragma once

#include "files/byte_coder.hpp"

namespace codetree {

// Probabilities are those of a 1, in 65,536ths, and below 1.
inline constexpr int probability_bits = 16;
inline constexpr int even_odds = 1 << (probability_bits - 1);

class BitCoder {
 public:
  // What does not fit in `room` is counted but not written.
  static BitCoder encoder(ByteSpan room) {
    BitCoder coder;
    coder.room_ = room;
    return coder;
  }

  static BitCoder decoder(ByteView payload) {
    BitCoder coder;
    coder.is_decoding_ = true;
    coder.payload_ = payload;
    coder.shift_whole_window();
    return coder;
  }

  // Returns the bit: the one given when encoding, and the one read when decoding.
  bool code(bool bit, std::uint32_t probability) {
    const std::uint32_t middle =
        low_ + static_cast<std::uint32_t>(std::uint64_t{high_ - low_} * probability >> probability_bits);
    if (is_decoding_) bit = window_ <= middle;
    high_ = bit ? middle : high_;
    low_ = bit ? low_ : middle + 1;
    while ((low_ ^ high_) >> 24 == 0) shift();
    return bit;
  }

  // The bytes written or read so far.
  std::size_t size() const { return size_; }

  std::size_t finish_encoding() {
    shift_whole_window();
    return size_;
  }

  void finish_decoding() const {
    if (size_ != payload_.size() || window_ != low_) fail_damaged();
  }

 private:
  // Moves past the first byte of the interval's ends, once they agree on it.
  void shift();
  void shift_whole_window();

  bool is_decoding_ = false;
  ByteSpan room_;
  ByteView payload_;
  std::size_t size_ = 0;
  std::uint32_t low_ = 0;
  std::uint32_t high_ = ~0U;
  std::uint32_t window_ = 0;  // the four bytes of the payload that line up with the ends
};

}  // namespace codetree
