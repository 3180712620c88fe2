// lzma.wasm: unpacks a module for the site and the package. An instance serves once.
#include "packing/lzma.hpp"
#include "packing/streams.hpp"

namespace packing {
namespace {

constexpr uint32_t capacity = 1 << 22;

uint8_t given[capacity], module[capacity];
uint32_t parted[stream_count + capacity / 4];
Stream labels[capacity];
LzmaDecoder decoder;
StreamWalk walk;

}  // namespace

/// Where the caller puts the packed bytes, or a module to label.
[[clang::export_name("input")]] uint8_t* input() { return given; }
[[clang::export_name("start")]] void start() { decoder.start(given, reinterpret_cast<uint8_t*>(parted)); }
[[clang::export_name("advance")]] uint32_t advance(uint32_t goal) { return decoder.advance(goal); }

[[clang::export_name("join")]] const uint8_t* join(uint32_t size) {
  walk.join(parted, size, module);
  return module;
}

[[clang::export_name("label")]] const Stream* label(uint32_t size) {
  walk.label(given, size, labels);
  return labels;
}

}  // namespace packing
