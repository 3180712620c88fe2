// mixer.wasm: the mixer, the model of text and the reader of rANS. It must stay within 4096 bytes, the most
// that Chrome before 115 compiles synchronously on the main thread. Its caller is web/api/mixing/stream.ts.
#include "packing/mixer.hpp"
#include "packing/text_model.hpp"

namespace packing {

/// When packing, gives the byte to come.
[[clang::import_module("packer"), clang::import_name("byte")]] uint32_t byte_to_pack(uint32_t tree);
[[clang::import_module("packer"), clang::import_name("decision")]] void record(int chance_of_one,
                                                                               uint32_t bit);

namespace {

/// The state stays between this and 256 times this. It is 0 when packing.
constexpr int least_state = 1 << 22;
int state;
uint32_t bytes_read;
uint8_t input[capacity];
Mixer mixer;
TextModel text_model;

uint32_t code_bit(int chance_of_one, uint32_t bit) {
  if (state == 0) {
    record(chance_of_one, bit);
    return bit;
  }
  const int slot = state & ((1 << chance_bits) - 1), share = (state >> chance_bits) * chance_of_one;
  // All ones for a one. A branch here would often be mispredicted.
  const int mask = (slot - chance_of_one) >> 31;
  state = ((share + slot) & mask) | ((state - share - chance_of_one) & ~mask);
  while (state < least_state) state = state << 8 | input[bytes_read++];
  return mask & 1;
}

}  // namespace

/// Returns where the packed bytes go.
[[clang::export_name("start")]] uint8_t* start(int first_state) {
  state = first_state;
  mixer.start();
  return input;
}

[[clang::export_name("tree")]] CodeTree* code_tree(uint32_t tree) { return &mixer.code_trees[tree]; }

[[clang::export_name("next"), gnu::noinline]] uint32_t next(Family family, uint32_t tree, int guess,
                                                            uint32_t trust, Contexts low, Contexts high) {
  const uint32_t known = state == 0 ? byte_to_pack(tree) : 0;
  const uint32_t byte = mixer.next(family, tree, guess, trust, low, high, known, code_bit);
  // The packer counts bytes before there are any trees.
  return state == 0 ? known : byte;
}

/// For scripts, which cannot pass vectors.
[[clang::export_name("level")]] uint32_t next_level(uint32_t a, uint32_t b, uint32_t c, uint32_t d,
                                                    uint32_t broad) {
  return next(Family::Other, trees::levels, no_guess, 0, Contexts{a, b, c, d}, Contexts{broad, 0, broad});
}

/// A call for each byte lets an engine switch to its optimised code midway.
[[clang::export_name("letter"), gnu::noinline]] uint32_t next_letter() { return text_model.take(next); }

/// Returns where the text starts.
[[clang::export_name("text")]] const uint8_t* read_text(uint32_t size) {
  while (size-- > 0) next_letter();
  return text_model.bytes();
}

}  // namespace packing
