// An owned run of bytes that, unlike a vector, is not filled with zeros first.
#pragma once

#include <cstdint>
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

}  // namespace codetree
