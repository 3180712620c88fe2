#include "homework/subjects/text_size.hpp"

#include <cmath>

#include "base/unicode.hpp"
#include "codes/figures.hpp"
#include "homework/answers/token_reading.hpp"
#include "homework/subjects/coded_text.hpp"
#include "homework/subjects/counted_text.hpp"
#include "homework/subjects/given_code.hpp"
#include "homework/subjects/measured_code.hpp"
#include "homework/subjects/own_values.hpp"
#include "sequences/lz77.hpp"
#include "sequences/run_length.hpp"
#include "values/sources.hpp"
#include "values/texts.hpp"

namespace codetree {
namespace {

int as_count(const BigInt& count) { return static_cast<int>(Rational(count).to_double()); }

TextSize size_in_tokens(const Options& question, Notes* steps) {
  const Text text = read_text(question["text"]);
  const auto coder = parameters::coder.choice<Coder>(question);
  std::size_t tokens = coder == Coder::run_length ? count_runs(text.letters)
                       : coder == Coder::lz78     ? lz78_encode(text.letters).size()
                       : coder == Coder::lzw
                           ? LzwFormat{static_cast<int>(text.alphabet.size())}.encode(text.letters).size()
                           : lz77_encode(text.letters, parameters::window.integer(question),
                                         parameters::lookahead.integer(question))
                                 .size();
  if (const Value& own = question["own"]["tokens"]; !own.is_null() && coder != Coder::run_length) {
    // Every decimal index reads as a hexadecimal one, and only their number matters.
    const std::size_t count =
        coder == Coder::lzw ? read_typed_indices(own["indices"], 16, text.alphabet).size()
                            : read_typed_tokens(own["tokens"], text.alphabet,
                                                coder == Coder::lz78 ? TokenForm::pair : TokenForm::triple)
                                  .size();
    if (3 * count >= 2 * tokens && 2 * count <= 3 * tokens) tokens = count;
  }
  const int bits = parameters::token_bits.integer(question);
  const Rational size = Rational(tokens) * bits;
  if (steps != nullptr)
    steps->push_back({"step-size-in-tokens"_code, {{"count", tokens}, {"bits", bits}, {"size", size}}});
  return {static_cast<int>(text.letters.size()), size};
}

// How often the text has each of the symbols. A student who counted this very text is taken at their word.
Source counts_in_text(const Options& question, const Symbols& symbols) {
  Source counted = about("text", [&] {
    const Value& text = question["text"];
    const bool is_cut = is_counted(question) && parameters::block_length.integer(question) > 1;
    return count_symbols(is_cut ? with_alphabet(cut_text(question), symbols)
                                : Text{symbols, read_text_over(text, symbols, true)});
  });
  const Value& right_counts = question["own"]["counts"];
  if (right_counts.is_null()) return counted;
  for (std::size_t symbol = 0; symbol < counted.size(); ++symbol) {
    if (right_counts.at(symbol).at(1).text() != counted.weights[symbol].to_string()) return counted;
  }
  counted.total = 0;
  for (std::size_t symbol = 0; symbol < counted.size(); ++symbol) {
    counted.weights[symbol] = read_amount(question["source"].at(symbol).at(1), "source").numerator();
    counted.total += counted.weights[symbol];
  }
  return counted;
}

}  // namespace

TextLength length_of_text(const Options& question) {
  TextLength length;
  for (const Value& row : question["source"].items()) {
    const int count = as_count(read_amount(row.at(1), "source").numerator());
    length.symbols += count;
    if (row.at(0).text() == " ") length.spaces = count;
  }
  return length;
}

TextSize size_of_text(const Options& question, Notes* steps) {
  if (question.has("coder")) return size_in_tokens(question, steps);
  Symbols symbols;
  std::vector<int> lengths;
  std::vector<Rational> tied_means;
  if (question.has("codewords")) {
    const GivenCode code = given_code(question);
    symbols = code.symbols;
    lengths = lengths_of(code.codewords);
  } else {
    const CodeRequest request(question);
    const MeasuredLengths code(question, request);
    symbols = request.words.symbols;
    lengths = code.lengths;
    if (is_counted(question)) tied_means = code.tied_mean_lengths(request);
  }
  const Source counts = counts_in_text(question, symbols);
  const std::vector<int> present = counts.support();
  const Rational words(counts.total);
  const Rational digits = mean_length(counts, lengths) * words;
  const int block_length = parameters::block_length.integer(question);
  const bool may_end_short = is_counted(question) && block_length > 1;
  TextSize size{may_end_short ? static_cast<int>(count_code_points(question["text"].text()))
                              : as_count(counts.total) * block_length,
                digits};
  int once_each = 0;
  for (const int symbol : present) {
    if (lengths[symbol] == 0) fail("no-codeword"_code, {{"symbol", symbols[symbol]}, {"parameter", "text"}});
    once_each += lengths[symbol];
    const BigInt share = counts.weights[symbol] * lengths[symbol];
    if (symbols[symbol] == " ")
      size.slips.push_back({"slip-spaces"_code, (digits - Rational(share)).to_double()});
    if (steps != nullptr)
      steps->push_back({"step-symbol-size"_code,
                        {{"symbol", symbols[symbol]},
                         {"count", as_count(counts.weights[symbol])},
                         {"length", lengths[symbol]},
                         {"size", share}}});
  }
  if (steps != nullptr) steps->push_back({"step-size-after"_code, {{"size", digits}}});
  size.slips.push_back({"slip-each-word-once"_code, static_cast<double>(once_each)});
  for (const Rational& mean : tied_means) size.tied.emplace_back(mean * words);
  // A size is whole, so one found from a rounded mean length is rounded in its turn.
  const Amount mean = digits / size.symbols;
  if (const Amount own = own_value(question, "L", mean); own.value != mean.value) {
    size.digits = own * Rational(size.symbols);
    size.tied = {Rational(std::llround(size.digits.value))};
  }
  return size;
}

}  // namespace codetree
