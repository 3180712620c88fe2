// walk.wasm: predicts a WebAssembly module for mixer.wasm, its code instruction by instruction and its other
// sections as text. It is a module apart because it may be compiled asynchronously. The contexts were chosen
// by trials on the core.
#include "packing/code_history.hpp"

namespace packing {

[[clang::import_module("mixer"), clang::import_name("next")]] uint32_t mix(Family family, uint32_t tree,
                                                                           int guess, uint32_t trust,
                                                                           Contexts low, Contexts high);
[[clang::import_module("mixer"), clang::import_name("letter")]] uint32_t mix_letter();

namespace {

class ModuleWalk {
 public:
  /// Stops at the first chance at or after `goal`.
  uint32_t advance(uint32_t goal) {
    while (at_ < goal) {
      if (at_ < body_end_)
        instruction();
      else if (bodies_left_ > 0)
        open_body();
      else if (at_ < section_end_ || at_ < header_size)
        bytes_[at_++] = mix_letter();
      else
        open_section();
    }
    return at_;
  }

  const uint8_t* bytes() const { return bytes_; }

 private:
  static constexpr uint32_t header_size = 8, code_section = 10;

  /// A number outside instructions.
  [[gnu::noinline]] uint32_t number(uint32_t role) {
    for (uint32_t value = 0, scale = 1;; scale *= 128) {
      const uint32_t place = hash(role, scale);
      const uint32_t byte = mix(Family::Other, trees::number, no_guess, 0,
                                Contexts{hash(place, numbers_ & 0xff), hash(place, numbers_ & 0xffff),
                                         hash(place, numbers_), place},
                                Contexts{hash(place, numbers_ & 0xffffff), hash(place, past_.callee), place});
      bytes_[at_++] = byte;
      numbers_ = numbers_ << 8 | byte;
      value += (byte & 127) * scale;
      if (byte < 128) return value;
    }
  }

  void open_section() {
    const bool is_code = number(1) == code_section;
    const uint32_t size = number(2);
    section_end_ = at_ + size;
    if (is_code) bodies_left_ = number(3);
  }

  void open_body() {
    const uint32_t size = number(4);
    body_end_ = at_ + size;
    for (uint32_t groups = number(5); groups > 0; groups--) {
      number(6);
      number(7);
    }
    bodies_left_--;
    past_.functions++;
    past_.newest_local = 0;
  }

  /// A call for each lets an engine switch to its optimised code midway.
  [[gnu::noinline]] void instruction() {
    const uint32_t start = at_;
    match_ = past_.match_start;
    current_ = 0;
    const uint32_t code = opcode();
    const Operand operand = opcode_table.of[code].operand;
    if (operand == Operand::Alignment && at_ < body_end_) alignment(code);
    uint32_t byte = 0;
    for (uint32_t index = 0, value = 0; operand != Operand::None && at_ < body_end_; index++) {
      if (operand == Operand::Local)
        byte = local(code, index);
      else if (operand == Operand::Callee)
        byte = callee(index);
      else if (operand == Operand::Index || operand == Operand::Float)
        byte = other(code, index);
      else
        byte = constant(operand == Operand::Alignment, index, value);
      value = hash(value, byte);
      if (operand == Operand::Float ? index == 7 : byte < 128) {
        if (operand == Operand::Constant || operand == Operand::Alignment) past_.add_constant(value);
        break;
      }
    }
    past_.add(start, code, byte, current_, match_ > 0);
  }

  [[gnu::noinline]] uint32_t take(Family family, uint32_t tree, Contexts low, Contexts high) {
    const int matched = match_ > 0 ? bytes_[match_++] : no_guess;
    const bool is_renaming = family == Family::Local && matched != no_guess;
    const int guess = is_renaming ? matched ^ renamings_[matched] : matched;
    // The sixth context also knows the guess.
    high[1] = hash(high[1], guess);
    const uint32_t byte = mix(family, tree, guess, past_.trust(guess != matched), low, high);
    last_bytes_[tree] = byte;
    if (is_renaming) {
      past_.miss(int(byte) != guess);
      renamings_[matched] = matched ^ byte;
    } else if (int(byte) != guess) {
      match_ = 0;
    }
    bytes_[at_++] = byte;
    current_ = hash(current_, byte);
    return byte;
  }

