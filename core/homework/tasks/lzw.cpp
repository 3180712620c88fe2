// LZW both ways.
#include <algorithm>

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

constexpr Parameter given_indices{
    .name = "indices", .kind = &kinds::indices, .role = Role::data, .size = {"length", 1, 200}};

// Some index is sent just after its entry is made, which is the case that a decoder finds hard.
bool suits_lzw(const Letters& text, bool is_usual) {
  const int letters = *std::max_element(text.begin(), text.end()) + 1;
  const std::vector<int> indices = LzwFormat{letters}.encode(text);
  bool is_early = false;
  for (int token = 1; token < std::ssize(indices); ++token)
    is_early = is_early || indices[token] == letters + token - 1;
  return is_early && (!is_usual || indices.size() == 10 || indices.size() == 11);
}

void settle_numbering(Draft& draft) {
  if (draft.options().flag("bytes", false)) draft.refuse_both("alphabet", "bytes");
  draft.set_default("firstIndex", 0);
}

void fill_lzw_text(Draft& draft) {
  settle_numbering(draft);
  fill_text_to_encode(draft, suits_lzw);
}

void fill_lzw_code(Draft& draft) {
  settle_numbering(draft);
  settle_alphabet(draft);
  if (!draft.is_open("indices")) return;
  Text text = draw_text(draft, given_indices, suits_lzw);
  if (draft.options().flag("bytes", false)) text = with_alphabet(std::move(text), byte_alphabet());
  draft.set("indices", lzw_format_of(draft.options()).encode(text.letters));
}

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

Message echo_indices(const Options&, const Value& typed) {
  return {"read-as"_code,
          {{"text", write_tokens(tokens_of_indices(read_typed_indices(typed)), {}, TokenForm::index)}}};
}

Judgement check_lzw(const Options& question, const Value& answer) {
  const Coded coded = lzw_of_text(question);
  const Tokens given = tokens_of_indices(read_typed_indices(answer_field(answer, "indices")));
  for (const int shift : {1, -1}) {
    const auto is_shifted = [shift](const Token& typed, const Token& right) {
      return typed.reference == right.reference + shift;
    };
    if (std::equal(given.begin(), given.end(), coded.tokens.begin(), coded.tokens.end(), is_shifted)) {
      return plainly_wrong({"slip-first-index"_code, {{"first", lzw_format_of(question).first_index}}});
    }
  }
  return judge_tokens(coded, given, question);
}

AnswerKey lzw_key(const Options& question) {
  std::vector<int> indices;
  for (const Token& token : lzw_of_text(question).tokens) indices.push_back(token.reference);
  return indices_key(indices);
}

}  // namespace

Tasks lzw_tasks() {
  using namespace parameters;
  return {{.name = "lzw-encode",
           .parameters = {text, alphabet, first_index, bytes, partial_credit},
           .answer = {{"indices", "indices", echo_indices, long_answer_rules}},
           .fill = fill_lzw_text,
           .solve = solve_lzw,
           .check = check_lzw,
           .key = lzw_key},
          decoding_task<lzw_of_indices>("lzw-decode", {given_indices, alphabet, first_index, bytes},
                                        fill_lzw_code)};
}

}  // namespace codetree
