// Builds a code by any method, and tells how: `buildCode` and `codeFromLengths` of the public API.
#pragma once

#include "base/options.hpp"
#include "codes/huffman.hpp"
#include "codes/shannon_fano.hpp"

namespace codetree {

enum class Method { huffman, shannon_fano, shannon, shannon_fano_elias, fixed };
enum class ShannonWords { cumulative, kraft };

struct BuildOptions {
  Method method = Method::huffman;
  HuffmanOptions huffman;  // its radix is every method's
  CutPolicy cut = CutPolicy::earlier;
  ShannonWords shannon_words = ShannonWords::cumulative;
  bool canonical = false;
  std::optional<int> max_length;
  int block_length = 1;
  bool detail = false;
};

BuildOptions read_build_options(const Options& options);

struct BuiltCode {
  Codewords codewords;
  Notes notes;
  Value detail = Value::object();  // `tree`, `steps` and what they refer to, if asked for
};

// `words` is already in blocks.
BuiltCode build_code(const Source& words, const BuildOptions& options);

}  // namespace codetree
