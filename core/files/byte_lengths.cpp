#include "files/byte_lengths.hpp"

namespace codetree {

ByteCounts byte_code_lengths(const ByteCounts& counts) {
  std::uint32_t symbols[256];  // count, then value in the low byte
  int count = 0;
  for (std::uint32_t value = 0; value < 256; ++value) {
    if (counts[value] != 0) symbols[count++] = counts[value] << 8 | value;
  }
  std::make_heap(symbols, symbols + count);
  std::sort_heap(symbols, symbols + count);

  // For each level, how many of its first n items are symbols.
  std::uint16_t symbols_among[longest_byte_code][513];
  std::uint32_t weights[2][512];
  int packages = 0;
  for (int level = longest_byte_code - 1; level >= 0; --level) {
    const std::uint32_t* below = weights[level % 2];
    std::uint32_t* items = weights[1 - level % 2];
    symbols_among[level][0] = 0;
    for (int symbol = 0, package = 0; symbol + package < count + packages;) {
      const std::uint32_t pair = package < packages ? below[2 * package] + below[2 * package + 1] : ~0U;
      const bool takes_symbol = symbol < count && symbols[symbol] >> 8 <= pair;
      items[symbol + package] = takes_symbol ? symbols[symbol] >> 8 : pair;
      ++(takes_symbol ? symbol : package);
      symbols_among[level][symbol + package] = static_cast<std::uint16_t>(symbol);
    }
    packages = (count + packages) / 2;
  }

  ByteCounts lengths{};
  // As in package_merge(), 2 (K - 1) items at depth 1; a lone value takes its one item.
  for (int level = 0, taken = std::max(count, 2 * count - 2); level < longest_byte_code; ++level) {
    const int reaching = symbols_among[level][taken];
    for (int symbol = 0; symbol < reaching; ++symbol) ++lengths[symbols[symbol] & 0xFF];
    taken = 2 * (taken - reaching);
  }
  return lengths;
}

}  // namespace codetree
