#include "files/byte_coder.hpp"

#include <numeric>

#include "base/message.hpp"

namespace codetree {

void fail_damaged() { fail("damaged-file"_code); }

ByteView take_bytes(ByteView& payload, std::size_t size) {
  if (size > payload.size()) fail_damaged();
  const ByteView taken = payload.first(size);
  payload = payload.subspan(size);
  return taken;
}

ByteCounts count_bytes(ByteView bytes) {
  // Four tables, so that a run of one value does not wait on its own last count.
  ByteCounts tables[4] = {};
  std::size_t at = 0;
  for (; at + 8 <= bytes.size(); at += 8) {
    const auto word = load<std::uint64_t>(bytes.data() + at);
#pragma GCC unroll 8
    for (int byte = 0; byte < 8; ++byte) ++tables[byte % 4][word >> 8 * byte & 0xFF];
  }
  for (; at < bytes.size(); ++at) ++tables[0][bytes[at]];
  for (int value = 0; value < 256; ++value)
    tables[0][value] += tables[1][value] + tables[2][value] + tables[3][value];
  return tables[0];
}

ByteCounts starts_of(const ByteCounts& counts) {
  ByteCounts starts{};
  for (int value = 1; value < 256; ++value) starts[value] = starts[value - 1] + counts[value - 1];
  return starts;
}

std::uint8_t* write_presence(const ByteCounts& counts, std::uint8_t* output) {
  std::memset(output, 0, 32);
  for (int value = 0; value < 256; ++value) output[value / 8] |= (counts[value] != 0 ? 1 : 0) << value % 8;
  return output + 32;
}

ByteCounts read_presence(ByteView& payload) {
  const ByteView bits = take_bytes(payload, 32);
  ByteCounts present;
  for (int value = 0; value < 256; ++value) present[value] = bits[value / 8] >> value % 8 & 1;
  return present;
}

ByteCounts scale_counts(const ByteCounts& counts, std::size_t total) {
  ByteCounts scaled{};
  int missing = 1 << frequency_bits;
  for (int value = 0; value < 256; ++value) {
    if (counts[value] == 0) continue;
    scaled[value] =
        std::max<std::uint32_t>(1, ((std::uint64_t{counts[value]} << frequency_bits) + total / 2) / total);
    missing -= static_cast<int>(scaled[value]);
  }
  // Rounding is settled on the commonest values, where it costs least.
  for (const int step = missing > 0 ? 1 : -1; missing != 0; missing -= step)
    *std::max_element(scaled.begin(), scaled.end()) += step;
  return scaled;
}

std::uint8_t* write_frequencies(const ByteCounts& frequencies, std::uint8_t* output) {
  output = write_presence(frequencies, output);
  for (const std::uint32_t frequency : frequencies) {
    if (frequency == 0) continue;
    // Less 1, so that the 2^16 of a lone value fits.
    store(output, static_cast<std::uint16_t>(frequency - 1));
    output += 2;
  }
  return output;
}

ByteCounts read_frequencies(ByteView& payload) {
  ByteCounts frequencies = read_presence(payload);
  for (std::uint32_t& frequency : frequencies) {
    if (frequency != 0) frequency = load<std::uint16_t>(take_bytes(payload, 2).data()) + 1;
  }
  if (std::accumulate(frequencies.begin(), frequencies.end(), 0U) != 1U << frequency_bits) fail_damaged();
  return frequencies;
}

std::vector<std::uint8_t> values_of_shares(const ByteCounts& frequencies) {
  std::vector<std::uint8_t> values(1 << frequency_bits);
  auto next = values.begin();
  for (int value = 0; value < 256; ++value) next = std::fill_n(next, frequencies[value], value);
  return values;
}

}  // namespace codetree
