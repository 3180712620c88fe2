#include "homework/subjects/coded_text.hpp"

#include "codes/signs.hpp"
#include "sequences/lz77.hpp"
#include "sequences/token_printer.hpp"
#include "values/texts.hpp"
#include "values/tokens.hpp"

namespace codetree {
namespace {

Text given_text(const Options& question) {
  return with_alphabet(read_text(question["text"]), read_alphabet(question["alphabet"]));
}

}  // namespace

std::string Coded::phrase(int token) const {
  return join(text.alphabet,
              {text.letters.begin() + ends.start(token), text.letters.begin() + ends.start(token + 1)});
}

std::string Coded::written() const { return write_tokens(tokens, text.alphabet, form); }

Notes Coded::steps(MessageCode step) const {
  Notes list;
  for (int index = 0; index < std::ssize(tokens); ++index)
    list.push_back(
        {step,
         {{"symbol", phrase(index)}, {"codeword", write_tokens({tokens[index]}, text.alphabet, form)}}});
  return list;
}

Tokens tokens_of_indices(const std::vector<int>& indices) {
  Tokens tokens;
  for (const int index : indices) tokens.push_back({index});
  return tokens;
}

std::optional<Lz78Format> bit_format(const Options& question) {
  if (!question.has("indexWidth")) return std::nullopt;
  return Lz78Format{parameters::index_width.choice<IndexWidth>(question),
                    read_alphabet(question["alphabet"]).size()};
}

LzwFormat lzw_format_of(const Options& question) {
  return {static_cast<int>(read_alphabet(question.required("alphabet")).size()),
          parameters::first_index.integer(question)};
}

Coded lz78_of_text(const Options& question) {
  Text text = given_text(question);
  const Tokens tokens = lz78_encode(text.letters);
  return {std::move(text), tokens, lz78_ends(tokens), TokenForm::pair};
}

Coded lz78_of_tokens(const Options& question) {
  const auto format = bit_format(question);
  const TokenList list =
      format ? TokenList{format->read(Signs(2).read(read_string(question["tokens"], "tokens")), std::nullopt),
                         read_alphabet(question["alphabet"])}
             : read_tokens(question["tokens"], TokenForm::pair);
  return {{list.alphabet, lz78_decode(list.tokens)}, list.tokens, lz78_ends(list.tokens), TokenForm::pair};
}

Coded lzw_of_text(const Options& question) {
  Text text = given_text(question);
  const std::vector<int> indices = lzw_format_of(question).encode(text.letters);
  return {std::move(text), tokens_of_indices(indices), lzw_format_of(question).ends(indices),
          TokenForm::index};
}

Coded lzw_of_indices(const Options& question) {
  const std::vector<int> indices = read_indices(question["indices"]);
  const LzwFormat format = lzw_format_of(question);
  return {{read_alphabet(question["alphabet"]), format.decode(indices)},
          tokens_of_indices(indices),
          format.ends(indices),
          TokenForm::index};
}

Coded lz77_of_text(const Options& question) {
  Text text = given_text(question);
  const Tokens tokens = lz77_encode(text.letters, parameters::window.integer(question),
                                    parameters::lookahead.integer(question));
  return {std::move(text), tokens, lz77_ends(tokens), TokenForm::triple};
}

Coded lz77_of_tokens(const Options& question) {
  const TokenList list = read_tokens(question["tokens"], TokenForm::triple);
  return {{list.alphabet, lz77_decode(list.tokens)}, list.tokens, lz77_ends(list.tokens), TokenForm::triple};
}

}  // namespace codetree
