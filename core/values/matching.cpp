#include "values/matching.hpp"

#include <algorithm>

#include "base/json.hpp"
#include "codes/signs.hpp"
#include "sequences/lz78.hpp"
#include "sequences/lzss_text.hpp"
#include "sequences/token_printer.hpp"
#include "values/texts.hpp"
#include "values/tokens.hpp"

namespace codetree {
namespace {

constexpr int widest_field = 24, least_for_code_points = 7;

TokenFields read_token_fields(const Options& options, std::optional<int> literal_flag) {
  const Value& given = options["fields"];
  if ((!given.is_array() && !given.is_object()) || given.size() != 3)
    fail_argument("fields", "expected-fields"_code);
  const auto width = [&given](std::size_t place, std::string_view name) {
    return read_integer(given.is_array() ? given.at(place) : given[name], "fields", 1, widest_field);
  };
  return {width(0, "distance"), width(1, "length"), width(2, "symbol"), literal_flag,
          options.has("alphabet") ? read_alphabet(options["alphabet"]) : Symbols()};
}

Value match_tokens_value(const Tokens& tokens, const Tokens& shown, const Symbols& alphabet,
                         const Matching& matching) {
  if (!matching.is_lzss && !matching.first_position) return tokens_value(tokens, alphabet, TokenForm::triple);
  return stream(tokens.size(), [&](std::size_t index) {
    const auto& [distance, length, letter] = tokens[index];
    Value token = Value::object();
    if (!matching.is_lzss || letter == no_letter) token.set({{"distance", distance}, {"length", length}});
    if (token.size() > 0 && matching.first_position) token.set("position", shown[index].reference);
    if (!matching.is_lzss || letter != no_letter)
      token.set("symbol", letter == no_letter ? Value() : Value(alphabet[letter]));
    return token;
  });
}

}  // namespace

Matching::Matching(const Options& options, bool lzss)
    : is_lzss(lzss),
      rules{options.flag("overlap", true), options.choice<int>("positions", {"distance", "absolute"}) == 1},
      literal_flag(options.integer("literalFlag", 1, 0, 1)),
      shortest(options.integer("minMatch", 2, 1)),
      has_end_mark(lzss && options.flag("endMark", false)) {
  if (rules.earliest) first_position = options.integer("firstPosition", 0, 0, 1);
  if (options.has("fields"))
    fields = read_token_fields(options, lzss ? std::optional(literal_flag) : std::nullopt);
  window = options.integer("window", fields ? std::min((1 << fields->reference_bits) - 1, 1 << 20) : 4096, 1);
  lookahead = options.integer("lookahead", fields ? (1 << fields->length_bits) - (lzss ? 1 : 0) : 32, 1);
}

Tokens Matching::encode(const Letters& text) const {
  Tokens tokens = is_lzss ? lzss_encode(text, window, lookahead, shortest, rules)
                          : lz77_encode(text, window, lookahead, rules);
  if (has_end_mark) tokens.emplace_back();
  return tokens;
}

Tokens Matching::shown(Tokens tokens) const {
  return first_position ? with_positions(std::move(tokens), *first_position) : std::move(tokens);
}

Tokens Matching::meant(Tokens tokens) const {
  return first_position ? with_distances(std::move(tokens), *first_position) : std::move(tokens);
}

std::string Matching::written(const Tokens& tokens, const Symbols& alphabet) const {
  return is_lzss ? write_lzss(shown(tokens), alphabet)
                 : write_tokens(shown(tokens), alphabet, TokenForm::triple);
}

TokenFields Matching::fields_for(const Symbols& alphabet) const {
  TokenFields chosen = fields.value_or(TokenFields());
  if (chosen.ranked.empty() && chosen.symbol_bits < least_for_code_points)
    chosen.ranked = default_alphabet(alphabet);
  return chosen;
}

std::string Matching::bits(const Tokens& tokens, const Symbols& alphabet) const {
  std::string all;
  for (const Symbols& token : fields_for(alphabet).write(shown(tokens), alphabet)) {
    for (const std::string& field : token) all += field;
  }
  return all;
}

TokenList Matching::read(const Options& input) const {
  TokenList list;
  if (input.has("tokens") || !input.has("bits")) {
    const Value& tokens = input.required("tokens");
    list = is_lzss ? read_lzss_tokens(tokens, literal_flag) : read_tokens(tokens, TokenForm::triple);
  } else {
    input.required("fields");
    if (fields && fields->symbol_bits > 1 && fields->symbol_bits < least_for_code_points)
      input.required("alphabet");
    list = ranked_tokens(fields_for({}).read(Signs(2).read(read_string(input["bits"], "bits"))));
  }
  list.tokens = meant(std::move(list.tokens));
  return list;
}

Value Matching::result(const Tokens& tokens, const Symbols& alphabet) const {
  const Tokens as_shown = shown(tokens);
  Value result = Value::object({{"tokens", match_tokens_value(tokens, as_shown, alphabet, *this)},
                                {"ends", stream(lz77_ends(tokens).all())},
                                {"written", written(tokens, alphabet)},
                                {"overlap", rules.overlap},
                                {"positions", first_position ? "absolute" : "distance"},
                                {"firstPosition", first_position.value_or(0)}});
  if (is_lzss)
    result.set({{"flagged", write_lzss(as_shown, alphabet, literal_flag)}, {"literalFlag", literal_flag}});
  if (!fields) return result;
  const TokenFields format = fields_for(alphabet);
  const std::string all_bits = bits(tokens, alphabet);
  result.set({{"fields", std::vector{format.reference_bits, format.length_bits, format.symbol_bits}},
              {"bits", all_bits},
              {"rate", lz77_ends(tokens).rate(all_bits.size())},
              {"tokenBits", stream(format.write(as_shown, alphabet))}});
  if (!format.ranked.empty()) result.set("alphabet", format.ranked);
  return result;
}

}  // namespace codetree
