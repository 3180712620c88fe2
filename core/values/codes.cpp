#include "values/codes.hpp"

#include <algorithm>
#include <cmath>
#include <unordered_map>

#include "base/json.hpp"
#include "base/limits.hpp"
#include "base/number.hpp"
#include "base/unicode.hpp"
#include "source/blocks.hpp"
#include "values/texts.hpp"

namespace codetree {
namespace {

[[noreturn]] void fail_code() { fail_argument("code", "expected-code"_code); }

Signs read_signs(const Options& code) {
  if (!code.has("signs")) return Signs(code.radix());
  std::u32string signs;
  for (const std::string& sign : read_alphabet(code["signs"])) signs += to_code_points(sign);
  if (signs.size() < 2 || signs.size() > 36) fail_code();
  return Signs(signs);
}

std::vector<Letters> read_code_words(const Value& words, const Symbols& alphabet) {
  std::unordered_map<std::string_view, int> ranks;
  for (const std::string& symbol : alphabet) ranks.emplace(symbol, static_cast<int>(ranks.size()));
  std::vector<Letters> dictionary;
  for (const Value& word : read_list(words, "words")) {
    if (word.size() == 0) fail_code();
    dictionary.emplace_back();
    for (const Value& symbol : word.items()) {
      const auto rank = ranks.find(symbol.text());
      if (rank == ranks.end()) fail_code();
      dictionary.back().push_back(rank->second);
    }
  }
  return dictionary;
}

}  // namespace

BuildOptions read_build_options(const Options& options) {
  BuildOptions build{.method = options.choice<Method>(
                         "method", {"huffman", "shannon-fano", "shannon", "shannon-fano-elias", "fixed"}),
                     .huffman = {.radix = options.radix(),
                                 .ties = options.choice<TiePolicy>("ties", {"min-variance", "max-variance"}),
                                 .zero = options.choice<ZeroBranch>("zeroBranch", {"heavier", "lighter"})},
                     .cut = options.choice<CutPolicy>("cut", {"earlier", "later"}),
                     .shannon_words = options.choice<ShannonWords>("shannonWords", {"cumulative", "kraft"}),
                     .canonical = options.flag("canonical", false),
                     .block_length = options.integer("blockLength", 1, 1),
                     .detail = options.flag("detail", true)};
  build.huffman.record_ties = build.detail;
  if (options.has("maxLength")) {
    build.max_length = options.integer("maxLength", 1, 1);
    if (build.method != Method::huffman || build.huffman.radix != 2) fail("max-length-needs-huffman"_code);
  }
  if (options.has("choices")) {
    for (const Value& choice : read_list(options["choices"], "choices")) {
      std::vector<int>& nodes = build.huffman.choices[read_integer(choice["step"], "choices.step", 1) - 1];
      nodes.clear();
      for (const Value& node : read_list(choice["nodes"], "choices.nodes"))
        nodes.push_back(read_integer(node, "choices.nodes", 0));
    }
  }
  return build;
}

std::vector<int> read_lengths(const Value& lengths) {
  if (read_list(lengths, "lengths").empty()) fail("no-rows"_code);
  limits::symbols.check(lengths.size());
  std::vector<int> read;
  for (const Value& length : lengths.items()) {
    const double number =
        length.is_number() ? length.number() : parse_number(length.text()).value.to_double();
    if (number < 1 || number != std::floor(number))
      fail("invalid-length"_code, {{"position", read.size() + 1}, {"value", excerpt(length.text())}});
    limits::codeword_length.check(number);
    read.push_back(static_cast<int>(number));
  }
  return read;
}

Symbols read_written_codewords(const Value& codewords) {
  limits::symbols.check(read_list(codewords, "codewords").size());
  Symbols written;
  for (const Value& word : codewords.items()) {
    if (!word.is_null() && read_string(word, "codewords").empty())
      fail("empty-codeword"_code, {{"row", written.size() + 1}});
    written.push_back(word.text());
  }
  return written;
}

Codebook read_codebook(const Value& code) {
  if (!code["codewords"].is_array()) fail_code();
  const Options fields(code);
  Codebook book{.alphabet = read_alphabet(code[fields.has("alphabet") ? "alphabet" : "symbols"]),
                .signs = read_signs(fields),
                .block_length = fields.integer("blockLength", 1, 1)};
  book.codewords = book.signs.read_codewords(read_written_codewords(code["codewords"]));
  if (fields.has("words")) book.words = read_code_words(code["words"], book.alphabet);
  const std::size_t entries =
      fields.has("words") ? book.words.size() : count_blocks(book.alphabet.size(), book.block_length);
  if (entries == 0 || entries != book.codewords.size()) fail_code();
  return book;
}

Value codewords_value(const Codewords& codewords, const Signs& signs) {
  if (signs.is_plain() && std::count(codewords.begin(), codewords.end(), std::string()) == 0)
    return stream(codewords);
  return stream(codewords.size(), [&](std::size_t index) {
    return codewords[index].empty() ? Value() : signs.write(codewords[index]);
  });
}

void add_figures(Value& result, const CodeFigures& figures) {
  result.set({{"meanLength", figures.mean_length},
              {"variance", figures.variance},
              {"entropy", figures.entropy},
              {"lowerBound", figures.lower_bound},
              {"efficiency", figures.efficiency},
              {"redundancy", figures.redundancy}});
}

}  // namespace codetree
