// Run lengths, integer codes, adaptive Huffman, rANS, and the comparison of all coders.
#include <algorithm>
#include <cmath>

#include "api/call.hpp"
#include "base/unicode.hpp"
#include "codes/signs.hpp"
#include "sequences/adaptive_huffman.hpp"
#include "sequences/comparison.hpp"
#include "sequences/lz78.hpp"
#include "sequences/rans.hpp"
#include "values/coder_results.hpp"
#include "values/texts.hpp"

namespace codetree {
namespace {

Value encode_runs(Call& call) {
  const RunFormat format = read_run_format(call.options(1));
  return runs_value(format.encode(read_text(call[0])), format, call.options(1));
}

Value decode_runs(Call& call) {
  const Value fields = call.decoder_input("runs", {});
  const RunFormat format = read_run_format(call.options(1));
  const Runs runs = read_runs(Options(fields).required("runs"), format);
  const Letters text = expand_runs(runs.runs);
  return decoded_value(runs.alphabet, text, runs_value(runs, format, call.options(1)));
}

Value encode_integers(Call& call) {
  const IntegerCode code = read_integer_code(call.options(1));
  return integers_value(read_coded_integers(call[0], code), code);
}

Value decode_integers(Call& call) {
  const Value fields = call.decoder_input("digits", {"method", "m", "k", "unary"});
  const Options input(fields);
  const Value& given =
      input.has("codewords") && !input.has("digits") ? input["codewords"] : input.required("digits");
  std::string digits = given.is_array() ? "" : read_string(given, "digits");
  for (const Value& word : given.items()) digits += read_string(word, "digits");
  std::replace(digits.begin(), digits.end(), ',', ' ');
  const IntegerCode code = read_integer_code(input);
  return integers_value(code.decode(Signs(2).read(digits)), code);
}

Value choose_golomb(Call& call) {
  const Rational ratio = read_probability(call[0], "ratio");
  if (ratio.is_whole()) fail_argument("ratio", "expected-ratio"_code);
  const int best = best_golomb_divisor(ratio);
  constexpr int most_listed = 16;
  const int stride = 1 + best / (most_listed / 2);
  Value others = Value::array();
  for (int m = 1 + (best - 1) % stride; m <= std::max(2 * best + 2, most_listed / 2); m += stride)
    others.push(Value::object({{"m", m}, {"meanLength", golomb_mean_length(ratio, m).to_double()}}));
  return Value::object({{"m", best},
                        {"meanLength", golomb_mean_length(ratio, best)},
                        {"entropy", geometric_entropy(ratio)},
                        {"others", std::move(others)}});
}

Value encode_adaptive_huffman(Call& call) {
  return adaptive_huffman_value(read_ranked_text(call[0], call.options(1)),
                                call.options(1).flag("detail", true));
}

Value decode_adaptive_huffman(Call& call) {
  const Value fields = call.decoder_input("digits", {"alphabet"});
  const Options input(fields);
  Text text{read_alphabet(input.required("alphabet"))};
  text.letters =
      adaptive_huffman_decode(Signs(2).read(read_string(input["digits"], "digits")), text.alphabet.size());
  return decoded_value(text.alphabet, text.letters,
                       adaptive_huffman_value(text, call.options(1).flag("detail", true)));
}

// Bare counts are for the symbols 0, 1, 2..., unless the text is in letters.
void number_bare_counts(Source& counts, const Value& given) {
  if (!given.is_array() || given.at(0).is_array()) return;
  for (std::size_t index = 0; index < counts.size(); ++index) counts.symbols[index] = std::to_string(index);
}

Value encode_rans(Call& call) {
  const Options options = call.options(2);
  Source counts = read_whole_counts(call[0]);
  const std::string_view first = trim((call[1].is_array() ? call[1].at(0) : call[1]).text());
  if (first.empty() || is_digit(first[0])) number_bare_counts(counts, call[0]);
  Notes notes = counts.notes;
  const Letters text = read_text_over(call[1], counts.symbols, options.flag("split", false), &notes);
  return with_notes(
      rans_value(counts, text, read_rans_state(options["start"], "start"), options.flag("detail", true)),
      notes);
}

Value decode_rans(Call& call) {
  const Value fields = call.decoder_input("state", {"counts", "count", "start"});
  const Options input(fields);
  Source counts = read_whole_counts(input.required("counts"));
  number_bare_counts(counts, input["counts"]);
  if (input.has("alphabet") && input["alphabet"].size() == counts.size())
    counts.symbols = read_alphabet(input["alphabet"]);
  const BigInt start = read_rans_state(input["start"], "start");
  BigInt state = read_rans_state(input.required("state"), "state");
  const Letters text = Rans(counts).decode(
      state, start,
      input.has("count") ? std::optional<std::size_t>(input.integer("count", 0, 0)) : std::nullopt);
  Notes notes = counts.notes;
  if (state != start)
    notes.push_back({"state-left"_code, {{"state", excerpt(state.to_string())}, {"start", start}}});
  const int first = counts.support()[0];
  if (!input.has("count") && Rans(counts).push(start, first) == start)
    notes.push_back({"free-first-symbol"_code, {{"symbol", counts.symbols[first]}}});
  return with_notes(decoded_value(counts.symbols, text,
                                  rans_value(counts, text, state, call.options(1).flag("detail", true))),
                    notes);
}

Value compare_all_coders(Call& call) {
  const Text text = with_sorted_alphabet(read_text(call[0]));
  static constexpr const char* needs[] = {"nothing", "alphabet", "counts", "pair-counts"};
  Value coders = Value::list(compare_coders(text), [](const CoderSize& size) {
    return Value::object({{"coder", size.coder},
                          {"bits", size.bits},
                          {"needs", needs[static_cast<int>(size.needs)]},
                          {"sideBits", size.side_bits},
                          {"counted", size.counted}});
  });
  return Value::object({{"length", text.letters.size()},
                        {"letters", text.alphabet.size()},
                        {"bounds", entropy_bounds(text)},
                        {"coders", std::move(coders)}});
}

}  // namespace

Operations coder_operations() {
  static constexpr Operation operations[] = {{"runLengthEncode", encode_runs},
                                             {"runLengthDecode", decode_runs},
                                             {"integerEncode", encode_integers},
                                             {"integerDecode", decode_integers},
                                             {"golombChoice", choose_golomb},
                                             {"adaptiveHuffmanEncode", encode_adaptive_huffman},
                                             {"adaptiveHuffmanDecode", decode_adaptive_huffman},
                                             {"ransEncode", encode_rans},
                                             {"ransDecode", decode_rans},
                                             {"compareCoders", compare_all_coders}};
  return operations;
}

}  // namespace codetree
