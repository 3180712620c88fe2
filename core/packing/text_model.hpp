// Predicts text from its last bytes, its word, its punctuation, and what followed the last time that it read
// the same.
#pragma once

#include "packing/model.hpp"

namespace packing {

class TextModel {
 public:
  template <class Next>
  uint32_t take(Next next) {
    const uint32_t last = last_four_ & 255;
    const int guess = match_ > 0 && misses_ < 8 ? bytes_[match_] : no_guess;
    const uint32_t tree = trees::text + (is_lower_case(last) ? last - 0x5f : last == ' ');
    const uint32_t trust = (run_ >= 16 ? sure : 0) + 4 * least(run_, 31) + least(misses_, 3);
    const uint32_t byte = next(Family::Text, tree, guess, trust,
                               Contexts{last_four_ & 0xff00, hash(last_four_, four_before_ & 0xffff),
                                        hash(word_, last), hash(signs_, last)},
                               Contexts{last_four_ & 0xffffff, hash(last, guess), last_four_ >> 16});
    bytes_[size_++] = byte;
    four_before_ = four_before_ << 8 | last_four_ >> 24;
    last_four_ = last_four_ << 8 | byte;
    follow_words(byte);
    follow_match(int(byte) == guess);
    return byte;
  }

  const uint8_t* bytes() const { return bytes_; }

 private:
  static bool is_lower_case(uint32_t byte) { return byte - 'a' < 26; }

  void follow_words(uint32_t byte) {
    const bool is_letter = is_lower_case(byte | 0x20) || byte > 127;
    word_ = is_letter ? hash(word_, byte | 0x20) : 0;
    if (!is_letter && byte != ' ') signs_ = signs_ << 8 | byte;
  }

  void follow_match(bool was_guessed) {
    run_ = was_guessed ? run_ + 1 : 0;
    misses_ = run_ > 8 ? 0 : misses_ + !was_guessed;
    match_ += match_ > 0;
    const uint32_t candidate = places_.swap(hash(last_four_, four_before_ & 0xff), size_);
    const uint32_t length = run_ < 12 && candidate != match_ ? shared_length(bytes_, candidate, size_) : 0;
    if (length > run_ && length > 3) {
      match_ = candidate;
      run_ = length;
      misses_ = 0;
    }
  }

  uint32_t size_, last_four_, four_before_, word_, match_, run_, misses_;
  /// The last four bytes that were neither letters nor spaces.
  uint32_t signs_;
  LastPlaces places_;
  uint8_t bytes_[capacity];
};

}  // namespace packing
