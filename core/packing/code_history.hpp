// What the instructions so far tell of the next one. An instruction is known by a hash of its bytes, and its
// shape by the same without the number of its local.
#pragma once

#include "packing/opcodes.hpp"

namespace packing {

class CodeHistory {
 public:
  uint32_t functions, instruction, shape, second_shape;
  /// The last three, a byte each.
  uint32_t opcodes, older_opcodes, locals;
  uint32_t callee, constant, second_constant;
  /// The shape of what gave its value to the last local used.
  uint32_t origin;
  /// What followed the last use of that local.
  uint32_t sequel;
  uint32_t height;
  /// The instruction that pushed the value under the top one.
  uint32_t under;
  /// The opcode that opened the innermost block, or its branch.
  uint32_t block;
  /// The local with the highest number that this function has set.
  uint32_t newest_local;
  /// Where the instruction starts that followed these shapes the last time.
  uint32_t match_start;

  /// `last` is the instruction's last byte.
  void add(uint32_t start, uint32_t opcode, uint32_t last, uint32_t whole, bool was_guessed) {
    const Traits traits = opcode_table.of[opcode];
    const bool is_local = traits.operand == Operand::Local;
    if (opcode_table.of[opcodes & 255].operand == Operand::Local)
      sequels_[locals & 255] = is_local ? opcode : whole;
    if (is_local) {
      locals = (locals & 0xffff) << 8 | last;
      origin = origins_[last];
      sequel = sequels_[last];
      if (opcode != local_get) {
        origins_[last] = shape;
        if (last > newest_local) newest_local = last;
      }
    }
    if (traits.operand == Operand::Callee) callee = whole;
    instruction = whole;
    second_shape = shape;
    shape = is_local ? opcode : whole;
    older_opcodes = (older_opcodes & 0xffff) << 8 | opcodes >> 16;
    opcodes = (opcodes & 0xffff) << 8 | opcode;
    follow_stacks(opcode, traits);
    follow_match(start, was_guessed);
  }

  void add_constant(uint32_t value) {
    second_constant = constant;
    constant = value;
  }

  void miss(bool has_missed) { misses_ = (2 * misses_ + has_missed) & 255; }

  /// Below `sure` while the match is short.
  uint32_t trust(bool is_renamed) const {
    const uint32_t length = run_ < 2 ? run_ : run_ < 6 ? run_ + 6 : least(15, 12 + run_ / 8);
    return 16 * length + (misses_ & 3) + (misses_ > 3 ? 4 : 0) + (is_renamed ? 8 : 0);
  }

 private:
  void follow_stacks(uint32_t opcode, Traits traits) {
    height -= least(height, traits.pops);
    if (traits.pushes) stack_[height++ & 255] = instruction;
    under = height < 2 ? 0 : stack_[(height - 2) & 255];
    if (traits.nesting == Nesting::Same) return;
    if (traits.nesting == Nesting::Opens) depth_++;
    if (traits.nesting == Nesting::Closes)
      depth_ -= depth_ > 0;
    else
      blocks_[depth_ & 255] = opcode;
    block = blocks_[depth_ & 255];
  }

  void follow_match(uint32_t start, bool was_guessed) {
    starts_[count_] = start;
    shapes_[count_++] = shape;
    match_ += match_ > 0;
    run_ = was_guessed ? run_ + 1 : 0;
    if (!was_guessed) miss(true);
    // Shapes are shifted out after four instructions.
    last_shapes_ = (last_shapes_ << 8) + shape * 0x2c1b3c6d;
    const uint32_t candidate = places_.swap(last_shapes_, count_);
    const uint32_t length = run_ < 2 && candidate != match_ ? shared_length(shapes_, candidate, count_) : 0;
    if (length > 2) {
      match_ = candidate;
      run_ = length;
      misses_ = 0;
    }
    match_start = match_ > 0 ? starts_[match_] : 0;
  }

  uint32_t depth_, count_, match_, last_shapes_, run_;
  /// One bit for each recent guess.
  uint32_t misses_;
  uint32_t stack_[256], origins_[256], sequels_[256];
  uint8_t blocks_[256];
  LastPlaces places_;
  uint32_t starts_[capacity], shapes_[capacity];
};

}  // namespace packing
