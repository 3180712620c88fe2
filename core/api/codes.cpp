// Building codes, and encoding and decoding with them.
#include <map>

#include "api/call.hpp"
#include "base/json.hpp"
#include "base/unicode.hpp"
#include "codes/build.hpp"
#include "codes/kraft.hpp"
#include "source/blocks.hpp"
#include "values/code_steps.hpp"
#include "values/codes.hpp"
#include "values/sources.hpp"
#include "values/texts.hpp"

namespace codetree {
namespace {

// Blocks repeat a few probabilities. Sent once each, they need not become a string for every block.
Value shared_probabilities(const Source& words) {
  std::map<BigInt, int> places;
  std::vector<int> picks;
  Value values = Value::array();
  for (std::size_t index = 0; index < words.size(); ++index) {
    const auto [place, is_new] = places.try_emplace(words.weights[index], static_cast<int>(places.size()));
    if (is_new) values.push(words.probability(index));
    picks.push_back(place->second);
  }
  return Value::object({{"values", std::move(values)}, {"picks", stream(picks)}});
}

// A third argument asks for shared probabilities.
Value build(Call& call) {
  const Source letters = read_source(call[0]);
  const BuildOptions options = read_build_options(call.options(1));
  const int radix = options.huffman.radix;
  if (options.detail) check_shown_tree(count_blocks(letters.size(), options.block_length));
  const Source words = block_source(letters, options.block_length);
  const BuiltCode code = build_code(words, options);
  Value result = construction_value(words, code, options);

  Notes notes = with_zero_weight_notes(letters);
  notes.insert(notes.end(), code.notes.begin(), code.notes.end());

  const std::vector<int> lengths = lengths_of(code.codewords);
  const CodeFigures figures = code_figures(letters, words, lengths, radix, options.block_length);
  result.set({{"symbols", stream(words.symbols)},
              {"probabilities", call[2].is_null() ? probabilities_value(words) : shared_probabilities(words)},
              {"codewords", codewords_value(code.codewords, Signs(radix))},
              {"radix", radix},
              {"blockLength", options.block_length},
              {"alphabet", letters.symbols},
              {"kraftSum", kraft_sum(lengths, radix)},
              {"upperBound", figures.upper_bound},
              {"notes", notes}});
  add_figures(result, figures);
  return result;
}

Value list_block_rates(Call& call) {
  const Source letters = read_source(call[0]);
  int length = 0;
  return Value::list(block_rates(letters, read_build_options(call.options(1))),
                     [&length](const CodeFigures& figures) {
                       return Value::object({{"blockLength", ++length},
                                             {"meanLength", figures.mean_length},
                                             {"lowerBound", figures.lower_bound},
                                             {"upperBound", figures.upper_bound}});
                     });
}

Value code_from_lengths(Call& call) {
  const Options options = call.options(1);
  const int radix = options.radix();
  const std::vector<int> lengths = read_lengths(call[0]);
  const Symbols symbols = generated_symbols(lengths.size());
  const Codewords codewords = kraft_code(lengths, radix);
  Value result = Value::object({{"symbols", symbols},
                                {"codewords", codewords},
                                {"radix", radix},
                                {"kraftSum", kraft_sum(lengths, radix)}});
  if (options.flag("detail", true))
    result.set({{"tree", tree_value(tree_of(codewords))}, {"steps", kraft_steps(lengths, radix)}});
  return result;
}

// The text's size as a file, under a fixed-length code over the same alphabet, and as coded.
Value sizes_value(const Codebook& book, const Letters& text, std::size_t coded) {
  const std::string spelled = join(book.alphabet, text);
  const std::size_t plain = 8 * spelled.size(), characters = count_code_points(spelled);
  const std::size_t fixed_length =
      std::max<std::size_t>(1, ceil_log(book.signs.radix(), book.alphabet.size()));
  const bool has_ratio = book.signs.radix() == 2 && plain > 0;
  const Rational ratio = has_ratio ? Rational(coded, plain) : Rational();
  return Value::object({{"characters", characters},
                        {"plain", plain},
                        {"plainName", characters == spelled.size() ? "ascii" : "utf-8"},
                        {"fixedLength", fixed_length},
                        {"fixed", fixed_length * text.size()},
                        {"coded", coded},
                        {"ratio", has_ratio ? Value(ratio) : Value()},
                        {"saving", has_ratio ? Value(Rational(1) - ratio) : Value()}});
}

Value encode(Call& call) {
  const Codebook book = read_codebook(call[0]);
  const Options options = call.options(2);
  Notes notes;
  const Letters text = read_text_over(call[1], book.alphabet, options.flag("split", false), &notes);
  const std::vector<int> entries = cut_into_entries(book, text);
  const std::string digits = concatenate(book.codewords, entries);
  Value result = Value::object({{"digits", book.signs.write(digits)}, {"count", text.size()}});
  if (options.flag("sizes", false)) result.set("sizes", sizes_value(book, text, digits.size()));
  if (options.flag("detail", false))
    result.set({{"entries", stream(entries)}, {"padding", book.spelled_length(entries) - text.size()}});
  return with_notes(std::move(result), notes);
}

Value decode(Call& call) {
  const Codebook book = read_codebook(call[0]);
  const Options options = call.options(2);
  std::optional<std::size_t> count;
  if (options.has("count")) count = options.integer("count", 0, 0);
  const std::vector<int> entries = read_entries(book, book.signs.read(read_string(call[1], "digits")), count);
  Letters letters = book.spell(entries);
  if (count && *count > letters.size())
    fail("count-too-large"_code, {{"count", *count}, {"available", letters.size()}});
  letters.resize(count.value_or(letters.size()));
  Value result = decoded_value(book.alphabet, letters);
  if (options.flag("detail", false)) result.set("entries", stream(entries));
  return result;
}

}  // namespace

Operations code_operations() {
  static constexpr Operation operations[] = {{"buildCode", build},
                                             {"blockRates", list_block_rates},
                                             {"codeFromLengths", code_from_lengths},
                                             {"encode", encode},
                                             {"decode", decode}};
  return operations;
}

}  // namespace codetree
