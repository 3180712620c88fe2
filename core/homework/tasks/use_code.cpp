// Tasks that use a code: encoding, decoding, and its figures.
#include <algorithm>
#include <cmath>
#include <numbers>
#include <numeric>

#include "codes/codebook.hpp"
#include "codes/figures.hpp"
#include "codes/kraft.hpp"
#include "homework/answers.hpp"
#include "homework/generators.hpp"
#include "homework/numbers.hpp"
#include "homework/parameters.hpp"
#include "homework/tasks/own_code.hpp"
#include "homework/tasks/tasks.hpp"
#include "values/texts.hpp"

namespace codetree {
namespace {

bool builds_on_another(const Draft& draft) { return !draft["uses"].is_null(); }

void fill_prefix_code(Draft& draft) {
  if (builds_on_another(draft)) return draft.set("symbols", CodeRequest(draft.options()).words.symbols);
  if (asks_for_random(draft["source"])) fill_source(draft, "source", 5);
  if (draft.is_open("codewords")) {
    const int radix = draft.options().radix();
    const auto named = static_cast<int>(std::max(draft["source"].size(), draft["symbols"].size()));
    const int count = named > 0 ? std::max(2, named) : draft.size("codewords", "symbols", radix + 3, 2, 26);
    draft.set("codewords", random_prefix_code(draft.random(), count, radix));
    draft.set("radix", radix);
  }
  name_codewords(draft);
}

Codebook codebook_of(const Options& question) {
  if (question.has("uses"))
    return {CodeRequest(question).letters.symbols, code_in_question(question), Signs(question.radix())};
  GivenCode code = given_code(question);
  return {std::move(code.symbols), std::move(code.codewords), code.signs};
}

void fill_encode(Draft& draft) {
  fill_prefix_code(draft);
  const Codebook book = codebook_of(draft.options());
  Symbols usable;
  for (std::size_t symbol = 0; symbol < book.alphabet.size(); ++symbol) {
    if (!book.codewords[symbol].empty()) usable.push_back(book.alphabet[symbol]);
  }
  fill_text(draft, usable, 6);
}

Notes word_by_word(const Codebook& book, const std::vector<int>& entries, MessageCode step) {
  Notes steps;
  for (const int entry : entries)
    steps.push_back(
        {step, {{"symbol", book.alphabet[entry]}, {"codeword", book.signs.write(book.codewords[entry])}}});
  return steps;
}

std::vector<int> entries_of_text(const Codebook& book, const Options& question) {
  return cut_into_entries(book, read_text_over(question["text"], book.alphabet, true));
}

Solution solve_encode(const Options& question) {
  const Codebook book = codebook_of(question);
  const std::vector<int> entries = entries_of_text(book, question);
  return {Value::object({{"digits", book.signs.write(concatenate(book.codewords, entries))}}),
          word_by_word(book, entries, "step-encode"_code)};
}

Judgement check_encode(const Options& question, const Value& answer) {
  const Codebook book = codebook_of(question);
  Symbols names;
  Codewords pieces;
  for (const int entry : entries_of_text(book, question)) {
    names.push_back(book.alphabet[entry]);
    pieces.push_back(book.codewords[entry]);
  }
  return judge_digits(names, pieces, book.signs, answer_field(answer, "digits"));
}

void fill_decode(Draft& draft) {
  fill_prefix_code(draft);
  if (!draft.is_open("digits")) return;
  const Codebook book = codebook_of(draft.options());
  const Letters text =
      random_letters(draft.random(), book.alphabet.size(), draft.size("digits", "length", 6, 1, 200));
  draft.set("digits", book.signs.write(concatenate(book.codewords, text)));
}

std::vector<int> entries_of_digits(const Codebook& book, const Options& question) {
  return read_entries(book, book.signs.read(question["digits"].text()));
}

Solution solve_decode(const Options& question) {
  const Codebook book = codebook_of(question);
  const std::vector<int> entries = entries_of_digits(book, question);
  return {Value::object({{"text", join(book.alphabet, entries)}}),
          word_by_word(book, entries, "step-decode"_code)};
}

Judgement check_decode(const Options& question, const Value& answer) {
  const Codebook book = codebook_of(question);
  return judge_text(book.alphabet, entries_of_digits(book, question), answer);
}

// Without codewords, the question is about Huffman's code for the source.
void fill_measured_code(Draft& draft) {
  const bool has_code = !draft["codewords"].is_null();
  const bool wholly_open = !has_code && draft["source"].is_null();
  const auto count = static_cast<int>(draft["codewords"].is_array() ? draft["codewords"].size() : 5);
  fill_source(draft, "source", std::clamp(count, 2, 26));
  if (has_code || wholly_open || builds_on_another(draft)) return fill_prefix_code(draft);
  draft.set("radix", draft.options().radix());
}

struct MeasuredCode {
  explicit MeasuredCode(const Options& question)
      : request(question), lengths(lengths_of(code_in_question(question))) {
    if (lengths.size() != request.words.size())
      fail("codeword-count"_code, {{"symbols", request.words.size()}, {"codewords", lengths.size()}});
    figures =
        code_figures(request.letters, request.words, lengths, request.signs.radix(), request.block_length);
    length = figures.mean_length.to_double();
    unweighted = std::accumulate(lengths.begin(), lengths.end(), 0.0) / static_cast<double>(lengths.size()) /
                 request.block_length;
    steps = {{"step-lengths"_code, {{"lengths", lengths}}},
             {"step-mean-length"_code, {{"length", figures.mean_length}}}};
  }

