// LZ78 both ways, as pairs or as bits.
#include "homework/answers/code_reading.hpp"
#include "homework/answers/keys.hpp"
#include "homework/answers/token_reading.hpp"
#include "homework/answers/typing.hpp"
#include "homework/kinds/parameters.hpp"
#include "homework/subjects/alphabet.hpp"
#include "homework/tasks/families.hpp"
#include "homework/tasks/token_tasks.hpp"
#include "sequences/token_printer.hpp"

namespace codetree {
namespace {

constexpr Parameter given_pairs{
    .name = "tokens", .kind = &kinds::pairs, .role = Role::data, .size = {"length", 1, 200}};

// The last phrase is unfinished, which is where the convention matters.
bool suits_lz78(const Letters& text, bool is_usual) {
  const Tokens tokens = lz78_encode(text);
  return tokens.back().letter == no_letter && (!is_usual || tokens.size() == 9);
}

void check_lz78_numbering(const Draft& draft) {
  if (about("firstIndex", [&] { return parameters::empty_phrase_index.integer(draft.options()); }) > 0 &&
      draft.has("indexWidth"))
    fail("conflicting-parameters"_code,
         {{"name", "firstIndex"}, {"other", "indexWidth"}, {"parameter", "firstIndex"}});
}

Tokens numbered_as_asked(Tokens tokens, const Options& question) {
  const int first = parameters::empty_phrase_index.integer(question);
  for (Token& token : tokens) token.reference += first;
  return tokens;
}

Coded pairs_of_text(const Options& question) {
  Coded coded = lz78_of_text(question);
  coded.tokens = numbered_as_asked(std::move(coded.tokens), question);
  return coded;
}

void fill_lz78_code(Draft& draft) {
  check_lz78_numbering(draft);
  settle_alphabet(draft);
  if (draft.is_open("tokens")) {
    const Text text = draw_text(draft, given_pairs, suits_lz78);
    const Tokens tokens = numbered_as_asked(lz78_encode(text.letters), draft.options());
    const auto format = bit_format(draft.options());
    draft.set("tokens",
              format ? format->write(tokens) : write_tokens(tokens, text.alphabet, TokenForm::pair));
  } else if (draft.has("indexWidth")) {
    draft.set_default("alphabet", "01");
  } else {
    settle_tokens(draft, TokenForm::pair);
  }
}

Solution solve_lz78(const Options& question) {
  const Coded coded = pairs_of_text(question);
  const auto format = bit_format(question);
  Solution solution{Value::object({{"tokens", format ? format->write(coded.tokens) : coded.written()}}),
                    coded.steps("step-encode"_code)};
  if (format) {
    Value widths = Value::array();
    while (widths.size() < coded.tokens.size())
      widths.push(format->index_bits(widths.size() + 1, coded.tokens.size()));
    solution.steps.push_back(
        {"step-bit-widths"_code, {{"widths", std::move(widths)}, {"letterBits", format->letter_bits()}}});
  }
  return solution;
}

Message echo_lz78(const Options& question, const Value& typed) {
  return question.has("indexWidth") ? echo_digits(Signs(2), typed)
                                    : echo_tokens(question, typed, TokenForm::pair);
}

Judgement check_lz78(const Options& question, const Value& answer) {
  const Coded coded = pairs_of_text(question);
  const auto format = bit_format(question);
  const Value& typed = answer_field(answer, "tokens");
  if (!format) {
    const Tokens given = read_typed_tokens(typed, coded.text.alphabet, TokenForm::pair);
    const int first = parameters::empty_phrase_index.integer(question);
    if (is_off_by_one(coded.tokens, given)) return plainly_wrong("slip-empty-phrase"_code);
    // Some courses send an unfinished last phrase as the pair that first made it.
    return judge_tokens(coded, given, question, [&](int index) {
      const Token& last = coded.tokens[index];
      return last.letter == no_letter && given[index] == coded.tokens[last.reference - first - 1];
    });
  }
  const std::string bits = format->write(coded.tokens);
  Symbols phrases;
  Codewords pieces;
  for (std::size_t at = 0; pieces.size() < coded.tokens.size(); at += pieces.back().size()) {
    phrases.push_back(coded.phrase(static_cast<int>(pieces.size())));
    pieces.push_back(
        bits.substr(at, format->index_bits(phrases.size(), coded.tokens.size()) + format->letter_bits()));
  }
  return judge_digits(phrases, pieces, read_typed_digits(typed, Signs(2)), question);
}

// Pairs can be punctuated in too many ways to list.
AnswerKey lz78_key(const Options& question) {
  const auto format = bit_format(question);
  if (!format) return {.obstacle = "key-not-unique"_code};
  return digits_key("tokens", {format->write(lz78_of_text(question).tokens)}, Signs(2));
}

}  // namespace

void fill_lz78_text(Draft& draft) {
  check_lz78_numbering(draft);
  fill_text_to_encode(draft, suits_lz78);
}

Tasks lz78_tasks() {
  using namespace parameters;
  return {{.name = "lz78-encode",
           .parameters = {text, alphabet, index_width, empty_phrase_index, partial_credit},
           .answer = {{"tokens", "tokens", echo_lz78, long_answer_rules}},
           .fill = fill_lz78_text,
           .solve = solve_lz78,
           .check = check_lz78,
           .key = lz78_key},
          decoding_task<lz78_of_tokens>(
              "lz78-decode", {given_pairs, alphabet, index_width, empty_phrase_index}, fill_lz78_code)};
}

}  // namespace codetree
