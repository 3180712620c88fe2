// What the fast coders of whole files share. Their formats are in docs/formats.md and must never change.
#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cstring>
#include <vector>

#include "base/bytes.hpp"
#include "base/progress.hpp"

namespace codetree {

using ByteSpan = std::span<std::uint8_t>;

// An encoder may write this far past the input's size before it notices that it is not compressing.
inline constexpr std::size_t encoder_slack = 1 << 17;

// Encoders take a non-empty input, and room for its size plus the slack. They return the size written; once
// that reaches the input's size they may stop early, and what they wrote is of no use. Decoders fill `output`
// exactly, or throw "damaged-file". They are safe on any payload.
struct ByteCoder {
  std::size_t (*encode)(ByteView input, std::uint8_t* output);
  void (*decode)(ByteView payload, ByteSpan output);
};

extern const ByteCoder huffman_coder, tunstall_coder, lz78_coder, lzw_coder, range_coder, ans_coder,
    bwt_coder, context_coder;

[[noreturn]] void fail_damaged();

// Takes `size` bytes off the front of a payload.
ByteView take_bytes(ByteView& payload, std::size_t size);

// Calls work(start, end) on runs of bytes short enough for the slack, reporting progress, until it returns
// false.
inline constexpr std::size_t run_size = 1 << 15;
template <typename Work>
void for_each_run(std::size_t size, Work work) {
  for (std::size_t start = 0; start < size && work(start, std::min(start + run_size, size));
       start += run_size) {
    if (start % (64 * run_size) == 0) report_progress(start, size);
  }
}

using ByteCounts = std::array<std::uint32_t, 256>;

ByteCounts count_bytes(ByteView bytes);
// For each value, the sum of the counts before it.
ByteCounts starts_of(const ByteCounts& counts);

// 32 bytes, with a bit for each value whose count is not 0.
std::uint8_t* write_presence(const ByteCounts& counts, std::uint8_t* output);
// Gives 1 for each value that is present.
ByteCounts read_presence(ByteView& payload);

inline constexpr int frequency_bits = 16;

// Counts scaled to sum to 2^16, none that was positive becoming 0.
ByteCounts scale_counts(const ByteCounts& counts, std::size_t total);
std::uint8_t* write_frequencies(const ByteCounts& frequencies, std::uint8_t* output);
ByteCounts read_frequencies(ByteView& payload);
// The value that owns each of the 2^16 shares.
std::vector<std::uint8_t> values_of_shares(const ByteCounts& frequencies);

}  // namespace codetree
