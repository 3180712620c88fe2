#include "homework/answers/token_reading.hpp"

#include <algorithm>

#include "base/normal_forms.hpp"
#include "base/unicode.hpp"
#include "homework/answers/text_reading.hpp"
#include "homework/answers/typing.hpp"
#include "values/lzw_options.hpp"
#include "values/tokens.hpp"

namespace codetree {
namespace {

// Signs of the alphabet stay as they are, for they may be data.
std::string with_plain_punctuation(std::string_view typed, const Symbols& alphabet) {
  const auto is_symbol = [&alphabet](const std::string& sign) {
    return std::find(alphabet.begin(), alphabet.end(), sign) != alphabet.end();
  };
  const bool has_loose_accents = std::any_of(alphabet.begin(), alphabet.end(), [](const std::string& symbol) {
    const std::string pair = "e" + symbol;
    return normal_form(pair, NormalForm::composed) != pair;
  });
  std::string text;
  for (const char32_t sign :
       to_code_points(has_loose_accents ? std::string(typed) : normal_form(typed, NormalForm::composed)))
    text += to_utf8(sign < 0x80 || is_symbol(to_utf8(sign)) ? sign : plain_sign(sign));
  // French puts spaces inside its quotes.
  for (std::size_t at = 0; (at = text.find("\" ", at)) != std::string::npos; ++at) {
    std::size_t end = at + 2;
    if (end < text.size()) next_code_point(text, end);
    if (text.compare(end, 2, " \"") == 0) text.erase(end, 1).erase(at + 1, 1);
  }
  for (const std::string_view joint :
       {")-(", ") - (", ")/(", ") / (", ")·(", ") et (", ") and (", "), and ("})
    text = replaced(std::move(text), joint, ") (");
  return text;
}

// With the space, however it was written, as ␣; and `TON<128>` as `T O N 128`.
std::string with_letters_apart(std::string_view typed) {
  std::string text = ' ' + std::string(typed) + ' ';
  for (const std::string_view space : {"' '", "\" \"", "espace", "space"})
    text = replaced(std::move(text), space, "␣");
  for (const std::string_view lone : {" _ ", " _,"}) text = replaced(std::move(text), lone, " ␣ ");
  const std::size_t open = text.find('<');
  if (open == std::string::npos || !is_digit(text[open + 1]) || text[open - 1] == ' ') return text;
  std::string apart;
  bool is_index = false;
  for (const char32_t sign : to_code_points(text)) {
    if (sign == '<' || sign == '>') is_index = sign == '<';
    apart += sign == '<' || sign == '>' ? " " : sign == '_' ? "␣ " : to_utf8(sign) + (is_index ? "" : " ");
  }
  return apart;
}

// `T O N 128` as `84 79 78 128`. Nothing unless it has both letters and numbers.
std::optional<std::string> with_letters_numbered(std::string_view typed, int radix, const Symbols& alphabet,
                                                 int first_index) {
  const TextReader reader(alphabet);
  std::string numbered;
  bool has_letter = false, has_number = false;
  const auto add = [&](std::string_view word) {
    const auto letter = count_code_points(word) == 1 && !is_digit(word[0]) ? reader.find(word) : std::nullopt;
    (letter ? has_letter : has_number) |= !word.empty();
    (numbered += letter ? BigInt(first_index + *letter).to_string(radix) : std::string(word)) += ' ';
  };
  for (std::string_view word : split_at(typed, " ")) {
    if (word.size() == 2 && word[1] == ',') word.remove_suffix(1);
    std::u32string signs = to_code_points(word);
    // A sign that stands alone is a letter, unless it is one that parts the others.
    if (signs.size() != 1 || std::string_view(",;|-/").find(word[0]) != std::string_view::npos)
      std::replace_if(
          signs.begin(), signs.end(),
          [](char32_t sign) { return is_cut_mark(sign) || sign == '<' || sign == '>'; }, U' ');
    const std::string pieces = to_utf8(signs);
    for (const std::string_view piece : split_at(pieces, " ")) add(piece);
  }
  return has_letter && has_number ? std::optional(numbered) : std::nullopt;
}

}  // namespace

bool is_end_mark(std::string_view symbol) {
  const auto marks = split_at("ε ϵ λ - – — _ # $ * / . ø Ø ⊥ ∎ □", " ");
  return std::find(marks.begin(), marks.end(), symbol) != marks.end();
}

Tokens read_typed_tokens(const Value& typed, const Symbols& alphabet, TokenForm form) {
  TokenList list =
      read_tokens(typed.is_string() ? Value(with_plain_punctuation(typed.text(), alphabet)) : typed, form);
  const TextReader reader(alphabet);
  for (std::size_t index = 0; index < list.tokens.size(); ++index) {
    int& letter = list.tokens[index].letter;
    if (letter == no_letter) continue;
    const std::string& symbol = list.alphabet[letter];
    const auto found = reader.find(symbol);
    if (!found && !(index + 1 == list.tokens.size() && is_end_mark(symbol)))
      fail("foreign-symbol"_code, {{"symbol", excerpt(symbol)}, {"symbols", alphabet}, {"token", index + 1}});
    letter = found.value_or(no_letter);
  }
  if (list.tokens.empty()) fail("no-answer"_code);
  return list.tokens;
}

std::vector<int> read_typed_indices(const Value& typed, int radix, const Symbols& alphabet, int first_index) {
  if (!typed.is_string())
    return read_indices_in(typed.is_number() ? Value(std::vector{typed}) : typed, radix);
  const std::string text = without_conjunction(plain_signs(trim(typed.text())));
  std::u32string signs = to_code_points(text);
  // A minus sign in front is no cut.
  std::replace_if(signs.begin() + (signs.starts_with('-') ? 1 : 0), signs.end(), is_cut_mark, U' ');
  std::vector<int> indices;
  try {
    indices = read_indices_in(to_utf8(signs), radix);
  } catch (const Error&) {
    const auto numbered = with_letters_numbered(with_letters_apart(text), radix, alphabet, first_index);
    if (!numbered || numbered->find_first_not_of(radix == 16 ? "0123456789abcdefABCDEFxh " : "0123456789 ") !=
                         std::string::npos)
      throw;
    indices = read_indices_in(*numbered, radix);
  }
  if (indices.empty()) fail("no-answer"_code);
  return indices;
}

}  // namespace codetree
