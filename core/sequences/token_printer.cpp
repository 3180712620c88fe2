#include "sequences/token_printer.hpp"

#include "base/text_buffer.hpp"
#include "base/unicode.hpp"

namespace codetree {

std::string write_symbol(const std::string& symbol, std::u32string_view special) {
  const std::u32string signs = to_code_points(symbol);
  const char32_t sign = signs.size() == 1 ? signs[0] : 'x';
  const bool needs_quotes = is_space(sign) || sign == U'∅' || sign == '\'' || sign == '"' ||
                            shown_signs.find(sign) != std::u32string_view::npos ||
                            special.find(sign) != std::u32string_view::npos;
  const std::size_t hidden = hidden_signs.find(sign);
  return hidden != std::u32string_view::npos ? to_utf8(shown_signs[hidden])
         : needs_quotes                      ? "'" + symbol + "'"
                                             : symbol;
}

std::string write_tokens(const Tokens& tokens, const Symbols& alphabet, TokenForm form) {
  Symbols shown;
  for (const std::string& symbol : alphabet) shown.push_back(write_symbol(symbol));
  TextBuffer typed;
  for (const Token& token : tokens) {
    if (typed.size() > 0) typed += ' ';
    if (form == TokenForm::index) {
      typed.add_number(token.reference);
      continue;
    }
    (typed += '(').add_number(token.reference);
    if (form == TokenForm::triple) (typed += ',').add_number(token.length);
    if (token.letter != no_letter) (typed += ',') += shown[token.letter];
    typed += ')';
  }
  return typed.take();
}

std::string write_index(int index, int radix) {
  std::string digits = BigInt(index).to_string(radix, 1);
  for (char& digit : digits) digit = digit >= 'a' ? static_cast<char>(digit - 'a' + 'A') : digit;
  return digits;
}

std::string write_indices(const std::vector<int>& indices, int radix) {
  TextBuffer typed;
  for (const int index : indices) {
    if (typed.size() > 0) typed += ' ';
    if (radix == 10)
      typed.add_number(index);
    else
      typed += write_index(index, radix);
  }
  return typed.take();
}

}  // namespace codetree
