// LZSS both ways.
#include <algorithm>

#include "homework/answers/typing.hpp"
#include "homework/kinds/parameters.hpp"
#include "homework/subjects/alphabet.hpp"
#include "homework/subjects/matched_text.hpp"
#include "homework/tasks/families.hpp"
#include "homework/tasks/token_tasks.hpp"
#include "homework/tasks/worked_tasks.hpp"

namespace codetree {
namespace {

constexpr Parameter flagged_tokens{
    .name = "tokens", .kind = &kinds::triples, .role = Role::data, .size = {"length", 1, 200}};

// A match comes among the first four tokens, so that copying the text earns little. Where it may, one
// overlaps.
Suits suits_lzss(const Options& question) {
  return [matching = matching_of(question, true)](const Letters& text, bool is_usual) {
    const Tokens tokens = matching.encode(text);
    const auto is_telling = [&matching](const Token& token) {
      return token.length > (matching.rules.overlap ? token.reference : 0);
    };
    return std::any_of(tokens.begin(), tokens.begin() + std::min<std::ptrdiff_t>(4, std::ssize(tokens)),
                       is_telling) &&
           (!is_usual || tokens.size() == 9 || tokens.size() == 10);
  };
}

void fill_lzss_text(Draft& draft) {
  settle_window(draft, true);
  draft.set("minMatch", parameters::min_match.integer(draft.options()));
  fill_text_to_encode(draft, suits_lzss(draft.options()));
}

void fill_lzss_code(Draft& draft) {
  settle_alphabet(draft);
  if (!draft.is_open("tokens"))
    return draft.set("tokens", matches_of_tokens(draft.options(), true).written());
  Text text = draw_text(draft, flagged_tokens, suits_lzss(draft.options()));
  draft.set("tokens", match_text(matching_of(draft.options(), true), std::move(text)).written());
}

Solution solve_lzss(const Options& question) {
  const MatchedText right = matches_of_text(question, true);
  return {Value::object({{"tokens", right.written()}}),
          piece_steps("step-encode"_code, right.phrases(), right.items())};
}

Message echo_lzss(const Options& question, const Value& typed) {
  return echo_matches(matches_of_text(question, true), typed);
}

Judgement check_lzss(const Options& question, const Value& answer) {
  return judge_matches(matches_of_text(question, true), question, answer_field(answer, "tokens"));
}

WorkedText decode_lzss(const Options& question) {
  const MatchedText right = matches_of_tokens(question, true);
  return {right.text, piece_steps("step-decode"_code, right.phrases(), right.items())};
}

}  // namespace

Tasks lzss_tasks() {
  using namespace parameters;
  return {
      {.name = "lzss-encode",
       .parameters = {text, alphabet, window, lookahead, min_match, overlap, positions, first_position,
                      token_fields, literal_flag, partial_credit},
       .answer = {{"tokens", "tokens", echo_lzss, long_answer_rules}},
       .fill = fill_lzss_text,
       .solve = solve_lzss,
       .check = check_lzss},
      text_task<decode_lzss>(
          "lzss-decode", {flagged_tokens, alphabet, positions, first_position, token_fields, literal_flag},
          fill_lzss_code)};
}

}  // namespace codetree
