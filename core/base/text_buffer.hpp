// Builds long texts. Appending to a std::string is a chain of calls in Emscripten's prebuilt library, which
// made it the top of every profile.
#pragma once

#include <algorithm>
#include <cstring>
#include <string>
#include <string_view>

namespace codetree {

class TextBuffer {
 public:
  [[gnu::always_inline]] TextBuffer& operator+=(char character) {
    if (size_ == room_) grow(1);
    data_[size_++] = character;
    return *this;
  }

  [[gnu::always_inline]] TextBuffer& operator+=(std::string_view text) {
    if (text.size() > room_ - size_) grow(text.size());
    if (text.size() == 4) {
      std::memcpy(data_ + size_, text.data(), 4);  // a quoted letter and its comma, without a call
    } else if (!text.empty()) {
      std::memcpy(data_ + size_, text.data(), text.size());
    }
    size_ += text.size();
    return *this;
  }

  TextBuffer& add_number(std::uint64_t number) {
    char digits[20];
    std::size_t first = sizeof digits;
    do {
      digits[--first] = static_cast<char>('0' + number % 10);
    } while ((number /= 10) != 0);
    return *this += std::string_view(digits + first, sizeof digits - first);
  }

  TextBuffer() = default;
  TextBuffer(const TextBuffer&) = delete;
  TextBuffer& operator=(const TextBuffer&) = delete;

  std::size_t size() const { return size_; }
  std::string_view view() const { return {data_, size_}; }
  void truncate(std::size_t size) { size_ = size; }

  // Ends the buffer's use.
  std::string take() {
    text_.resize(size_);
    return std::move(text_);
  }

 private:
  [[gnu::noinline]] void grow(std::size_t more) {
    room_ = std::max(size_ + more, room_ + room_ / 2) + 32;
    text_.resize(room_);
    data_ = text_.data();
  }

  std::string text_;
  char* data_ = nullptr;
  std::size_t size_ = 0;
  std::size_t room_ = 0;
};

}  // namespace codetree
