#include "codes/build.hpp"

#include <algorithm>
#include <utility>

#include "base/limits.hpp"
#include "base/progress.hpp"
#include "codes/kraft.hpp"
#include "codes/shannon.hpp"
#include "source/blocks.hpp"

namespace codetree {
namespace {

BuiltCode build_length_limited(const Source& words, int max_length) {
  PackageMergeRun run = package_merge(words, max_length);
  Codewords codewords = kraft_code(run.lengths, 2);
  return {std::move(codewords), std::move(run), {{"length-limited"_code, {{"maxLength", max_length}}}}};
}

BuiltCode build_huffman(const Source& words, const BuildOptions& options) {
  HuffmanRun run = huffman(words, options.huffman);
  const auto too_long = [&](const std::string& word) { return std::ssize(word) > *options.max_length; };
  if (options.max_length && std::any_of(run.codewords.begin(), run.codewords.end(), too_long))
    return build_length_limited(words, *options.max_length);
  // Not copied, as there may be a million: the run's tree still spells them.
  Codewords codewords = std::exchange(run.codewords, {});
  return {std::move(codewords), std::move(run)};
}

BuiltCode build_by_method(const Source& words, const BuildOptions& options) {
  const int radix = options.huffman.radix;
  switch (options.method) {
    case Method::huffman:
      return build_huffman(words, options);
    case Method::shannon_fano: {
      if (radix != 2) fail("binary-only"_code, {{"what", "Shannon-Fano"}});
      ShannonFanoRun run = shannon_fano(words, options.cut);
      Codewords codewords = run.codewords;
      return {std::move(codewords), std::move(run)};
    }
    case Method::shannon:
      if (options.shannon_words == ShannonWords::kraft)
        return {kraft_code(shannon_lengths(words, radix), radix), KraftFilling{}};
      return {shannon_code(words, radix), Expansion{words.by_falling_weight(), false}};
    case Method::shannon_fano_elias:
      return {shannon_fano_elias_code(words, radix), Expansion{words.support(), true}};
    case Method::fixed:
      break;
  }
  return {fixed_length_code(words, radix), Counting{}};
}

}  // namespace

BuiltCode build_code(const Source& words, const BuildOptions& options) {
  if (options.detail) check_shown_tree(words.size());
  BuiltCode code = build_by_method(words, options);
  if (options.canonical)
    code.replaced =
        std::exchange(code.codewords, kraft_code(lengths_of(code.codewords), options.huffman.radix));
  return code;
}

// K leaves make at most 2K - 1 nodes when every inner node forks.
void check_shown_tree(std::size_t words) { limits::tree_nodes.check(2 * words - 1); }

std::vector<CodeFigures> block_rates(const Source& letters, BuildOptions options) {
  options.detail = options.huffman.record_ties = false;
  options.huffman.choices.clear();
  count_blocks(letters.size(), options.block_length);  // refuses the longest blocks first
  std::vector<CodeFigures> rates;
  for (int length = 1; length <= options.block_length; ++length) {
    const Source words = block_source(letters, length);
    rates.push_back(code_figures(letters, words, lengths_of(build_code(words, options).codewords),
                                 options.huffman.radix, length));
    report_progress(length, options.block_length);
  }
  return rates;
}

}  // namespace codetree
