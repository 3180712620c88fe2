// Range ANS (Duda, 2013) with the arithmetic coder's table. Decoding needs no division, and eight states take
// the bytes in turn, so that the processor works on several at once. ANS is a stack: the encoder goes from
// the last byte to the first, and the decoder reads the payload from its end.
#include <vector>

#include "files/byte_coder.hpp"

namespace codetree {
namespace {

constexpr std::size_t lanes = 8;
constexpr std::uint64_t least_state = std::uint64_t{1} << 32;

using States = std::array<std::uint64_t, lanes>;

std::size_t encode_ans(ByteView input, std::uint8_t* const output) {
  const ByteCounts frequencies = scale_counts(count_bytes(input), input.size());
  const ByteCounts starts = starts_of(frequencies);
  std::uint8_t* next = write_frequencies(frequencies, output);
  States states;
  states.fill(least_state);
  for_each_run(input.size(), [&](std::size_t start, std::size_t end) {
    for (std::size_t at = input.size() - start; at-- > input.size() - end;) {
      const std::uint8_t value = input[at];
      const std::uint64_t frequency = frequencies[value];
      std::uint64_t state = states[at % lanes];
      // The word is always written, and kept only if the state would overflow: a branch would be a guess.
      const std::size_t is_full = state >> (64 - frequency_bits) >= frequency ? 1 : 0;
      store(next, static_cast<std::uint32_t>(state));
      next += 4 * is_full;
      state >>= 32 * is_full;
      states[at % lanes] = (state / frequency << frequency_bits) + state % frequency + starts[value];
    }
    return static_cast<std::size_t>(next - output) < input.size();
  });
  store(next, states);
  return next + sizeof states - output;
}

void decode_ans(ByteView payload, ByteSpan output) {
  const ByteCounts frequencies = read_frequencies(payload);
  const ByteCounts starts = starts_of(frequencies);
  const std::vector<std::uint8_t> value_of_share = values_of_shares(frequencies);
  if (payload.size() < sizeof(States)) fail_damaged();
  const std::uint8_t* top = payload.data() + payload.size() - sizeof(States);
  auto states = load<States>(top);

  const auto decode_byte = [&](std::uint64_t& state) {
    const auto share = static_cast<std::uint16_t>(state);
    const std::uint8_t value = value_of_share[share];
    state = (state >> frequency_bits) * frequencies[value] + (share - starts[value]);
    const std::uint64_t refilled = state << 32 | load<std::uint32_t>(top - 4);
    const bool is_low = state < least_state;
    state = is_low ? refilled : state;
    top -= is_low ? 4 : 0;
    return value;
  };
  // One check serves a round: it reads at most 32 bytes too far down, and the table there is longer.
  static_assert(4 * lanes <= 32 && run_size % lanes == 0);
  for_each_run(output.size(), [&](std::size_t at, std::size_t end) {
    for (; at + lanes <= end && top >= payload.data(); at += lanes) {
#pragma GCC unroll 8
      for (std::size_t lane = 0; lane < lanes; ++lane) output[at + lane] = decode_byte(states[lane]);
    }
    for (; at < end && top >= payload.data(); ++at) output[at] = decode_byte(states[at % lanes]);
    return top >= payload.data();
  });
  if (top != payload.data()) fail_damaged();
  for (const std::uint64_t state : states) {
    if (state != least_state) fail_damaged();
  }
}

}  // namespace

const ByteCoder ans_coder{encode_ans, decode_ans};

}  // namespace codetree