  uint32_t opcode() {
    const CodeHistory& p = past_;
    const uint32_t shapes = hash(p.shape, p.second_shape);
    return take(
        Family::Opcode, trees::opcode + (p.opcodes & 255),
        Contexts{shapes, hash(p.instruction, p.height, p.under), hash(p.opcodes, p.older_opcodes),
                 hash(p.opcodes, p.height, p.block)},
        Contexts{p.origin, hash(shapes, p.height, p.sequel), hash(p.older_opcodes & 255, bytes_[match_])});
  }

  uint32_t local(uint32_t code, uint32_t index) {
    const CodeHistory& p = past_;
    return take(Family::Local, trees::operand + code + (index > 0 ? 256 : 0),
                Contexts{hash(p.opcodes, p.older_opcodes, p.locals), p.newest_local,
                         hash(p.height, p.functions), hash(p.opcodes, p.locals & 255)},
                Contexts{hash(p.older_opcodes, p.shape, p.locals & 255), hash(p.shape, p.newest_local),
                         hash(p.opcodes & 0xffff, p.locals & 0xffff)});
  }

  /// Offsets and integers share contexts, since both name places in the function's frame.
  uint32_t constant(bool is_offset, uint32_t index, uint32_t value) {
    const CodeHistory& p = past_;
    const uint32_t tree = trees::constant + least(index, 2) + (is_offset ? 3 : 0);
    return take(
        Family::Constant, tree,
        Contexts{current_, hash(current_, p.opcodes, p.older_opcodes & 255, p.origin, p.second_constant),
                 hash(value + 1, p.functions), hash(current_, p.instruction)},
        Contexts{hash(current_, p.second_shape, last_bytes_[tree]), hash(value + 1, last_bytes_[tree]),
                 hash(value, p.opcodes)});
  }

  uint32_t callee(uint32_t index) {
    const CodeHistory& p = past_;
    const uint32_t known = hash(current_, p.height);
    return take(Family::Callee, trees::callee + least(index, 1),
                Contexts{hash(known, p.opcodes), hash(known, p.opcodes & 255, p.second_shape, p.functions),
                         hash(known, p.callee), hash(current_, p.shape, p.under, p.origin)},
                Contexts{hash(current_, p.functions / 8), known, hash(known, p.opcodes & 0xffff)});
  }

  /// Almost always the same for an opcode. Constant contexts stay in the processor's cache.
  void alignment(uint32_t code) { take(Family::Other, trees::operand + code, Contexts{}, Contexts{}); }

  uint32_t other(uint32_t code, uint32_t index) {
    const CodeHistory& p = past_;
    const uint32_t tree = trees::operand + code + (index > 0 ? 256 : 0), known = hash(current_, p.block);
    return take(Family::Other, tree,
                Contexts{hash(current_, p.shape, bytes_[match_]), hash(known, p.second_shape, p.height),
                         hash(current_, p.older_opcodes), current_},
                Contexts{hash(current_, p.opcodes & 0xffff, p.locals & 0xffff),
                         hash(known, last_bytes_[tree]), hash(known, p.opcodes & 255)});
  }

  uint32_t at_, section_end_, body_end_, bodies_left_;
  /// The last four bytes outside instructions.
  uint32_t numbers_;
  /// A hash of the instruction so far.
  uint32_t current_;
  /// Where the matched code goes on, or 0 once this instruction differs from it.
  uint32_t match_;
  /// For each local of the matched code, its exclusive or with the one that last stood in its place.
  uint8_t renamings_[256];
  uint8_t last_bytes_[trees::count];
  CodeHistory past_;
  uint8_t bytes_[capacity];
};

ModuleWalk walk;

}  // namespace

/// Returns how many bytes are done.
[[clang::export_name("advance")]] uint32_t advance(uint32_t goal) { return walk.advance(goal); }
[[clang::export_name("bytes")]] const uint8_t* module_bytes() { return walk.bytes(); }

}  // namespace packing
