#include "sequences/token_bits.hpp"

#include "base/unicode.hpp"

namespace codetree {
namespace {

std::string field_bits(int value, int width, MessageCode field, std::size_t token) {
  if (value >> width != 0)
    fail("field-too-narrow"_code,
         {{"token", token + 1}, {"field", field.name()}, {"value", value}, {"bits", width}});
  return width == 0 ? "" : BigInt(value).to_string(2, width);
}

std::vector<int> symbol_numbers(const Symbols& alphabet, const Symbols& ranked) {
  Text all{alphabet};
  for (std::size_t letter = 0; letter < alphabet.size(); ++letter) {
    const std::u32string signs = to_code_points(alphabet[letter]);
    if (ranked.empty() && signs.size() != 1) fail("missing-option"_code, {{"name", "alphabet"}});
    all.letters.push_back(static_cast<int>(ranked.empty() ? signs[0] : letter));
  }
  return ranked.empty() ? all.letters : with_alphabet(all, ranked).letters;
}

}  // namespace

std::vector<Symbols> TokenFields::write(const Tokens& tokens, const Symbols& alphabet) const {
  const std::vector<int> numbers = symbol_numbers(alphabet, ranked);
  std::vector<Symbols> written(tokens.size());
  for (std::size_t index = 0; index < tokens.size(); ++index) {
    const auto& [reference, length, letter] = tokens[index];
    Symbols& fields = written[index];
    if (literal_flag)
      fields.emplace_back(1, digit_char(letter == no_letter ? 1 - *literal_flag : *literal_flag));
    if (!literal_flag || letter == no_letter) {
      fields.push_back(field_bits(reference, reference_bits, "reference-field"_code, index));
      fields.push_back(field_bits(length, length_bits, "length-field"_code, index));
    }
    if (letter != no_letter)
      fields.push_back(field_bits(numbers[letter], symbol_bits, "symbol-field"_code, index));
  }
  return written;
}

std::vector<TypedToken> TokenFields::read(std::string_view bits) const {
  std::vector<TypedToken> tokens;
  for (std::size_t at = 0; at < bits.size();) {
    const std::size_t start = at;
    TypedToken& token = tokens.emplace_back();
    const auto take = [&](int width) {
      if (at + width > bits.size())
        fail("cut-off-bits"_code, {{"token", tokens.size()}, {"position", start + 1}});
      int value = 0;
      for (const std::size_t end = at + width; at < end; ++at) value = 2 * value + bits[at] - '0';
      return value;
    };
    const bool is_literal = literal_flag && take(1) == *literal_flag;
    if (!is_literal) token.reference = take(reference_bits), token.length = take(length_bits);
    if (literal_flag && !is_literal && token.length == 0) break;
    if (literal_flag && !is_literal) continue;
    const auto number = static_cast<std::size_t>(take(symbol_bits));
    const std::size_t letters = ranked.empty() ? 0x110000 : ranked.size();
    if (number < letters)
      token.symbol = ranked.empty() ? to_utf8(static_cast<char32_t>(number)) : ranked[number];
    if (token.symbol.empty() || !is_valid_utf8(token.symbol))
      fail("unused-letter"_code,
           {{"token", tokens.size()}, {"position", start + 1}, {"rank", number}, {"letters", letters}});
  }
  return tokens;
}

}  // namespace codetree
