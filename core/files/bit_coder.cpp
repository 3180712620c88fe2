#include "files/bit_coder.hpp"

namespace codetree {

void BitCoder::shift() {
  if (is_decoding_) {
    if (size_ == payload_.size()) fail_damaged();
    window_ = window_ << 8 | payload_[size_];
  } else if (size_ < room_.size()) {
    room_[size_] = low_ >> 24;
  }
  ++size_;
  low_ <<= 8;
  high_ = high_ << 8 | 0xFF;
}

void BitCoder::shift_whole_window() {
  for (int byte = 0; byte < 4; ++byte) shift();
}

}  // namespace codetree
