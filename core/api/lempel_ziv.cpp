// LZ78, LZW and LZ77. With `detail`, a decoder returns all that its encoder does, so one view serves both.
#include "api/call.hpp"
#include "base/json.hpp"
#include "base/limits.hpp"
#include "base/unicode.hpp"
#include "codes/signs.hpp"
#include "measures/entropy.hpp"
#include "sequences/lz78.hpp"
#include "sequences/lzw.hpp"
#include "sequences/random_text.hpp"
#include "sequences/token_printer.hpp"
#include "values/coder_options.hpp"
#include "values/lzw_options.hpp"
#include "values/sources.hpp"
#include "values/texts.hpp"
#include "values/tokens.hpp"

namespace codetree {
namespace {

bool wants_detail(const Call& call) { return call.options(1).flag("detail", false); }

IndexWidth index_width(const Options& options) {
  return options.choice<IndexWidth>("indexWidth", {"fixed", "growing"});
}

Value lz78_result(const Tokens& tokens, const Symbols& alphabet, IndexWidth width) {
  const Lz78Format format{width, alphabet.size()};
  const PhraseEnds ends = lz78_ends(tokens);
  const std::string bits = format.write(tokens);
  return Value::object({{"tokens", tokens_value(tokens, alphabet, TokenForm::pair)},
                        {"ends", stream(ends.all())},
                        {"written", write_tokens(tokens, alphabet, TokenForm::pair)},
                        {"bits", bits},
                        {"rate", ends.rate(bits.size())},
                        {"alphabet", alphabet},
                        {"indexWidth", width == IndexWidth::fixed ? "fixed" : "growing"},
                        {"phrases", tokens.size()},
                        {"symbolBits", format.letter_bits()},
                        {"indexBits", stream(tokens.size(), [&](std::size_t index) {
                           return format.index_bits(index + 1, tokens.size());
                         })}});
}

Value encode_lz78(Call& call) {
  const Text text = read_ranked_text(call[0], call.options(1));
  return lz78_result(lz78_encode(text.letters), text.alphabet, index_width(call.options(1)));
}

Value decode_lz78(Call& call) {
  // Typed pairs have a comma or a letter; bits have neither.
  const bool is_bits = call[0].is_string() && call[0].text().find(',') == std::string::npos &&
                       without_spaces(call[0].text()).find_first_not_of("01") == std::string::npos;
  const Value fields = call.decoder_input(is_bits ? "bits" : "tokens", {"alphabet", "indexWidth", "phrases"});
  const Options input(fields);
  Symbols alphabet = input.has("alphabet") ? read_alphabet(input["alphabet"]) : default_alphabet({});
  Tokens tokens;
  if (input.has("tokens") || !input.has("bits")) {
    const TokenList list = read_tokens(input.required("tokens"), TokenForm::pair);
    if (!input.has("alphabet")) alphabet = default_alphabet(list.alphabet);
    tokens = tokens_over(list, alphabet);
  } else {
    const auto phrases =
        input.has("phrases") ? std::optional<std::size_t>(input.integer("phrases", 0, 0)) : std::nullopt;
    tokens = Lz78Format{index_width(input), alphabet.size()}.read(
        Signs(2).read(read_string(input["bits"], "bits")), phrases);
  }
  const Letters text = lz78_decode(tokens);
  return decoded_value(
      alphabet, text,
      wants_detail(call) ? lz78_result(tokens, alphabet, index_width(input)) : Value::object());
}

Value list_lz78_rates(Call& call) {
  const Source source = read_source(call[0]);
  const Options options = call.options(1);
  const int longest = options.integer("length", 100'000, 1);
  limits::text_length.check(longest);
  const Rational repeat = options.has("repeat") ? read_probability(options["repeat"], "repeat") : Rational();
  Random random(options.integer("seed", 1, 0));
  const Letters text = random_text(source, repeat.to_double(), longest, random);
  const Lz78Format format{index_width(options), source.size()};
  Value points = Value::list(lz78_rates(text, format), [](const Lz78Rate& point) {
    return Value::object({{"length", point.length}, {"rate", point.rate}});
  });
  return Value::object({{"points", std::move(points)},
                        {"entropy", entropy(source)},
                        {"entropyRate", entropy_rate(source, repeat.to_double())}});
}

LzwFormat lzw_format(const Symbols& alphabet, const Options& options) {
  return {static_cast<int>(alphabet.size()), options.integer("firstIndex", 0, 0, 1'000'000'000),
          options.integer("reserved", 0, 0, 1'000'000)};
}

Value lzw_result(const std::vector<int>& indices, const Symbols& alphabet, const Options& options,
                 bool detail) {
  const LzwFormat format = lzw_format(alphabet, options);
  const PhraseEnds ends = format.ends(indices);
  const std::size_t bits = format.bit_count(indices.size());
  const int radix = options.flag("hexadecimal", false) ? 16 : 10;
  Value result = Value::object({{"indices", stream(indices)},
                                {"written", write_indices(indices, radix)},
                                {"ends", stream(ends.all())},
                                {"alphabet", alphabet},
                                {"firstIndex", format.first_index},
                                {"reserved", format.reserved},
                                {"bytes", options.has("bytes") ? options["bytes"] : Value(false)},
                                {"entries", format.dictionary_size(indices.size())},
                                {"indexBits", format.index_bits(indices.size())},
                                {"bitCount", bits},
                                {"rate", ends.rate(bits)}});
  if (detail) result.set("added", lzw_entries_value(format.added_entries(ends)));
  return result;
}

Value encode_lzw(Call& call) {
  const Options options = call.options(1);
  const int bytes = read_byte_count(options["bytes"]);
  const Text text =
      bytes > 0 ? text_of_bytes(read_string(call[0], "text"), bytes) : read_ranked_text(call[0], options);
  return lzw_result(lzw_format(text.alphabet, options).encode(text.letters), text.alphabet, options,
                    wants_detail(call));
}

Value decode_lzw(Call& call) {
  const Value fields =
      call.decoder_input("indices", {"alphabet", "firstIndex", "bytes", "reserved", "hexadecimal"});
  const Options input(fields);
  const int bytes = read_byte_count(input["bytes"]);
  const Symbols alphabet = bytes > 0 ? byte_alphabet(bytes) : read_alphabet(input.required("alphabet"));
  const std::vector<int> indices =
      read_indices_in(input.required("indices"), input.flag("hexadecimal", false) ? 16 : 10);
  const LzwFormat format = lzw_format(alphabet, input);
  const Letters letters = format.decode(indices);
  Value result =
      decoded_value(alphabet, letters,
                    wants_detail(call) ? lzw_result(format.without_marks(indices), alphabet, input, true)
                                       : Value::object());
  return bytes > 0 ? with_text_of_bytes(std::move(result), letters) : result;
}

}  // namespace

Operations lempel_ziv_operations() {
  static constexpr Operation operations[] = {{"lz78Encode", encode_lz78},
                                             {"lz78Decode", decode_lz78},
                                             {"lz78Rates", list_lz78_rates},
                                             {"lzwEncode", encode_lzw},
                                             {"lzwDecode", decode_lzw}};
  return operations;
}

}  // namespace codetree
