// What the models of text and of code share. A model tells the mixer what it knows of the next byte, and is
// handed that byte in return. So the same model runs in the build, which packs, and in the page, which
// unpacks. This folder is freestanding: it has no library and no constructors, and all its state starts at
// zero.
#pragma once

#include <stdint.h>
#include <wasm_simd128.h>

namespace packing {

/// The most bytes in a stream. scripts/pack.js holds to it.
constexpr uint32_t capacity = 1 << 22;

/// The bytes of a family share what is learnt of how far to trust each context and each guess.
enum class Family { Other, Text, Opcode, Local, Constant, Callee, Count };

/// The first number of each group of code trees. A byte costs one decision for each level of its tree.
namespace trees {
constexpr uint32_t levels = 0, number = 1, constant = 2, callee = 8, text = 16, opcode = 64, operand = 320;
constexpr uint32_t count = operand + 512;
}  // namespace trees

constexpr int no_guess = -1;
/// A guess trusted this much or more is first tried whole, in one decision. Trust is below 256.
constexpr uint32_t sure = 128;

/// Hashes of what precedes a byte. The mixer takes six, then one for a context that is often seen.
using Contexts = uint32_t __attribute__((vector_size(16)));

inline uint32_t hash(uint32_t sum, uint32_t value) { return (sum ^ (sum >> 15)) * 0x2c1b3c6d + value; }
template <class... More>
uint32_t hash(uint32_t sum, uint32_t second, uint32_t third, More... more) {
  return hash(hash(sum, second), third, more...);
}
inline uint32_t least(uint32_t a, uint32_t b) { return a < b ? a : b; }

/// Remembers, for each hash, the last place where it was seen.
class LastPlaces {
 public:
  uint32_t swap(uint32_t sum, uint32_t place) {
    uint32_t& slot = places_[sum * 0x9e3779b1 >> 15];
    const uint32_t last = slot;
    slot = place;
    return last;
  }

 private:
  uint32_t places_[1 << 17];
};

/// How many items, up to 32, are the same before both places.
template <class Item>
uint32_t shared_length(const Item* items, uint32_t earlier, uint32_t later) {
  uint32_t length = 0;
  while (length < least(32, earlier) && items[earlier - 1 - length] == items[later - 1 - length]) length++;
  return length;
}

}  // namespace packing
