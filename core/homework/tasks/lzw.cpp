// LZW both ways.
#include <algorithm>
#include <set>

#include "homework/answers/keys.hpp"
#include "homework/answers/token_reading.hpp"
#include "homework/answers/typing.hpp"
#include "homework/kinds/parameters.hpp"
#include "homework/subjects/alphabet.hpp"
#include "homework/tasks/families.hpp"
#include "homework/tasks/token_tasks.hpp"
#include "sequences/token_printer.hpp"
#include "values/lzw_options.hpp"

namespace codetree {
namespace {

Value indices_value(const std::vector<int>& indices, int radix) {
  return Value::list(
      indices, [radix](int index) { return radix == 10 ? Value(index) : Value(write_index(index, radix)); });
}

// The radix is not known yet, so the indices keep their spelling: as numbers where they can.
Value read_spelled_indices(const Value& given, const Parameter& parameter) {
  try {
    return kinds::indices.read(given, parameter);
  } catch (const Error&) {
    return indices_value(read_indices_in(given, 16), 16);
  }
}

constexpr ParameterKind spelled_indices{"indices", read_spelled_indices};

constexpr Parameter given_indices{
    .name = "indices", .kind = &spelled_indices, .role = Role::data, .size = {"length", 1, 200}};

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
  if (starting_bytes(draft.options()) > 0) draft.refuse_both("alphabet", "bytes");
  draft.set_default("firstIndex", 0);
}

void fill_lzw_code(Draft& draft) {
  settle_numbering(draft);
  settle_alphabet(draft);
  const int radix = index_radix(draft.options());
  std::vector<int> indices;
  if (draft.is_open("indices")) {
    Text text = draw_text(draft, given_indices, suits_lzw);
    if (const int bytes = starting_bytes(draft.options()); bytes > 0)
      text = with_alphabet(std::move(text), byte_alphabet(bytes));
    indices = lzw_format_of(draft.options()).encode(text.letters);
  } else {
    indices = about("indices", [&] { return read_indices_in(draft["indices"], radix); });
  }
  draft.set("indices", indices_value(indices, radix));
}

Solution solve_lzw(const Options& question) {
  const Coded coded = lzw_of_text(question);
  return {Value::object({{"indices", coded.written()}}), lzw_steps(coded, lzw_format_of(question))};
}

Message echo_indices(const Options& question, const Value& typed) {
  const Coded coded = lzw_of_text(question);
  const std::vector<int> indices =
      read_typed_indices(typed, coded.radix, coded.text.alphabet, lzw_format_of(question).first_index);
  return {"read-as"_code, {{"text", write_indices(indices, coded.radix)}}};
}

Judgement check_lzw(const Options& question, const Value& answer) {
  const Coded coded = lzw_of_text(question);
  const LzwFormat format = lzw_format_of(question);
  const std::vector<int> typed = read_typed_indices(answer_field(answer, "indices"), coded.radix,
                                                    coded.text.alphabet, format.first_index);
  // Courses that reserve indices send some as start and stop marks.
  std::span<const int> inner(typed);
  if (inner.size() > 1 && format.is_mark(inner.front())) inner = inner.subspan(1);
  if (inner.size() > 1 && format.is_mark(inner.back())) inner = inner.first(inner.size() - 1);
  const Tokens given = tokens_of_indices({inner.begin(), inner.end()});
  if (is_off_by_one(coded.tokens, given))
    return plainly_wrong({"slip-first-index"_code, {{"first", format.first_index}}});
  Judgement judgement = judge_tokens(coded, given, question);
  if (judgement.score != 1 &&
      typed == LzwFormat{format.letters, format.first_index}.encode(coded.text.letters))
    judgement.feedback = judgement.guarded_feedback = {"slip-reserved"_code};
  return judgement;
}

AnswerKey lzw_key(const Options& question) {
  return list_key("indices", split_names(lzw_of_text(question).written()), true, "key-indices"_code);
}

// The statement gives the numbers of the letters and of the space. Nobody knows those of other signs by
// heart.
template <FindCoded Find>
Notes with_character_codes(const Options& question) {
  Notes rules = long_answer_rules(question);
  if (question.has("alphabet")) return rules;
  const Text text = Find(question).text;
  Symbols pairs;
  for (const int byte : std::set(text.letters.begin(), text.letters.end())) {
    const bool is_letter = (byte >= 'A' && byte <= 'Z') || (byte >= 'a' && byte <= 'z');
    if (!is_letter && byte > ' ' && byte < 127)
      pairs.push_back(text.alphabet[byte] + " → " + BigInt(byte).to_string());
  }
  if (!pairs.empty()) rules.insert(rules.begin(), {"rule-character-codes"_code, {{"pairs", pairs}}});
  return rules;
}

}  // namespace

void fill_lzw_text(Draft& draft) {
  settle_numbering(draft);
  fill_text_to_encode(draft, suits_lzw);
}

bool reuses_entries(const Options& question) {
  const Coded coded = lzw_of_text(question);
  return coded.tokens.size() + 2 <= coded.text.letters.size();
}

Notes lzw_steps(const Coded& coded, const LzwFormat& format) {
  Notes steps = coded.steps("step-encode"_code);
  auto step = steps.begin();
  for (const LzwEntry& entry : format.added_entries(coded.ends)) {
    step->code = "step-lzw"_code;
    step->details.set({{"entry", join(coded.text.alphabet, entry.letters(coded.text.letters))},
                       {"number", indices_value({entry.index}, coded.radix).at(0)}});
    ++step;
  }
  return steps;
}

Tasks lzw_tasks() {
  using namespace parameters;
  Task decoding = decoding_task<lzw_of_indices>(
      "lzw-decode", {given_indices, alphabet, first_index, bytes, reserved, hexadecimal}, fill_lzw_code);
  decoding.answer[0].rules = with_character_codes<lzw_of_indices>;
  return {{.name = "lzw-encode",
           .parameters = {text, alphabet, first_index, bytes, reserved, hexadecimal, partial_credit},
           .answer = {{"indices", "indices", echo_indices, with_character_codes<lzw_of_text>}},
           .fill = fill_lzw_text,
           .solve = solve_lzw,
           .check = check_lzw,
           .key = lzw_key,
           .suits = reuses_entries},
          decoding};
}

}  // namespace codetree
