#include "homework/subjects/coded_text.hpp"

#include <algorithm>

#include "base/unicode.hpp"
#include "codes/signs.hpp"
#include "homework/answers/token_reading.hpp"
#include "homework/answers/typing.hpp"
#include "homework/subjects/alphabet.hpp"
#include "sequences/lz77.hpp"
#include "sequences/token_printer.hpp"
#include "values/lzw_options.hpp"
#include "values/texts.hpp"
#include "values/tokens.hpp"

namespace codetree {
namespace {

Symbols letters_of(const Options& question) {
  const int bytes = starting_bytes(question);
  return bytes > 0 ? byte_alphabet(bytes) : alphabet_of(question);
}

Text given_text(const Options& question) {
  const int bytes = starting_bytes(question);
  return about("text", [&] {
    return bytes > 0 ? text_of_bytes(question["text"].text(), bytes)
                     : with_alphabet(read_text(question["text"]), alphabet_of(question));
  });
}

// A form's menu gives "true" as a string.
Value read_byte_start(const Value& given, const Parameter&) {
  if (given.text() == "true") return true;
  return read_byte_count(given) > 0 ? given : Value();
}

// With the empty phrase numbered 0, as the decoder has it. An error keeps the question's own numbers.
Tokens counted_from_zero(Tokens tokens, int first) {
  PhraseEnds ends;
  for (int known = 0; known < std::ssize(tokens); ++known) {
    Token& token = tokens[known];
    token.reference -= first;
    if (token.reference < 0 || token.reference > known) {
      fail("undefined-index"_code, {{"token", known + 1},
                                    {"position", ends.last() + 1},
                                    {"index", token.reference + first},
                                    {"minimum", first},
                                    {"maximum", first + known},
                                    {"parameter", "tokens"}});
    }
    ends.add((token.reference == 0 ? 0 : ends.length(token.reference - 1)) + 1);
  }
  return tokens;
}

}  // namespace

const ParameterKind kinds::byte_start{"choice", read_byte_start};

std::string Coded::token(int index) const {
  return form == TokenForm::index ? write_index(tokens[index].reference, radix)
                                  : write_tokens({tokens[index]}, text.alphabet, form);
}

std::string Coded::phrase(int token) const {
  return join(text.alphabet,
              {text.letters.begin() + ends.start(token), text.letters.begin() + ends.start(token + 1)});
}

std::string Coded::written() const {
  if (form != TokenForm::index) return write_tokens(tokens, text.alphabet, form);
  std::string indices;
  for (int index = 0; index < std::ssize(tokens); ++index) (indices += index == 0 ? "" : " ") += token(index);
  return indices;
}

Notes Coded::steps(MessageCode step) const {
  Notes list;
  for (int index = 0; index < std::ssize(tokens); ++index)
    list.push_back({step, {{"symbol", phrase(index)}, {"codeword", token(index)}}});
  return list;
}

Text Coded::as_typed() const {
  const std::string bytes(text.letters.begin(), text.letters.end());
  const auto count = static_cast<int>(text.alphabet.size());
  if ((count != 128 && count != 256) || text.alphabet != byte_alphabet(count) || !is_valid_utf8(bytes))
    return text;
  // Other bytes than cut marks stay in the alphabet, so that a wrong letter is read as one.
  Text typed = text_of_code_points(bytes);
  for (const std::string& byte : text.alphabet) {
    if (!is_cut_mark(to_code_points(byte)[0]) &&
        std::find(typed.alphabet.begin(), typed.alphabet.end(), byte) == typed.alphabet.end())
      typed.alphabet.push_back(byte);
  }
  return typed;
}

TokenList given_tokens(const Options& question, TokenForm form) {
  TokenList list = about("tokens", [&] { return read_tokens(question["tokens"], form); });
  if (!question.has("alphabet") || list.tokens.empty()) return list;
  const Symbols alphabet = alphabet_of(question);
  int& last = list.tokens.back().letter;
  const auto is_last = [last](const Token& token) { return token.letter == last; };
  if (last != no_letter && is_end_mark(list.alphabet[last]) &&
      std::count(alphabet.begin(), alphabet.end(), list.alphabet[last]) == 0 &&
      std::count_if(list.tokens.begin(), list.tokens.end(), is_last) == 1) {
    last = no_letter;
    list = read_tokens(write_tokens(list.tokens, list.alphabet, form), form);
  }
  return format_of(question) == Format::two
             ? TokenList{about("tokens", [&] { return tokens_over(list, alphabet); }), alphabet}
             : list;
}

Tokens tokens_of_indices(const std::vector<int>& indices) {
  Tokens tokens;
  for (const int index : indices) tokens.push_back({index});
  return tokens;
}

std::optional<Lz78Format> bit_format(const Options& question) {
  if (!question.has("indexWidth")) return std::nullopt;
  return Lz78Format{parameters::index_width.choice<IndexWidth>(question), alphabet_of(question).size()};
}

LzwFormat lzw_format_of(const Options& question) {
  return {static_cast<int>(letters_of(question).size()), parameters::first_index.integer(question),
          parameters::reserved.integer(question)};
}

int starting_bytes(const Options& question) { return read_byte_count(question["bytes"]); }

int index_radix(const Options& question) { return question.flag("hexadecimal", false) ? 16 : 10; }

Coded lz78_of_text(const Options& question) {
  Text text = given_text(question);
  const Tokens tokens = lz78_encode(text.letters);
  return {std::move(text), tokens, lz78_ends(tokens), TokenForm::pair};
}

Coded lz78_of_tokens(const Options& question) {
  const auto format = bit_format(question);
  const TokenList list =
      format ? TokenList{format->read(Signs(2).read(read_string(question["tokens"], "tokens")), std::nullopt),
                         alphabet_of(question)}
             : given_tokens(question, TokenForm::pair);
  const Tokens tokens = counted_from_zero(list.tokens, parameters::empty_phrase_index.integer(question));
  return {{list.alphabet, about("tokens", [&] { return lz78_decode(tokens); })},
          list.tokens,
          lz78_ends(tokens),
          TokenForm::pair};
}

Coded lzw_of_text(const Options& question) {
  Text text = given_text(question);
  const std::vector<int> indices = lzw_format_of(question).encode(text.letters);
  return {std::move(text), tokens_of_indices(indices), lzw_format_of(question).ends(indices),
          TokenForm::index, index_radix(question)};
}

Coded lzw_of_indices(const Options& question) {
  const int radix = index_radix(question);
  const std::vector<int> indices =
      about("indices", [&] { return read_indices_in(question["indices"], radix); });
  const LzwFormat format = lzw_format_of(question);
  return {{letters_of(question), about("indices", [&] { return format.decode(indices); })},
          tokens_of_indices(format.without_marks(indices)),
          format.ends(indices),
          TokenForm::index,
          radix};
}

Coded lz77_of_text(const Options& question) {
  Text text = given_text(question);
  const Tokens tokens = lz77_encode(text.letters, parameters::window.integer(question),
                                    parameters::lookahead.integer(question));
  return {std::move(text), tokens, lz77_ends(tokens), TokenForm::triple};
}

Coded lz77_of_tokens(const Options& question) {
  const TokenList list = given_tokens(question, TokenForm::triple);
  return {{list.alphabet, about("tokens", [&] { return lz77_decode(list.tokens); })},
          list.tokens,
          lz77_ends(list.tokens),
          TokenForm::triple};
}

}  // namespace codetree
