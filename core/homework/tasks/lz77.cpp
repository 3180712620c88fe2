// LZ77 both ways.
#include <algorithm>

#include "homework/answers/token_reading.hpp"
#include "homework/answers/typing.hpp"
#include "homework/kinds/parameters.hpp"
#include "homework/subjects/alphabet.hpp"
#include "homework/subjects/matched_text.hpp"
#include "homework/tasks/families.hpp"
#include "homework/tasks/token_tasks.hpp"
#include "homework/tasks/worked_tasks.hpp"
#include "sequences/lz77.hpp"
#include "sequences/token_printer.hpp"

namespace codetree {
namespace {

constexpr Parameter given_triples{
    .name = "tokens", .kind = &kinds::triples, .role = Role::data, .size = {"length", 1, 200}};

// These tasks are older than their conventions, which format 1 passed over.
std::vector<Parameter> with_conventions_added(std::vector<Parameter> own,
                                              std::initializer_list<Parameter> added) {
  for (const Parameter& parameter : added) own.emplace_back(parameter).since_format_2 = true;
  return own;
}

Tokens encoded_as_asked(const Letters& text, const Options& question) {
  return lz77_encode(text, parameters::window.integer(question), parameters::lookahead.integer(question));
}

// One of the first three matches overlaps what it codes, so that forbidding that goes wrong early.
Suits suits_lz77(const Options& question) {
  return [window = parameters::window.integer(question), lookahead = parameters::lookahead.integer(question)](
             const Letters& text, bool is_usual) {
    const Tokens tokens = lz77_encode(text, window, lookahead);
    const auto overlaps = [](const Token& token) { return token.length > token.reference; };
    return std::any_of(tokens.begin(), tokens.begin() + std::min<std::ptrdiff_t>(3, std::ssize(tokens)),
                       overlaps) &&
           (!is_usual || tokens.size() == 7 || tokens.size() == 8);
  };
}

void fill_lz77_text(Draft& draft) {
  settle_window(draft, false);
  fill_text_to_encode(draft, suits_lz77(draft.options()));
}

void fill_lz77_code(Draft& draft) {
  settle_alphabet(draft);
  const bool is_plain = !has_other_matching(draft.options());
  if (!draft.is_open("tokens"))
    return is_plain ? settle_tokens(draft, TokenForm::triple)
                    : draft.set("tokens", matches_of_tokens(draft.options(), false).written());
  const Text text = draw_text(draft, given_triples, suits_lz77(draft.options()));
  if (!is_plain) return draft.set("tokens", match_text(matching_of(draft.options(), false), text).written());
  draft.set("tokens",
            write_tokens(encoded_as_asked(text.letters, draft.options()), text.alphabet, TokenForm::triple));
}

Coded decode_lz77(const Options& question) {
  if (!has_other_matching(question)) return lz77_of_tokens(question);
  const MatchedText right = matches_of_tokens(question, false);
  return {right.text, right.matching.shown(right.tokens), lz77_ends(right.tokens), TokenForm::triple};
}

Solution solve_lz77(const Options& question) {
  if (has_other_matching(question)) {
    const MatchedText right = matches_of_text(question, false);
    return {Value::object({{"tokens", right.written()}}),
            piece_steps("step-encode"_code, right.phrases(), right.items())};
  }
  const Coded coded = lz77_of_text(question);
  return {Value::object({{"tokens", coded.written()}}), coded.steps("step-encode"_code)};
}

Message echo_lz77(const Options& question, const Value& typed) {
  return question.has("fields") ? echo_digits(Signs(2), typed)
                                : echo_tokens(question, typed, TokenForm::triple);
}

// Any of the longest matches in the window is right, and without a match the distance means nothing. A last
// match may also run to the end of the text, before an end mark.
Judgement check_lz77(const Options& question, const Value& answer) {
  if (has_other_matching(question))
    return judge_matches(matches_of_text(question, false), question, answer_field(answer, "tokens"));
  const Coded coded = lz77_of_text(question);
  const Tokens given =
      read_typed_tokens(answer_field(answer, "tokens"), coded.text.alphabet, TokenForm::triple);
  return judge_tokens(coded, given, question, [&](int index) {
    const auto [distance, length, letter] = given[index];
    const Token& right = coded.tokens[index];
    const bool runs_to_the_end = letter == no_letter && index + 1 == std::ssize(coded.tokens) &&
                                 length == right.length + 1 &&
                                 length < parameters::lookahead.integer(question);
    if (!runs_to_the_end && (length != right.length || letter != right.letter)) return false;
    const int start = coded.ends.start(index);
    const auto phrase = coded.text.letters.begin() + start;
    return length == 0 ||
           (distance >= 1 && distance <= std::min(start, parameters::window.integer(question)) &&
            std::equal(phrase, phrase + length, phrase - distance));
  });
}

}  // namespace

Tasks lz77_tasks() {
  using namespace parameters;
  return {{.name = "lz77-encode",
           .parameters = with_conventions_added({text, alphabet, window, lookahead, partial_credit},
                                                {overlap, positions, first_position, token_fields}),
           .answer = {{"tokens", "tokens", echo_lz77, long_answer_rules}},
           .fill = fill_lz77_text,
           .solve = solve_lz77,
           .check = check_lz77},
          decoding_task<decode_lz77>(
              "lz77-decode",
              with_conventions_added({given_triples, alphabet}, {positions, first_position, token_fields}),
              fill_lz77_code)};
}

}  // namespace codetree
