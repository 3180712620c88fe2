// Huffman coding in blocks of 32 kB, each with its own canonical code of at most 11 bits. A block is cut into
// four streams, so that the decoder has four table look-ups in flight; five codewords fit one 64-bit load or
// store.
#include <utility>

#include "files/byte_lengths.hpp"

namespace codetree {
namespace {

constexpr int streams = 4;
constexpr std::size_t table_size = 1 << longest_byte_code;
constexpr std::size_t words_per_load = 5;

std::size_t stream_start(std::size_t block_size, int stream) {
  return stream == streams ? block_size : block_size / streams * stream;
}

std::uint32_t reversed_bits(std::uint32_t word, std::uint32_t length) {
  word = (word & 0x5555) << 1 | (word >> 1 & 0x5555);
  word = (word & 0x3333) << 2 | (word >> 2 & 0x3333);
  word = (word & 0x0F0F) << 4 | (word >> 4 & 0x0F0F);
  return ((word & 0xFF) << 8 | word >> 8) >> (16 - length);
}

// Kraft's construction, with each word reversed, since bits are packed from the low end.
ByteCounts canonical_words(const ByteCounts& lengths) {
  std::uint32_t next[17] = {};
  // The first word of a length follows the last of the length before, with a 0 added: first(l) = 2 (first(l -
  // 1) + count(l - 1)). The counts are stored one place up, and turned into those.
  for (const std::uint32_t length : lengths) ++next[length + 1];
  next[1] = 0;
  for (int length = 2; length <= longest_byte_code; ++length)
    next[length] = (next[length] + next[length - 1]) * 2;
  ByteCounts words{};
  for (int value = 0; value < 256; ++value) {
    if (lengths[value] != 0) words[value] = reversed_bits(next[lengths[value]]++, lengths[value]);
  }
  return words;
}

std::uint8_t* write_lengths(const ByteCounts& lengths, std::uint8_t* output) {
  output = write_presence(lengths, output);
  std::size_t nibbles = 0;
  for (const std::uint32_t length : lengths) {
    if (length == 0) continue;
    output[nibbles / 2] = nibbles % 2 == 0 ? length : output[nibbles / 2] | length << 4;
    ++nibbles;
  }
  return output + (nibbles + 1) / 2;
}

ByteCounts read_lengths_of_block(ByteView& payload) {
  ByteCounts lengths = read_presence(payload);
  const auto present = static_cast<std::size_t>(std::count(lengths.begin(), lengths.end(), 1U));
  const ByteView packed = take_bytes(payload, (present + 1) / 2);
  std::size_t nibbles = 0;
  std::size_t room_used = 0;
  for (std::uint32_t& length : lengths) {
    if (length == 0) continue;
    length = packed[nibbles / 2] >> 4 * (nibbles % 2) & 0xF;
    ++nibbles;
    if (length == 0 || length > longest_byte_code) fail_damaged();
    room_used += table_size >> length;
  }
  // Kraft's sum, times 2^11, must be that of a complete code, for every entry of the table to be filled.
  if (room_used != (present == 1 ? table_size / 2 : table_size)) fail_damaged();
  return lengths;
}

std::uint8_t* encode_stream(const std::uint8_t* input, const std::uint8_t* end, const ByteCounts& words,
                            const ByteCounts& lengths, std::uint8_t* output) {
  std::uint64_t bits = 0;
  std::uint64_t count = 0;
  const auto put = [&](std::uint8_t value) {
    bits |= std::uint64_t{words[value]} << count;
    count += lengths[value];
  };
  const auto flush = [&] {
    store(output, bits);
    output += count / 8;
    bits >>= count & ~std::uint64_t{7};
    count %= 8;
  };
  for (; static_cast<std::size_t>(end - input) >= words_per_load; input += words_per_load) {
#pragma GCC unroll 5
    for (std::size_t word = 0; word < words_per_load; ++word) put(input[word]);
    flush();
  }
  while (input < end) put(*input++);
  flush();
  return output + (count > 0 ? 1 : 0);
}

std::size_t encode_huffman(ByteView input, std::uint8_t* const output) {
  std::uint8_t* next = output;
  for_each_run(input.size(), [&](std::size_t start, std::size_t end) {
    const ByteView block = input.subspan(start, end - start);
    const ByteCounts lengths = byte_code_lengths(count_bytes(block));
    const ByteCounts words = canonical_words(lengths);
    std::uint8_t* const sizes = write_lengths(lengths, next);
    next = sizes + 2 * streams;
    for (int stream = 0; stream < streams; ++stream) {
      std::uint8_t* const first = next;
      next = encode_stream(block.data() + stream_start(block.size(), stream),
                           block.data() + stream_start(block.size(), stream + 1), words, lengths, first);
      store(sizes + 2 * stream, static_cast<std::uint16_t>(next - first));
    }
    return static_cast<std::size_t>(next - output) < input.size();
  });
  return next - output;
}

// By the next 11 bits: the codeword's length in the low byte, where a shift can use it as it is, and the
// value above.
using DecodingTable = std::array<std::uint16_t, table_size>;

// Level by level: doubling the table repeats every shorter word, and then the words of the next length are
// added.
void fill_table(const ByteCounts& lengths, DecodingTable& table) {
  const ByteCounts words = canonical_words(lengths);
  std::int16_t first_of_length[longest_byte_code + 1];
  std::int16_t next_of_length[256];
  std::fill(std::begin(first_of_length), std::end(first_of_length), -1);
  for (std::int16_t value = 0; value < 256; ++value)
    next_of_length[value] = std::exchange(first_of_length[lengths[value]], value);
  table[0] = 1;  // the word that a lone value leaves unused
  for (int length = 1; length <= longest_byte_code; ++length) {
    const std::size_t half = std::size_t{1} << (length - 1);
    std::memcpy(&table[half], table.data(), half * sizeof table[0]);
    for (int value = first_of_length[length]; value >= 0; value = next_of_length[value])
      table[words[value]] = static_cast<std::uint16_t>(value << 8 | length);
  }
}

// `bits` must have room to be read as if every word had 11 bits. `positions` count bits from its start.
void decode_streams(const DecodingTable& table, const std::uint8_t* bits, std::uint32_t (&positions)[streams],
                    ByteSpan block) {
  const std::size_t quarter = block.size() / streams;
  const auto window_at = [bits](std::uint32_t position) {
    return load<std::uint64_t>(bits + position / 8) >> position % 8;
  };
  std::size_t done = 0;
  for (; done + words_per_load <= quarter; done += words_per_load) {
#pragma GCC unroll 4
    for (int stream = 0; stream < streams; ++stream) {
      std::uint8_t* const output = block.data() + stream * quarter + done;
      // The marker bit moves down as the words are taken, and so counts their bits for free.
      std::uint64_t window = window_at(positions[stream]) | std::uint64_t{1} << 63;
#pragma GCC unroll 5
      for (std::size_t word = 0; word < words_per_load; ++word) {
        const std::uint64_t entry = table[window % table_size];
        output[word] = static_cast<std::uint8_t>(entry >> 8);
        window >>= entry % 64;
      }
      positions[stream] += std::countl_zero(window);
    }
  }
  for (int stream = 0; stream < streams; ++stream) {
    for (std::size_t at = stream * quarter + done; at < stream_start(block.size(), stream + 1); ++at) {
      const std::uint16_t entry = table[window_at(positions[stream]) % table_size];
      block[at] = entry >> 8;
      positions[stream] += entry & 0xFF;
    }
  }
}

void decode_huffman(ByteView payload, ByteSpan output) {
  // The longest stream, if damage made all its words the longest, and the width of a load.
  constexpr std::size_t furthest_overrun = (run_size / streams + streams) * longest_byte_code / 8 + 16;
  DecodingTable table;
  for_each_run(output.size(), [&](std::size_t start, std::size_t end) {
    fill_table(read_lengths_of_block(payload), table);
    const ByteView sizes = take_bytes(payload, 2 * streams);
    std::uint32_t positions[streams];
    std::uint32_t ends[streams];
    std::uint32_t size = 0;
    for (int stream = 0; stream < streams; ++stream) {
      positions[stream] = 8 * size;
      ends[stream] = size += load<std::uint16_t>(sizes.data() + 2 * stream);
    }
    const std::uint8_t* bits = take_bytes(payload, size).data();

    // The inner loop checks no bounds, so the last blocks are read from a padded copy.
    Bytes padded;
    if (payload.size() < furthest_overrun) {
      padded = Bytes(size + furthest_overrun);
      std::fill(std::copy_n(bits, size, padded.data()), padded.data() + padded.size(), 0);
      bits = padded.data();
    }
    decode_streams(table, bits, positions, output.subspan(start, end - start));
    for (int stream = 0; stream < streams; ++stream) {
      if ((positions[stream] + 7) / 8 != ends[stream]) fail_damaged();
    }
    return true;
  });
  if (!payload.empty()) fail_damaged();
}

}  // namespace

const ByteCoder huffman_coder{encode_huffman, decode_huffman};

}  // namespace codetree
