// The fast twins of sequences/lz78.hpp and lzw.hpp, which explain the algorithms.
//
// LZ78 and LZW on bytes, with indices of growing width, most significant bit first. The dictionary starts
// again when it has 2^16 entries, which bounds memory and lets it follow a file whose content changes.
#include <vector>

#include "base/bits.hpp"
#include "files/byte_coder.hpp"

namespace codetree {
namespace {

constexpr std::uint32_t most_entries = 1 << 16;

int width_for(std::uint32_t largest) { return static_cast<int>(std::bit_width(largest)); }

// From an entry and a byte to the longer entry, which is never 0. Slots hold only the entry, to stay in
// cache.
class BytePhrases {
 public:
  // If there is no such entry yet, it becomes `fresh`, and 0 is returned.
  std::uint32_t find_or_add(std::uint32_t entry, std::uint8_t byte, std::uint32_t fresh) {
    const std::uint32_t key = entry << 8 | byte;
    for (std::uint32_t at = key * 0x9E3779B1U >> (32 - slot_bits);; at = (at + 1) % (1 << slot_bits)) {
      const std::uint32_t found = slots_[at];
      if (found != 0 && keys_[found] != key) continue;
      if (found != 0) return found;
      slots_[at] = static_cast<std::uint16_t>(fresh);
      keys_[fresh] = key;
      return 0;
    }
  }

  void clear() { std::fill(slots_.begin(), slots_.end(), 0); }

 private:
  static constexpr int slot_bits = 18;
  std::vector<std::uint16_t> slots_ = std::vector<std::uint16_t>(1 << slot_bits);
  std::vector<std::uint32_t> keys_ = std::vector<std::uint32_t>(most_entries + 1);
};

// An entry is remembered by where it was written, so decoding is copying.
struct Written {
  std::uint32_t start = 0;
  std::uint32_t length = 0;
};

void copy_written(ByteSpan output, std::size_t to, Written from) {
  if (from.length > output.size() - to) fail_damaged();
  std::uint8_t* const bytes = output.data();
  // Most phrases are short, and one word copies them; what it writes in excess is written over later.
  if (from.length <= 8 && from.start + from.length <= to && to + 8 <= output.size()) {
    store(bytes + to, load<std::uint64_t>(bytes + from.start));
  } else {
    for (std::size_t offset = 0; offset < from.length; ++offset)
      bytes[to + offset] = bytes[from.start + offset];
  }
}

std::size_t encode_lz78_bytes(ByteView input, std::uint8_t* output) {
  BitWriter bits(output);
  BytePhrases phrases;
  std::uint32_t entries = 1;
  std::uint32_t phrase = 0;
  for_each_run(input.size(), [&](std::size_t start, std::size_t end) {
    for (const std::uint8_t byte : input.subspan(start, end - start)) {
      const std::uint32_t longer = phrases.find_or_add(phrase, byte, entries);
      if (longer == 0) {
        bits.put(phrase << 8 | byte, width_for(entries - 1) + 8);
        if (++entries > most_entries) phrases.clear(), entries = 1;
      }
      phrase = longer;
    }
    return bits.byte_count() < input.size();
  });
  if (phrase != 0) bits.put(phrase, width_for(entries - 1));
  return bits.byte_count();
}

void decode_lz78_bytes(ByteView payload, ByteSpan output) {
  BitReader bits(payload);
  std::vector<Written> phrases(most_entries + 1);
  std::uint32_t entries = 1;
  std::uint32_t done = 0;
  for_each_run(output.size(), [&](std::size_t, std::size_t end) {
    while (done < end) {
      const std::uint32_t index = bits.take(width_for(entries - 1));
      if (index >= entries) fail_damaged();
      const Written prefix = phrases[index];
      copy_written(output, done, prefix);
      phrases[entries] = {done, prefix.length + 1};
      done += prefix.length;
      if (done < output.size()) output[done++] = static_cast<std::uint8_t>(bits.take(8));
      if (++entries > most_entries) entries = 1;
    }
    return !bits.overran();
  });
  if (!bits.finished()) fail_damaged();
}

std::size_t encode_lzw_bytes(ByteView input, std::uint8_t* output) {
  BitWriter bits(output);
  BytePhrases phrases;
  std::uint32_t entries = 256;
  std::uint32_t phrase = input[0];
  for_each_run(input.size() - 1, [&](std::size_t start, std::size_t end) {
    for (const std::uint8_t byte : input.subspan(start + 1, end - start)) {
      const std::uint32_t longer = phrases.find_or_add(phrase, byte, entries);
      if (longer == 0) {
        bits.put(phrase, width_for(entries - 1));
        if (++entries > most_entries) phrases.clear(), entries = 256;
      }
      phrase = longer == 0 ? byte : longer;
    }
    return bits.byte_count() < input.size();
  });
  bits.put(phrase, width_for(entries - 1));
  return bits.byte_count();
}

void decode_lzw_bytes(ByteView payload, ByteSpan output) {
  BitReader bits(payload);
  std::vector<Written> phrases(most_entries + 1);
  std::uint32_t entries = 256;
  std::uint32_t done = 0;
  for_each_run(output.size(), [&](std::size_t, std::size_t end) {
    while (done < end) {
      const std::uint32_t index = bits.take(width_for(entries - 1));
      if (index >= entries) fail_damaged();
      const std::uint32_t length = index < 256 ? 1 : phrases[index].length;
      if (index < 256) {
        output[done] = static_cast<std::uint8_t>(index);
      } else {
        copy_written(output, done, phrases[index]);
      }
      // The new entry's last byte is whatever is written next.
      phrases[entries] = {done, length + 1};
      done += length;
      if (++entries > most_entries) entries = 256;
    }
    return !bits.overran();
  });
  if (!bits.finished()) fail_damaged();
}

}  // namespace

const ByteCoder lz78_coder{encode_lz78_bytes, decode_lz78_bytes};
const ByteCoder lzw_coder{encode_lzw_bytes, decode_lzw_bytes};

}  // namespace codetree
