// A module packs about 8% smaller with its opcodes, its locals and its constants apart. One walk through its
// bytes serves to part them and to join them again.
#pragma once

#include <cstdint>

namespace packing {

enum class Stream : uint8_t { Other, Opcodes, Locals, Constants };
constexpr uint32_t stream_count = 4;

class StreamWalk {
 public:
  /// Writes the stream of each of the module's bytes.
  void label(uint8_t* module, uint32_t size, Stream* labels) {
    labels_ = labels;
    walk(module, size);
  }

  /// `parted` is where each stream starts, then the streams.
  void join(const uint32_t* parted, uint32_t size, uint8_t* module) {
    for (uint32_t stream = 0; stream < stream_count; stream++)
      places_[stream] = reinterpret_cast<const uint8_t*>(parted) + parted[stream];
    walk(module, size);
  }

 private:
  static constexpr uint32_t header_size = 8, code_section = 10;

  [[gnu::noinline]] uint32_t byte(Stream stream) {
    if (labels_ != nullptr)
      labels_[at_] = stream;
    else
      module_[at_] = *places_[uint32_t(stream)]++;
    return module_[at_++];
  }

  void bytes(Stream stream, uint32_t count) {
    for (; count > 0; count--) byte(stream);
  }

  [[gnu::noinline]] uint32_t number(Stream stream) {
    for (uint32_t value = 0, scale = 1;; scale *= 128) {
      const uint32_t next = byte(stream);
      value += (next & 127) * scale;
      if (next < 128) return value;
    }
  }

  static bool is_memory(uint32_t opcode) { return opcode >= 0x28 && opcode <= 0x3e; }

  /// Operands that are not listed pass for opcodes, which costs a little size and nothing else.
  static Stream operand_of(uint32_t opcode) {
    if (opcode >= 0x20 && opcode <= 0x22) return Stream::Locals;
    if (is_memory(opcode) || opcode == 0x41 || opcode == 0x42) return Stream::Constants;
    const bool is_control = opcode >= 2 && opcode <= 0x10 && opcode != 5 && opcode != 0x0b && opcode != 0x0f;
    return is_control || opcode == 0x18 || opcode == 0x23 || opcode == 0x24 ? Stream::Opcodes : Stream::Other;
  }

  [[gnu::noinline]] void instruction(uint32_t end) {
    const uint32_t opcode = byte(Stream::Opcodes);
    if (is_memory(opcode) && at_ < end) byte(Stream::Opcodes);
    if (opcode == 0x44) bytes(Stream::Constants, end - at_ < 8 ? end - at_ : 8);
    const Stream stream = operand_of(opcode);
    for (bool goes_on = stream != Stream::Other; goes_on && at_ < end;) goes_on = byte(stream) >= 128;
  }

  void body() {
    const uint32_t size = number(Stream::Other), end = at_ + size;
    for (uint32_t groups = 2 * number(Stream::Opcodes); groups > 0; groups--) number(Stream::Opcodes);
    while (at_ < end) instruction(end);
  }

  [[gnu::noinline]] void walk(uint8_t* module, uint32_t size) {
    module_ = module;
    bytes(Stream::Other, header_size);
    while (at_ < size) {
      const bool is_code = byte(Stream::Other) == code_section;
      const uint32_t length = number(Stream::Other);
      if (!is_code) bytes(Stream::Other, length);
      for (uint32_t bodies = is_code ? number(Stream::Other) : 0; bodies > 0; bodies--) body();
    }
  }

  uint8_t* module_;
  Stream* labels_;
  const uint8_t* places_[stream_count];
  uint32_t at_;
};

}  // namespace packing
