// Arithmetic coding in fixed precision (Martin's range coder, 1979), with one table of frequencies for the
// file. The range has 64 bits and never fewer than 32, so dividing it in 2^16 shares loses next to nothing.
#include <vector>

#include "files/byte_coder.hpp"

namespace codetree {
namespace {

constexpr std::uint64_t narrowest = std::uint64_t{1} << 32;

std::size_t encode_range(ByteView input, std::uint8_t* const output) {
  const ByteCounts frequencies = scale_counts(count_bytes(input), input.size());
  const ByteCounts starts = starts_of(frequencies);
  std::uint8_t* next = write_frequencies(frequencies, output);
  std::uint64_t low = 0;
  std::uint64_t range = ~std::uint64_t{0};
  // Once the range is below 2^32, only a carry can still change the top 32 bits of `low`: they are written,
  // and the interval is magnified by 2^32.
  const auto shift_out = [&] {
    store(next, __builtin_bswap32(static_cast<std::uint32_t>(low >> 32)));
    next += 4;
    low <<= 32;
    range <<= 32;
  };
  for_each_run(input.size(), [&](std::size_t start, std::size_t end) {
    for (const std::uint8_t value : input.subspan(start, end - start)) {
      const std::uint64_t share = range >> frequency_bits;
      // The carry stops before the first byte, since the interval never leaves [0, 1).
      if (__builtin_add_overflow(low, share * starts[value], &low)) {
        for (std::uint8_t* digit = next - 1; ++*digit == 0;) --digit;
      }
      range = share * frequencies[value];
      if (range < narrowest) shift_out();
    }
    return static_cast<std::size_t>(next - output) < input.size();
  });
  shift_out();
  shift_out();
  return next - output;
}

void decode_range(ByteView payload, ByteSpan output) {
  const ByteCounts frequencies = read_frequencies(payload);
  const ByteCounts starts = starts_of(frequencies);
  const std::vector<std::uint8_t> value_of_share = values_of_shares(frequencies);

  std::size_t at = 0;
  const auto next_word = [&]() -> std::uint64_t {
    if ((at += 4) > payload.size()) fail_damaged();
    return __builtin_bswap32(load<std::uint32_t>(payload.data() + at - 4));
  };
  std::uint64_t offset = next_word() << 32;  // of the coded value, from the interval's low end
  offset |= next_word();
  std::uint64_t range = ~std::uint64_t{0};
  for_each_run(output.size(), [&](std::size_t start, std::size_t end) {
    for (std::uint8_t& byte : output.subspan(start, end - start)) {
      const std::uint64_t share = range >> frequency_bits;
      const std::uint8_t value = value_of_share[static_cast<std::uint16_t>(offset / share)];
      byte = value;
      offset -= share * starts[value];
      range = share * frequencies[value];
      if (range >= narrowest) continue;
      offset = offset << 32 | next_word();
      range <<= 32;
    }
    return true;
  });
  if (at != payload.size()) fail_damaged();
}

}  // namespace

const ByteCoder range_coder{encode_range, decode_range};

}  // namespace codetree
