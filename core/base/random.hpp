// Seeded random numbers: SplitMix64, with sampling defined here because the standard library's differs
// between releases. Students' variants depend on every output of this class: it must never change.
#pragma once

#include <cstdint>
#include <string_view>
#include <utility>

namespace codetree {

class Random {
 public:
  explicit Random(std::uint64_t seed) : state_(seed) {}
  // Seeds with the text's 64-bit FNV-1a hash.
  explicit Random(std::string_view seed) : state_(0xCBF29CE484222325) {
    for (const char byte : seed) state_ = (state_ ^ static_cast<unsigned char>(byte)) * 0x100000001B3;
  }

  std::uint64_t next() {
    std::uint64_t mixed = state_ += 0x9E3779B97F4A7C15;
    mixed = (mixed ^ mixed >> 30) * 0xBF58476D1CE4E5B9;
    mixed = (mixed ^ mixed >> 27) * 0x94D049BB133111EB;
    return mixed ^ mixed >> 31;
  }

  // In [0, bound). The bias, under bound / 2^64, is too small to matter.
  std::size_t below(std::size_t bound) { return static_cast<std::size_t>(next() % bound); }
  // In [low, high].
  int between(int low, int high) { return low + static_cast<int>(below(high - low + 1)); }

  // Equal until one of them draws.
  friend bool operator==(const Random&, const Random&) = default;

  template <typename Items>
  void shuffle(Items& items) {
    for (std::size_t count = items.size(); count > 1; --count)
      std::swap(items[count - 1], items[below(count)]);
  }

 private:
  std::uint64_t state_;
};

}  // namespace codetree
