#include "api/code_value.hpp"

#include <algorithm>
#include <unordered_map>

#include "base/json.hpp"
#include "base/options.hpp"
#include "base/unicode.hpp"
#include "source/blocks.hpp"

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
