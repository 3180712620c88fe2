#include "sequences/lzss_text.hpp"

#include "base/unicode.hpp"
#include "sequences/sign_reader.hpp"
#include "sequences/token_printer.hpp"

namespace codetree {
namespace {

constexpr std::u32string_view match_openers = U"(<[⟨", match_closers = U")>]⟩";

bool opens_match(const SignReader& reader) {
  return match_openers.find(reader.peek()) != std::u32string_view::npos &&
         (is_digit(reader.peek(1)) || (reader.peek(1) == ' ' && is_digit(reader.peek(2))));
}

bool take_comma(SignReader& reader) {
  reader.skip_spaces();
  const bool has_comma = reader.take(U",;");
  reader.skip_spaces();
  return has_comma;
}

// (distance, length), or with a flag or a zero before a letter or a match.
TypedToken read_bracketed(SignReader& reader) {
  reader.take(match_openers);
  reader.skip_spaces();
  std::vector<int> numbers{reader.number()};
  TypedToken token;
  while (token.symbol.empty() && take_comma(reader)) {
    if (numbers == std::vector{numbers[0] % 2} && reader.peek() == '(' && is_digit(reader.peek(1))) {
      // The match has brackets of its own, as in (0,(3,2)).
      reader.take(U"(");
      numbers.push_back(reader.number());
      if (take_comma(reader)) numbers.push_back(reader.number());
      if (!reader.take(U")")) reader.fail_here();
    } else if (is_digit(reader.peek()))
      numbers.push_back(reader.number());
    else
      token.symbol = reader.symbol();
  }
  reader.skip_spaces();
  const bool is_literal = !token.symbol.empty() && numbers[0] < 2 && numbers.size() < 3 &&
                          (numbers.size() == 1 || numbers[1] == 0);
  const bool is_match =
      token.symbol.empty() && (numbers.size() == 2 || (numbers.size() == 3 && numbers[0] < 2));
  if (!(is_literal || is_match) || !reader.take(match_closers)) reader.fail_here();
  return is_match ? TypedToken{numbers.end()[-2], numbers.back()} : token;
}

std::optional<std::vector<TypedToken>> parse_flagged(std::string_view typed, int literal_flag) {
  std::vector<TypedToken> tokens;
  for (SignReader reader(typed); reader.next_item();) {
    const bool is_literal = reader.peek() == static_cast<char32_t>('0' + literal_flag);
    if (!reader.take(U"01") || reader.peek() == 0 || is_space(reader.peek()) ||
        (!is_literal && !opens_match(reader)))
      return std::nullopt;
    tokens.push_back(is_literal ? TypedToken{.symbol = reader.symbol()} : read_bracketed(reader));
  }
  return tokens;
}

}  // namespace

std::vector<TypedToken> parse_lzss(std::string_view typed, int literal_flag) {
  if (auto flagged = parse_flagged(typed, literal_flag)) return std::move(*flagged);
  std::vector<TypedToken> tokens;
  for (SignReader reader(typed); reader.next_item();) {
    tokens.push_back(opens_match(reader) ? read_bracketed(reader) : TypedToken{.symbol = reader.symbol()});
    // A comma separates when it clings to a token and a space or a bracket follows.
    if (is_space(reader.peek(1)) || (tokens.back().symbol.empty() && reader.peek(1) == '('))
      reader.take(U",;");
  }
  return tokens;
}

std::string write_lzss(const Tokens& tokens, const Symbols& alphabet, std::optional<int> literal_flag) {
  std::string typed;
  for (const Token& token : tokens) {
    const bool is_literal = token.letter != no_letter;
    if (literal_flag) typed += digit_char(is_literal ? *literal_flag : 1 - *literal_flag);
    if (!literal_flag && !typed.empty()) typed += ' ';
    typed += is_literal ? write_symbol(alphabet[token.letter], literal_flag ? U"" : match_openers)
                        : '(' + std::to_string(token.reference) + ',' + std::to_string(token.length) + ')';
  }
  return typed;
}

}  // namespace codetree