  Notes steps_with_entropy(Message last) {
    steps.insert(steps.end(), {{"step-entropy"_code, {{"entropy", figures.entropy}}}, std::move(last)});
    return steps;
  }

  CodeRequest request;
  std::vector<int> lengths;
  CodeFigures figures;
  double length;
  double unweighted;
  Notes steps;
};

Quantity find_mean_length(const Options& question) {
  const MeasuredCode code(question);
  return exact_quantity(Scale::bits, code.figures.mean_length, code.steps,
                        {{"slip-unweighted"_code, code.unweighted},
                         {"slip-per-block"_code, code.length * code.request.block_length},
                         {"slip-entropy-for-length"_code, code.figures.entropy}});
}

Quantity find_efficiency(const Options& question) {
  MeasuredCode code(question);
  const double value = code.figures.efficiency;
  return {Scale::share,
          value,
          {},
          code.steps_with_entropy({"step-efficiency"_code, {{"radix", question.radix()}, {"value", value}}}),
          {{"slip-natural-log"_code, value * std::numbers::ln2},
           {"slip-inverted"_code, 1 / value},
           {"slip-radix"_code, code.figures.entropy / code.length},
           {"slip-unweighted"_code, code.figures.lower_bound / code.unweighted}}};
}

Quantity find_redundancy(const Options& question) {
  MeasuredCode code(question);
  const CodeFigures& figures = code.figures;
  return {Scale::bits,
          figures.redundancy,
          {},
          code.steps_with_entropy(
              {"step-redundancy"_code, {{"radix", question.radix()}, {"value", figures.redundancy}}}),
          {{"slip-relative-redundancy"_code, 1 - figures.efficiency},
           {"slip-sign"_code, -figures.redundancy},
           {"slip-radix"_code, code.length - figures.entropy},
           {"slip-natural-log"_code, code.length - figures.lower_bound * std::numbers::ln2},
           {"slip-unweighted"_code, code.unweighted - figures.lower_bound}}};
}

void fill_any_code(Draft& draft) {
  if (!builds_on_another(draft) && draft.is_open("codewords")) {
    const int radix = draft.options().radix();
    const int count = draft["source"].is_array() ? static_cast<int>(draft["source"].size())
                                                 : draft.size("codewords", "symbols", 5, 2, 26);
    if (asks_for_random(draft["source"])) draft.set("source", nullptr);
    draft.set("codewords",
              random_words(draft.random(), count, radix, static_cast<int>(ceil_log(radix, count)) + 1));
    draft.set("radix", radix);
  }
  fill_prefix_code(draft);
}

Quantity find_kraft_sum(const Options& question) {
  const std::vector<int> lengths = lengths_of(code_in_question(question));
  const Rational sum = kraft_sum(lengths, question.radix());
  return exact_quantity(Scale::ratio, sum,
                        {{"step-lengths"_code, {{"lengths", lengths}}},
                         {"step-kraft-sum"_code, {{"radix", question.radix()}, {"sum", sum}}}},
                        {{"slip-radix"_code, kraft_sum(lengths, 2).to_double()}});
}

// `uses` brings `source`, `radix`, `method` and `blockLength` along.
constexpr std::string_view figure_parameters = "source codewords radix tolerance uses method blockLength";

}  // namespace

const Task encode_task{"encode",     "source codewords symbols radix text uses method",
                       "digits",     fill_encode,
                       solve_encode, check_encode};
const Task decode_task{"decode",    "codewords symbols radix digits", "text", fill_decode, solve_decode,
                       check_decode};
const Task mean_length_task =
    number_task<find_mean_length>("mean-length", figure_parameters, fill_measured_code);
const Task efficiency_task =
    number_task<find_efficiency>("efficiency", figure_parameters, fill_measured_code);
const Task redundancy_task =
    number_task<find_redundancy>("redundancy", figure_parameters, fill_measured_code);
const Task kraft_sum_task = number_task<find_kraft_sum>("kraft-sum", figure_parameters, fill_any_code);

}  // namespace codetree
