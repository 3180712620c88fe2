#include "files/block_sorting.hpp"

#include <numeric>

#include "files/suffix_array.hpp"

namespace codetree {
namespace {

using Recency = std::array<std::uint8_t, 256>;

Recency first_recency() {
  Recency recent;
  std::iota(recent.begin(), recent.end(), 0);
  return recent;
}

}  // namespace

std::uint32_t sort_block(ByteView block, std::uint8_t* column) {
  // Row 0 starts with the mark, and the others are in the order of the block's suffixes.
  const std::uint8_t* const top = column;
  *column++ = block.back();
  std::uint32_t mark_row = 0;
  for (const std::uint32_t start : suffix_array({block.begin(), block.end()}, 256)) {
    if (start == 0) {
      mark_row = column - top;
    } else {
      *column++ = block[start - 1];
    }
  }
  return mark_row;
}

void unsort_block(ByteSpan column, std::uint32_t mark_row) {
  if (mark_row > column.size()) fail_damaged();
  // Equal bytes keep their order from the last column to the first. Each row gets its first byte and, above
  // it, the row of the rotation that starts one byte later.
  static_assert(sorted_block_size < 1 << 24);
  ByteCounts next_rows = starts_of(count_bytes(column));
  std::vector<std::uint32_t> rows(column.size() + 1);
  for (std::uint32_t at = 0; at < column.size(); ++at)
    rows[++next_rows[column[at]]] = (at < mark_row ? at : at + 1) << 8 | column[at];
  std::uint32_t row = mark_row;
  for (std::uint8_t& byte : column) {
    if (row == 0) fail_damaged();
    byte = static_cast<std::uint8_t>(rows[row]);
    row = rows[row] >> 8;
  }
}

void move_to_front(ByteSpan bytes) {
  Recency recent = first_recency();
  for (std::uint8_t& byte : bytes) {
    const std::uint8_t value = byte;
    std::size_t rank = 0;
    for (std::uint8_t moved = recent[0]; moved != value;) std::swap(moved, recent[++rank]);
    recent[0] = value;
    byte = rank;
  }
}

void undo_move_to_front(ByteSpan ranks) {
  Recency recent = first_recency();
  for (std::uint8_t& byte : ranks) {
    std::uint8_t moved = recent[0];
    for (std::size_t rank = 0, last = byte; rank < last;) std::swap(moved, recent[++rank]);
    byte = recent[0] = moved;
  }
}

std::vector<std::uint16_t> shorten_zero_runs(ByteView ranks) {
  std::vector<std::uint16_t> symbols(ranks.size());
  std::size_t count = 0;
  for (std::size_t at = 0; at < ranks.size();) {
    std::size_t run = 0;
    for (; at < ranks.size() && ranks[at] == 0; ++at) ++run;
    for (; run > 0; run = (run - 1) / 2) symbols[count++] = (run - 1) % 2;
    if (at < ranks.size()) symbols[count++] = ranks[at++] + 1;
  }
  symbols.erase(symbols.begin() + static_cast<std::ptrdiff_t>(count), symbols.end());
  return symbols;
}

}  // namespace codetree
