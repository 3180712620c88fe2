// LZ77 both ways.
#include <algorithm>

#include "homework/format1/fills.hpp"
#include "homework/kinds/parameters.hpp"
#include "homework/tasks/families.hpp"
#include "homework/tasks/token_tasks.hpp"

namespace codetree {
namespace {

constexpr Parameter given_triples{
    .name = "tokens", .kind = &kinds::triples, .role = Role::data, .size = {"length", 1, 200}};

Solution solve_lz77(const Options& question) {
  const Coded coded = lz77_of_text(question);
  return {Value::object({{"tokens", coded.written()}}), coded.steps("step-encode"_code)};
}

// Any of the longest matches in the window is right, not only the nearest.
Judgement check_lz77(const Options& question, const Value& answer) {
  const Coded coded = lz77_of_text(question);
  const Tokens given = read_answer_tokens(answer, coded.text.alphabet, TokenForm::triple);
  return judge_tokens(coded, given, [&](int index) {
    const auto [distance, length, letter] = given[index];
    const int start = coded.ends.start(index);
    if (length != coded.tokens[index].length || letter != coded.tokens[index].letter) return false;
    const auto phrase = coded.text.letters.begin() + start;
    return length > 0 && distance >= 1 && distance <= std::min(start, parameters::window.integer(question)) &&
           std::equal(phrase, phrase + length, phrase - distance);
  });
}

}  // namespace

Tasks lz77_tasks() {
  using namespace parameters;
  return {{.name = "lz77-encode",
           .parameters = {text, alphabet, window, lookahead},
           .answer = {{"tokens", "tokens"}},
           .fill = format1::fill_lz77_text,
           .solve = solve_lz77,
           .check = check_lz77},
          {.name = "lz77-decode",
           .parameters = {given_triples, alphabet},
           .answer = {{"text", "text"}},
           .fill = format1::fill_lz77_tokens,
           .solve = solve_decoding<lz77_of_tokens>,
           .check = check_decoding<lz77_of_tokens>}};
}

}  // namespace codetree
