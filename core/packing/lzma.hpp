// A decoder of raw LZMA with lc = 3, lp = 0 and pb = 0, which browsers lack.
#pragma once

#include <cstdint>

namespace packing {

class LzmaDecoder {
 public:
  void start(const uint8_t* input, uint8_t* output) {
    for (uint16_t& chance : chances_) chance = 1024;
    for (uint32_t& distance : distances_) distance = 1;
    for (uint32_t place = 0; place < 5; place++) code_ = code_ << 8 | input[place];
    input_ = input + 5;
    output_ = output;
    range_ = UINT32_MAX;
  }

  /// Stops after the token that reaches `goal`, and returns how many bytes are done.
  uint32_t advance(uint32_t goal) {
    while (at_ < goal) token();
    return at_;
  }

 private:
  // Where each group of adaptive probabilities starts.
  static constexpr uint32_t is_match = 0, is_repeat = 12, is_not_last = 24, is_not_second = 36,
                            is_not_third = 48, is_long = 60, slots = 72, short_distances = slots + 4 * 64,
                            alignments = short_distances + 128, match_lengths = alignments + 16,
                            repeat_lengths = match_lengths + 274, literals = repeat_lengths + 274;

  void narrow(uint32_t range, uint32_t code) {
    const bool needs_byte = range < 1U << 24;
    range_ = needs_byte ? range << 8 : range;
    code_ = needs_byte ? code << 8 | *input_++ : code;
  }

  /// Small and called for every bit, so an engine optimises it early and cheaply.
  [[gnu::noinline]] uint32_t bit(uint32_t context) {
    const uint32_t chance = chances_[context], bound = (range_ >> 11) * chance;
    const bool is_one = code_ >= bound;
    chances_[context] = is_one ? chance - (chance >> 5) : chance + ((2048 - chance) >> 5);
    narrow(is_one ? range_ - bound : bound, is_one ? code_ - bound : code_);
    return is_one ? 1 : 0;
  }

  uint32_t even_bits(uint32_t count) {
    uint32_t value = 0;
    for (; count > 0; count--) {
      const uint32_t half = range_ >> 1;
      value = 2 * value + (code_ >= half ? 1 : 0);
      narrow(half, code_ >= half ? code_ - half : code_);
    }
    return value;
  }

  /// Each bit has those before it as its context.
  [[gnu::noinline]] uint32_t tree(uint32_t contexts, uint32_t depth) {
    uint32_t node = 1;
    while (node >> depth == 0) node = 2 * node + bit(contexts + node);
    return node - (1U << depth);
  }

  uint32_t reversed_tree(uint32_t contexts, uint32_t depth) {
    const uint32_t forward = tree(contexts, depth);
    uint32_t value = 0;
    for (uint32_t place = 0; place < depth; place++) value = 2 * value + (forward >> place & 1);
    return value;
  }

  uint32_t length(uint32_t contexts) {
    if (bit(contexts) == 0) return 2 + tree(contexts + 2, 3);
    return bit(contexts + 1) != 0 ? 18 + tree(contexts + 18, 8) : 10 + tree(contexts + 10, 3);
  }

  uint32_t distance(uint32_t count) {
    const uint32_t slot = tree(slots + 64 * (count < 5 ? count - 2 : 3), 6);
    if (slot < 4) return 1 + slot;
    const uint32_t width = (slot >> 1) - 1, base = (2 | (slot & 1)) << width;
    if (slot < 14) return 1 + base + reversed_tree(short_distances + base - slot, width);
    const uint32_t middle = even_bits(width - 4);
    return 1 + base + 16 * middle + reversed_tree(alignments, 4);
  }

  void put_first(uint32_t latest, uint32_t rank) {
    for (; rank > 0; rank--) distances_[rank] = distances_[rank - 1];
    distances_[0] = latest;
  }

  /// Returns its length. Its distance becomes the first of the four.
  [[gnu::noinline]] uint32_t match() {
    const bool was_literal = history_ < 7;
    if (bit(is_repeat + history_) == 0) {
      const uint32_t count = length(match_lengths);
      put_first(distance(count), 3);
      history_ = was_literal ? 7 : 10;
      return count;
    }
    if (bit(is_not_last + history_) != 0) {
      const uint32_t rank = bit(is_not_second + history_) != 0 ? 2 + bit(is_not_third + history_) : 1;
      put_first(distances_[rank], rank);
    } else if (bit(is_long + history_) == 0) {
      history_ = was_literal ? 9 : 11;
      return 1;
    }
    history_ = was_literal ? 8 : 11;
    return length(repeat_lengths);
  }

  /// After a match, the byte that would have gone on with it is the context, for as long as they agree.
  uint8_t literal() {
    const uint32_t contexts = literals + (at_ == 0 ? 0 : 768 * (output_[at_ - 1] >> 5));
    bool agrees = history_ >= 7;
    uint32_t node = 1;
    for (uint32_t expected = agrees ? output_[at_ - distances_[0]] : 0; node < 256; expected <<= 1) {
      const uint32_t guess = expected >> 7 & 1;
      const uint32_t next = bit(contexts + node + (agrees ? 256 + 256 * guess : 0));
      agrees = agrees && next == guess;
      node = 2 * node + next;
    }
    history_ = history_ < 4 ? 0 : history_ - (history_ < 10 ? 3 : 6);
    return node - 256;
  }

  /// A call for each lets an engine switch to its optimised code midway.
  [[gnu::noinline]] void token() {
    if (bit(is_match + history_) == 0) {
      output_[at_] = literal();
      at_++;
      return;
    }
    const uint32_t count = match(), back = distances_[0];
    uint8_t* const first = output_ + at_;
    for (uint8_t* place = first; place < first + count; place++) *place = *(place - back);
    at_ += count;
  }

  const uint8_t* input_;
  uint8_t* output_;
  uint32_t at_, range_, code_;
  /// Sums up the last few tokens. Below 7, the last was a literal.
  uint32_t history_;
  uint32_t distances_[4];
  uint16_t chances_[literals + 8 * 768];
};

}  // namespace packing
