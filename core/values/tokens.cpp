#include "values/tokens.hpp"

#include "base/json.hpp"
#include "base/options.hpp"
#include "base/text_buffer.hpp"
#include "sequences/lzss_text.hpp"
#include "sequences/token_parser.hpp"
#include "values/texts.hpp"

namespace codetree {
namespace {

int token_number(const Value& field, const Value& token, std::size_t index) {
  const double number = field.number();
  if (field.is_number() && number >= 0 && number <= largest_token_number &&
      number == static_cast<int>(number))
    return static_cast<int>(number);
  fail("unreadable-token"_code,
       {{"token", index + 1}, {"position", index + 1}, {"text", excerpt(to_json(token))}});
}

TypedToken read_token(const Value& item, TokenForm form, std::size_t index) {
  const auto field = [&item](std::size_t place, std::string_view name) -> const Value& {
    return item.is_object() ? item[name] : item.at(place);
  };
  const bool is_triple = form == TokenForm::triple;
  TypedToken token;
  if (const Value& symbol = field(is_triple ? 2 : 1, "symbol"); !symbol.is_null())
    token.symbol = read_spelling(symbol, "symbol");
  token.reference = token_number(field(0, !is_triple                   ? "index"
                                          : item["position"].is_null() ? "distance"
                                                                       : "position"),
                                 item, index);
  if (is_triple) token.length = token_number(field(1, "length"), item, index);
  return token;
}

}  // namespace

TokenList read_tokens(const Value& tokens, TokenForm form) {
  std::vector<TypedToken> typed;
  if (tokens.is_string()) {
    typed = parse_tokens(tokens.text(), form);
  } else {
    for (const Value& item : read_list(tokens, "tokens"))
      typed.push_back(read_token(item, form, typed.size()));
  }

  for (std::size_t number = 1; number < typed.size(); ++number) {
    if (typed[number - 1].symbol.empty())
      fail("token-without-symbol"_code, {{"token", number}, {"position", number}});
  }
  return ranked_tokens(typed);
}

TokenList read_lzss_tokens(const Value& tokens, int literal_flag) {
  if (tokens.is_string()) return ranked_tokens(parse_lzss(tokens.text(), literal_flag));
  std::vector<TypedToken> typed;
  for (const Value& item : read_list(tokens, "tokens")) {
    const Value& symbol = item.is_object() ? item["symbol"] : item;
    typed.push_back(symbol.text().empty() ? read_token(item, TokenForm::triple, typed.size())
                                          : TypedToken{.symbol = symbol.text()});
  }
  return ranked_tokens(typed);
}

TokenList ranked_tokens(const std::vector<TypedToken>& typed) {
  Value symbols = Value::array();
  for (const TypedToken& token : typed) {
    if (!token.symbol.empty()) symbols.push(token.symbol);
  }
  Text spelled = with_sorted_alphabet(read_text(symbols));
  TokenList list{.alphabet = std::move(spelled.alphabet)};
  auto letter = spelled.letters.begin();
  for (const auto& [reference, length, symbol] : typed) {
    list.tokens.push_back({reference, length, symbol.empty() ? no_letter : *letter++});
  }
  return list;
}

std::vector<int> read_indices(const Value& indices) {
  if (indices.is_string()) return parse_indices(indices.text());
  std::vector<int> numbers;
  for (const Value& index : read_list(indices, "indices"))
    numbers.push_back(token_number(index, index, numbers.size()));
  return numbers;
}

Value tokens_value(const Tokens& tokens, const Symbols& alphabet, TokenForm form) {
  const bool triples = form == TokenForm::triple;
  Symbols endings;
  for (const std::string& symbol : alphabet) endings.push_back(",\"symbol\":" + to_json(symbol) + '}');
  // Written directly: a text has tens of thousands of tokens.
  TextBuffer json;
  json += '[';
  for (const Token& token : tokens) {
    if (json.size() > 1) json += ',';
    (json += triples ? "{\"distance\":" : "{\"index\":").add_number(token.reference);
    if (triples) (json += ",\"length\":").add_number(token.length);
    json += token.letter == no_letter ? std::string_view(",\"symbol\":null}") : endings[token.letter];
  }
  json += ']';
  return Value::serialized(json.take());
}

Value lzw_entries_value(const std::vector<LzwEntry>& entries) {
  // Written directly, as the tokens are.
  TextBuffer json;
  json += '[';
  for (const LzwEntry& entry : entries) {
    if (json.size() > 1) json += ',';
    (json += "{\"index\":").add_number(entry.index);
    (json += ",\"start\":").add_number(entry.start);
    (json += ",\"end\":").add_number(entry.end) += '}';
  }
  json += ']';
  return Value::serialized(json.take());
}

}  // namespace codetree
