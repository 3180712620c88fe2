#include "sequences/comparison.hpp"

#include <algorithm>
#include <map>

#include "base/limits.hpp"
#include "base/progress.hpp"
#include "codes/build.hpp"
#include "markov/counting.hpp"
#include "markov/state_codes.hpp"
#include "sequences/adaptive_arithmetic.hpp"
#include "sequences/adaptive_huffman.hpp"
#include "sequences/bwt.hpp"
#include "sequences/lz77.hpp"
#include "sequences/lz78.hpp"
#include "sequences/lzw.hpp"
#include "sequences/move_to_front.hpp"
#include "sequences/rans.hpp"
#include "sequences/run_length.hpp"
#include "sequences/tunstall.hpp"

namespace codetree {
namespace {

using enum SideInformation;

// Of a field for this many values.
std::size_t bits_for(std::size_t values) { return std::max<std::size_t>(1, ceil_log(2, values)); }

std::size_t symbol_code_bits(const Source& counts, Method method) {
  const Codewords words = build_code(counts, {.method = method}).codewords;
  std::size_t bits = 0;
  for (std::size_t letter = 0; letter < words.size(); ++letter)
    bits += words[letter].size() * counts.weights[letter].to_int64();
  return bits;
}

CoderSize tunstall_size(const Source& counts, const Letters& text) {
  const auto length = static_cast<int>(bits_for(counts.size())) + 4;
  const CodeTree tree = tunstall(counts, 2, length).tree;
  std::size_t words = 0;
  int node = tree.root;
  for (const int letter : text) {
    words += node == tree.root ? 1 : 0;
    node = tree.child(node, letter);
    if (tree[node].first_child == no_node) node = tree.root;
  }
  return {"tunstall",
          words * length,
          SideInformation::counts,
          {"counted-words"_code, {{"count", words}, {"bits", length}}}};
}

// The first letter takes a fixed length.
CoderSize state_codes_size(const Text& text, std::size_t& pairs) {
  std::vector<std::map<int, int>> followers(text.alphabet.size());
  for (std::size_t at = 1; at < text.letters.size(); ++at)
    ++followers[text.letters[at - 1]][text.letters[at]];
  std::size_t bits = bits_for(text.alphabet.size());
  for (const std::map<int, int>& row : followers) {
    std::vector<BigInt> weights;
    weights.reserve(row.size());
    for (const auto& [next, count] : row) weights.emplace_back(count);
    pairs += row.size();
    if (row.size() > 1) bits += symbol_code_bits(make_source(weights), Method::huffman);
  }
  return {"markov", bits, pair_counts, "counted-state-codes"_code};
}

CoderSize match_size(const Text& text, bool is_lzss) {
  const int window = std::clamp(static_cast<int>(text.letters.size()) - 1, 1, 4095),
            longest = std::min(window, 15);
  const std::size_t distance = bits_for(window + 1), length = bits_for(longest + 1),
                    symbol = bits_for(text.alphabet.size());
  const int shortest = static_cast<int>((distance + length + 1) / (symbol + 1)) + 1;
  const Tokens tokens = is_lzss ? lzss_encode(text.letters, window, longest, shortest)
                                : lz77_encode(text.letters, window, longest + 1);
  std::size_t bits = 0;
  for (const Token& token : tokens)
    bits +=
        !is_lzss ? distance + length + symbol : 1 + (token.letter == no_letter ? distance + length : symbol);
  return {is_lzss ? "lzss" : "lz77",
          bits,
          alphabet,
          {is_lzss ? "counted-flagged"_code : "counted-triples"_code,
           {{"count", tokens.size()},
            {"distance", distance},
            {"minMatch", shortest},
            {"length", length},
            {"symbol", symbol}}}};
}

std::size_t adaptive_huffman_bits(const Text& text) {
  std::size_t bits = 0;
  for (const std::string& word : adaptive_huffman_words(text)) bits += word.size();
  return bits;
}

std::size_t adaptive_arithmetic_bits(const Text& text, int order) {
  return adaptive_interval_of({make_source(std::vector<BigInt>(text.alphabet.size(), 1)), 1, order},
                              text.letters)
      .codeword()
      .size();
}

CoderSize run_length_size(const Text& text) {
  const std::vector<LetterRun> runs = RunFormat().encode(text).runs;
  int longest = 1;
  for (const LetterRun& run : runs) longest = std::max(longest, run.count);
  const std::size_t length = bits_for(longest + 1), symbol = bits_for(text.alphabet.size());
  return {"run-length",
          runs.size() * (length + symbol),
          alphabet,
          {"counted-runs"_code, {{"count", runs.size()}, {"length", length}, {"symbol", symbol}}}};
}

}  // namespace

std::vector<CoderSize> compare_coders(const Text& text) {
  const Letters& letters = text.letters;
  if (letters.empty()) fail("empty-text"_code);
  limits::arithmetic_letters.check(letters.size());
  limits::adaptive_symbols.check(text.alphabet.size());
  std::vector<BigInt> weights(text.alphabet.size());
  for (const int letter : letters) weights[letter] += 1;
  const Source source = make_source(std::move(weights));
  const std::size_t letter_bits = bits_for(source.size()), row_bits = bits_for(letters.size());

  std::vector<CoderSize> sizes;
  const auto add = [&sizes](CoderSize size) {
    sizes.push_back(std::move(size));
    report_progress(sizes.size(), std::size_t{18});
  };
  add({"utf-8", 8 * join(text.alphabet, letters).size(), nothing, "counted-bytes"_code});
  add({"fixed",
       letter_bits * letters.size(),
       alphabet,
       {"counted-words"_code, {{"count", letters.size()}, {"bits", letter_bits}}}});
  add({"huffman", symbol_code_bits(source, Method::huffman), counts, "counted-codewords"_code});
  add({"shannon-fano", symbol_code_bits(source, Method::shannon_fano), counts, "counted-codewords"_code});
  add({"shannon", symbol_code_bits(source, Method::shannon), counts, "counted-codewords"_code});
  if (source.size() > 1) add(tunstall_size(source, letters));
  add({"arithmetic", interval_of(source, letters).codeword().size(), counts, "counted-interval"_code});
  add({"rans",
       Rans(source).encode(source.total, letters).bit_length(),
       counts,
       {"counted-state"_code, {{"start", letters.size()}}}});
  std::size_t pairs = 0;
  add(state_codes_size(text, pairs));
  add({"adaptive-huffman", adaptive_huffman_bits(text), alphabet, "counted-adaptive"_code});
  add({"adaptive-arithmetic", adaptive_arithmetic_bits(text, 0), alphabet, "counted-learnt"_code});
  add({"adaptive-context", adaptive_arithmetic_bits(text, 1), alphabet, "counted-contexts"_code});
  add(run_length_size(text));
  add(match_size(text, false));
  add(match_size(text, true));
  const Tokens phrases = lz78_encode(letters);
  add({"lz78",
       Lz78Format{IndexWidth::growing, source.size()}.bit_count(phrases),
       alphabet,
       {"counted-phrases"_code, {{"count", phrases.size()}, {"symbol", letter_bits}}}});
  const LzwFormat lzw{static_cast<int>(source.size())};
  const std::size_t indices = lzw.encode(letters).size();
  add({"lzw",
       lzw.bit_count(indices),
       alphabet,
       {"counted-words"_code, {{"count", indices}, {"bits", lzw.index_bits(indices)}}}});
  const Text places{text.alphabet, move_to_front({text.alphabet, bwt_of(letters).last})};
  add({"bwt",
       row_bits + adaptive_arithmetic_bits(places, 0),
       alphabet,
       {"counted-transform"_code, {{"bits", row_bits}}}});

  std::size_t alphabet_bits = 0;
  for (const std::string& symbol : text.alphabet) alphabet_bits += 8 * symbol.size();
  const std::size_t count_bits = bits_for(letters.size() + 1);
  for (CoderSize& size : sizes) {
    size.side_bits = (size.needs == nothing ? 0 : alphabet_bits) +
                     (size.needs == counts ? source.size() * count_bits : 0) +
                     (size.needs == pair_counts ? pairs * (count_bits + 2 * letter_bits) : 0);
  }
  return sizes;
}

std::vector<double> entropy_bounds(const Text& text) {
  std::vector<double> bounds;
  for (const int order : {0, 1, 2})
    bounds.push_back(static_cast<double>(text.letters.size()) * ring_entropy(text.letters, order));
  return bounds;
}

}  // namespace codetree
