// LZ77 and LZSS.
#include "api/call.hpp"
#include "base/unicode.hpp"
#include "values/matching.hpp"
#include "values/texts.hpp"

namespace codetree {
namespace {

template <bool IsLzss>
Value encode_matches(Call& call) {
  const Matching matching(call.options(1), IsLzss);
  const Text text = read_text(call[0]);
  Value result = matching.result(matching.encode(text.letters), text.alphabet);
  if (IsLzss) result.set("minMatch", matching.shortest);
  return std::move(result.set({{"window", matching.window}, {"lookahead", matching.lookahead}}));
}

template <bool IsLzss>
Value decode_matches(Call& call) {
  const bool is_bits = call[0].is_string() && call.options(1).has("fields") &&
                       without_spaces(call[0].text()).find_first_not_of("01") == std::string::npos;
  const Value fields = call.decoder_input(
      is_bits ? "bits" : "tokens",
      {"window", "overlap", "positions", "firstPosition", "fields", "alphabet", "literalFlag"});
  const Options input(fields);
  const Matching matching(input, IsLzss);
  const TokenList list = matching.read(input);
  const Letters text =
      lz77_decode(list.tokens, input.has("window") ? std::optional(matching.window) : std::nullopt);
  return decoded_value(
      list.alphabet, text,
      call.options(1).flag("detail", false) ? matching.result(list.tokens, list.alphabet) : Value::object());
}

}  // namespace

Operations match_operations() {
  static constexpr Operation operations[] = {{"lz77Encode", encode_matches<false>},
                                             {"lz77Decode", decode_matches<false>},
                                             {"lzssEncode", encode_matches<true>},
                                             {"lzssDecode", decode_matches<true>}};
  return operations;
}

}  // namespace codetree
