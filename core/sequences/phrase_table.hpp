// The trie of LZ78 and LZW: from a phrase and a letter to the longer phrase, by open addressing.
#pragma once

#include <cstdint>
#include <vector>

namespace codetree {

class PhraseTable {
 public:
  static constexpr int absent = -1;

  // The phrase that extends `phrase` by `letter`. If there is none yet, it becomes `fresh`, and `absent` is
  // returned.
  int find_or_add(int phrase, int letter, int fresh) {
    Slot& slot = slot_for(phrase, letter);
    if (slot.longer != absent) return slot.longer;
    slot = {phrase, letter, fresh};
    if (++count_ > slots_.size() / 2) grow();
    return absent;
  }

 private:
  struct Slot {
    int phrase = 0;
    int letter = 0;
    int longer = absent;
  };

  Slot& slot_for(int phrase, int letter) {
    // A letter fits 21 bits. Multiplying by 2^64 over the golden ratio spreads near keys apart.
    const std::uint64_t key = static_cast<std::uint64_t>(phrase) << 21 ^ static_cast<std::uint64_t>(letter);
    for (auto at = static_cast<std::size_t>(key * 0x9E3779B97F4A7C15 >> 36);; ++at) {
      Slot& slot = slots_[at & (slots_.size() - 1)];
      if (slot.longer == absent || (slot.phrase == phrase && slot.letter == letter)) return slot;
    }
  }

  void grow() {
    std::vector<Slot> old(slots_.size() * 2);
    old.swap(slots_);
    for (const Slot& slot : old) {
      if (slot.longer != absent) slot_for(slot.phrase, slot.letter) = slot;
    }
  }

  std::vector<Slot> slots_ = std::vector<Slot>(64);
  std::size_t count_ = 0;
};

}  // namespace codetree
