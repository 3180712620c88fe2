// LZW both ways.
#include <algorithm>

#include "homework/format1/fills.hpp"
#include "homework/kinds/parameters.hpp"
#include "homework/tasks/families.hpp"
#include "homework/tasks/token_tasks.hpp"
#include "values/tokens.hpp"

namespace codetree {
namespace {

constexpr Parameter given_indices{
    .name = "indices", .kind = &kinds::indices, .role = Role::data, .size = {"length", 1, 200}};

Solution solve_lzw(const Options& question) {
  const Coded coded = lzw_of_text(question);
  const LzwFormat format = lzw_format_of(question);
  Notes steps = coded.steps("step-encode"_code);
  auto step = steps.begin();
  for (const LzwEntry& entry : format.added_entries(coded.ends)) {
    step->code = "step-lzw"_code;
    step->details.set(
        {{"entry", join(coded.text.alphabet, entry.letters(coded.text.letters))}, {"number", entry.index}});
    ++step;
  }
  return {Value::object({{"indices", coded.written()}}), std::move(steps)};
}

Judgement check_lzw(const Options& question, const Value& answer) {
  const Coded coded = lzw_of_text(question);
  const Tokens given = tokens_of_indices(read_indices(answer_field(answer, "indices")));
  for (const int shift : {1, -1}) {
    const auto is_shifted = [shift](const Token& typed, const Token& right) {
      return typed.reference == right.reference + shift;
    };
    if (std::equal(given.begin(), given.end(), coded.tokens.begin(), coded.tokens.end(), is_shifted)) {
      return wrong({{"slip-first-index"_code, {{"first", lzw_format_of(question).first_index}}}});
    }
  }
  return judge_tokens(coded, given);
}

}  // namespace

Tasks lzw_tasks() {
  using namespace parameters;
  return {{.name = "lzw-encode",
           .parameters = {text, alphabet, first_index},
           .answer = {{"indices", "indices"}},
           .fill = format1::fill_lzw_text,
           .solve = solve_lzw,
           .check = check_lzw},
          {.name = "lzw-decode",
           .parameters = {given_indices, alphabet, first_index},
           .answer = {{"text", "text"}},
           .fill = format1::fill_lzw_indices,
           .solve = solve_decoding<lzw_of_indices>,
           .check = check_decoding<lzw_of_indices>}};
}

}  // namespace codetree
