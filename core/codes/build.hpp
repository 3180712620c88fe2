// Builds a code by any method, and keeps the record of how it was built.
#pragma once

#include <variant>

#include "codes/figures.hpp"
#include "codes/huffman.hpp"
#include "codes/package_merge.hpp"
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
  bool detail = false;  // whether the tree will be shown, which limits its size
};

// The words are the smallest free strings of their lengths: see kraft_code().
struct KraftFilling {};

// Each word is read off the start, or the midpoint, of its symbol's interval.
struct Expansion {
  std::vector<int> order;  // of the intervals
  bool midpoints = false;
};

// The words count up: see fixed_length_code().
struct Counting {};

using Construction =
    std::variant<HuffmanRun, PackageMergeRun, ShannonFanoRun, KraftFilling, Expansion, Counting>;

struct BuiltCode {
  Codewords codewords;
  Construction construction;
  Notes notes;
  // The words that the construction gave, if canonical ones have replaced them.
  std::optional<Codewords> replaced;
};

// `words` is already in blocks.
BuiltCode build_code(const Source& words, const BuildOptions& options);

// Refuses a tree too large to show before the work of building it.
void check_shown_tree(std::size_t words);

// The figures of the code on blocks of 1, 2, ... up to options.block_length letters.
std::vector<CodeFigures> block_rates(const Source& letters, BuildOptions options);

}  // namespace codetree
