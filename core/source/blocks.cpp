#include "source/blocks.hpp"

#include <algorithm>
#include <cmath>

#include "base/limits.hpp"
#include "base/text_buffer.hpp"
#include "base/unicode.hpp"

namespace codetree {

std::size_t count_blocks(std::size_t letters, int length) {
  const double count = std::round(std::pow(static_cast<double>(letters), length));
  limits::blocks.check(count);
  limits::block_length.check(length);
  return static_cast<std::size_t>(count);
}

Source block_source(const Source& source, int length) {
  if (length == 1) return source;
  const auto count = static_cast<double>(count_blocks(source.size(), length));
  limits::source_digits.check(count * length * log2_ratio(source.total) / std::log2(10));
  std::size_t longest = 0;
  bool has_words = false;
  for (const std::string& symbol : source.symbols) {
    longest = std::max(longest, symbol.size());
    has_words = has_words || count_code_points(symbol) > 1;
  }
  limits::file_bytes.check(count * length * static_cast<double>(longest));

  // Without a space, the blocks a·ab and aa·b would look the same.
  const std::string separator = has_words ? " " : "";
  Source blocks = source;
  TextBuffer name;
  for (int extension = 1; extension < length; ++extension) {
    Source longer{.total = blocks.total * source.total, .notes = source.notes};
    longer.symbols.reserve(blocks.size() * source.size());
    longer.weights.reserve(blocks.size() * source.size());
    for (std::size_t block = 0; block < blocks.size(); ++block) {
      name.truncate(0);
      (name += blocks.symbols[block]) += separator;
      for (std::size_t letter = 0, start = name.size(); letter < source.size(); ++letter) {
        name.truncate(start);
        longer.symbols.emplace_back((name += source.symbols[letter]).view());
        longer.weights.push_back(blocks.weights[block] * source.weights[letter]);
      }
    }
    blocks = std::move(longer);
  }
  return blocks;
}

}  // namespace codetree
