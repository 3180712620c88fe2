// An owned run of bytes that, unlike a vector, is not filled with zeros first.
#pragma once

#include <bit>
#include <cstdint>
#include <cstring>
#include <memory>
#include <span>

namespace codetree {

using ByteView = std::span<const std::uint8_t>;

class Bytes {
 public:
  Bytes() = default;
  explicit Bytes(std::size_t size) : data_(new std::uint8_t[size]), size_(size) {}

  std::uint8_t* data() { return data_.get(); }
  std::size_t size() const { return size_; }
  ByteView view() const { return {data_.get(), size_}; }
  // Keeps the first `size` bytes, without giving memory back.
  void truncate(std::size_t size) { size_ = size; }

 private:
  std::unique_ptr<std::uint8_t[]> data_;
  std::size_t size_ = 0;
};

// Words at any address, the low byte first.
static_assert(std::endian::native == std::endian::little);

template <typename Word>
Word load(const std::uint8_t* bytes) {
  Word word;
  std::memcpy(&word, bytes, sizeof word);
  return word;
}

template <typename Word>
void store(std::uint8_t* bytes, Word word) {
  std::memcpy(bytes, &word, sizeof word);
}

}  // namespace codetree
