// The Burrows-Wheeler transform and move-to-front, both ways.
#include <algorithm>

#include "base/unicode.hpp"
#include "homework/answers/typing.hpp"
#include "homework/draws/texts.hpp"
#include "homework/kinds/parameters.hpp"
#include "homework/subjects/alphabet.hpp"
#include "homework/tasks/families.hpp"
#include "homework/tasks/token_tasks.hpp"
#include "homework/tasks/worked_tasks.hpp"
#include "sequences/bwt.hpp"
#include "sequences/move_to_front.hpp"
#include "sequences/token_printer.hpp"
#include "values/coder_options.hpp"
#include "values/texts.hpp"

namespace codetree {
namespace {

constexpr Parameter closing_mark{.name = "endMark", .kind = &kinds::symbol};
constexpr Parameter first_place{
    .name = "firstIndex", .kind = &kinds::integer, .fallback = "0", .minimum = 0, .maximum = 1};
constexpr Parameter last_column{
    .name = "column", .kind = &kinds::text, .role = Role::data, .size = {"length", 2, 200}};
constexpr Parameter text_row{.name = "row", .kind = &kinds::integer, .minimum = 0};
constexpr std::string_view transform_parts[] = {"text", "row"};
constexpr Parameter asked_parts{.name = "asks",
                                .kind = &kinds::claims,
                                .role = Role::derived,
                                .fallback = R"(["text","row"])",
                                .choices = transform_parts};
constexpr Parameter letter_order{.name = "sorted", .kind = &kinds::states, .role = Role::derived};
constexpr Parameter given_places{
    .name = "indices", .kind = &kinds::indices, .role = Role::data, .size = {"length", 1, 200}};

// Neither the text, nor its letters in order, start like the last column.
Text draw_rotated_text(Draft& draft, const Parameter& sized) {
  const std::string mark = read_end_mark(draft.options());
  const int length = draft.size(sized, 8);
  Text text{{"a", "b", "c", "d"}};
  for (int draws = 0; draws < 100; ++draws) {
    text.letters = varied_letters(draft.random(), std::min(4, length), length);
    const Text marked = text_to_transform(text, mark);
    const int first = bwt_of(marked.letters).last[0];
    if (first != marked.letters[0] && first != 0) break;
  }
  return text;
}

Text marked_text(const Options& question) {
  return about("text",
               [&] { return text_to_transform(read_text(question["text"]), read_end_mark(question)); });
}

void fill_transformed_text(Draft& draft) {
  draft.set("asks", draft.has("endMark") ? Symbols{"text"} : Symbols{"text", "row"});
  if (draft.is_open("text")) {
    const Text text = draw_rotated_text(draft, parameters::text);
    draft.set("text", join(text.alphabet, text.letters));
  }
  draft.set("sorted", marked_text(draft.options()).alphabet);
}

void draw_last_column(Draft& draft) {
  const Text text = text_to_transform(draw_rotated_text(draft, last_column), read_end_mark(draft.options()));
  const Bwt bwt = bwt_of(text.letters);
  draft.set("column", join(text.alphabet, bwt.last));
  if (!draft.has("endMark")) draft.set("row", bwt.row + first_place.integer(draft.options()));
}

void fill_last_column(Draft& draft) {
  draft.refuse_both("row", "endMark");
  if (draft.is_open("column")) draw_last_column(draft);
  draft.set("sorted", with_sorted_alphabet(read_text(draft["column"])).alphabet);
}

Letters rotation_of(Letters text, int start) {
  std::rotate(text.begin(), text.begin() + start, text.end());
  return text;
}

Notes rotation_steps(const Text& text, int first_row) {
  constexpr std::size_t most_rows = 60;
  Notes steps;
  for (const int start :
       text.letters.size() > most_rows ? std::vector<int>() : bwt_of(text.letters).rotations)
    steps.push_back(
        {"step-rotation"_code,
         {{"number", first_row++}, {"text", join(text.alphabet, rotation_of(text.letters, start))}}});
  return steps;
}

Solution solve_transform(const Options& question) {
  const Text text = marked_text(question);
  const Bwt bwt = bwt_of(text.letters);
  Value answer = Value::object({{"text", join(text.alphabet, bwt.last)}});
  if (!question.has("endMark")) answer.set("row", std::to_string(bwt.row + first_place.integer(question)));
  return {answer, rotation_steps(text, first_place.integer(question))};
}

Message echo_column(const Options& question, const Value& typed) {
  return echo_text(marked_text(question).alphabet, typed);
}

// The row counts as one letter more, after the column. Any row that spells the text is right.
Judgement check_transform(const Options& question, const Value& answer) {
  const Text text = marked_text(question);
  const Bwt bwt = bwt_of(text.letters);
  Judgement column = judge_text({text.alphabet, bwt.last}, question, answer);
  if (question.has("endMark") || column.score != 1) return column;
  const std::vector<int> typed = typed_whole_numbers(answer_field(answer, "row"));
  const int row = typed[0] - first_place.integer(question);
  const std::size_t size = bwt.last.size();
  if (typed.size() == 1 && row >= 0 && row < std::ssize(bwt.last) &&
      rotation_of(text.letters, bwt.rotations[row]) == text.letters)
    return column;
  return with_partial_credit(question, {size + 1, size + 1, [size](std::size_t at) { return at < size; }},
                             "wrong-row"_code);
}

WorkedText invert_column(const Options& question) {
  const Text column = with_sorted_alphabet(read_text(question["column"]));
  const std::string mark = read_end_mark(question);
  const int first = first_place.integer(question), size = static_cast<int>(column.letters.size());
  const int row =
      mark.empty()
          ? about("row",
                  [&] {
                    return read_integer(question.required("row"), "row", first, first + size - 1) - first;
                  })
          : about("column", [&] { return row_of_end_mark(column, mark); });
  WorkedText worked{{column.alphabet, about("column", [&] { return bwt_inverse(column.letters, row); })}};
  worked.steps = rotation_steps(worked.text, first);
  if (!mark.empty()) worked.text.letters.pop_back();
  return worked;
}

// Whoever leaves the end mark on has still found the text.
Judgement check_inverse(const Options& question, const Value& answer) {
  std::string_view typed = trim(answer["text"].text());
  const std::string mark = read_end_mark(question);
  if (mark.empty() || !typed.ends_with(mark))
    return judge_text(invert_column(question).text, question, answer);
  typed.remove_suffix(mark.size());
  return judge_text(invert_column(question).text, question, Value::object({{"text", typed}}));
}

// The second letter is not where the alphabet has it, and most letters differ from the one before.
Text draw_moved_text(Draft& draft, const Parameter& sized) {
  draft.set_default("alphabet", "abcde");
  Text text{alphabet_of(draft.options())};
  const int length = draft.size(sized, 10);
  text.letters = repetitive_letters(draft.random(), text.alphabet.size(), length, [](const Letters& letters) {
    return letters.size() < 4 ||
           (letters[0] > 0 && letters[1] <= letters[0] && 2 * count_runs(letters) > letters.size());
  });
  return text;
}

void fill_moved_text(Draft& draft) {
  settle_alphabet(draft);
  if (!draft.is_open("text")) return fill_text_to_encode(draft, {});
  const Text text = draw_moved_text(draft, parameters::text);
  draft.set("text", join(text.alphabet, text.letters));
}

void fill_places(Draft& draft) {
  settle_alphabet(draft);
  if (draft.is_open("indices"))
    draft.set("indices",
              move_to_front(draw_moved_text(draft, given_places), first_place.integer(draft.options())));
}

Text moved_text(const Options& question) {
  return about("text", [&] { return with_alphabet(read_text(question["text"]), alphabet_of(question)); });
}

std::vector<int> places_of_text(const Options& question) {
  return move_to_front(moved_text(question), first_place.integer(question));
}

Notes moving_steps(const Text& text, int first) {
  constexpr std::size_t most_listed = 40;
  FrontList list(text.alphabet.size());
  Notes steps;
  for (const int letter : text.letters) {
    const Letters& all = list.letters();
    const std::string before =
        join(text.alphabet,
             {all.begin(), all.begin() + static_cast<std::ptrdiff_t>(std::min(all.size(), most_listed))});
    steps.push_back(
        {"step-to-front"_code,
         {{"list", before}, {"symbol", text.alphabet[letter]}, {"place", first + list.place_of(letter)}}});
  }
  return steps;
}

Solution solve_places(const Options& question) {
  return {Value::object({{"indices", write_indices(places_of_text(question), 10)}}),
          moving_steps(moved_text(question), first_place.integer(question))};
}

Judgement check_places(const Options& question, const Value& answer) {
  return check_whole_numbers(places_of_text(question), question, answer_field(answer, "indices"));
}

WorkedText text_of_places(const Options& question) {
  Text text{alphabet_of(question)};
  const int first = first_place.integer(question);
  text.letters = about("indices", [&] {
    return move_to_front_decode(typed_whole_numbers(question["indices"]), text.alphabet.size(), first);
  });
  return {text, moving_steps(text, first)};
}

}  // namespace

Tasks transforms_tasks() {
  using namespace parameters;
  Task inverse = text_task<invert_column>(
      "bwt-decode", {last_column, text_row, closing_mark, first_place, letter_order}, fill_last_column);
  inverse.check = check_inverse;
  return {
      {.name = "bwt-encode",
       .parameters = {text, closing_mark, first_place, letter_order, asked_parts, partial_credit},
       .answer = {{"text", "text", echo_column, long_answer_rules},
                  {"row", "number", echo_whole_numbers, nullptr, "asks"}},
       .fill = fill_transformed_text,
       .solve = solve_transform,
       .check = check_transform},
      inverse,
      {.name = "move-to-front-encode",
       .parameters = {text, alphabet, first_place, partial_credit},
       .answer = {{"indices", "indices", echo_whole_numbers, long_answer_rules}},
       .fill = fill_moved_text,
       .solve = solve_places,
       .check = check_places,
       .key = [](const Options& question) { return whole_numbers_key("indices", places_of_text(question)); }},
      text_task<text_of_places>("move-to-front-decode", {given_places, alphabet, first_place}, fill_places)};
}

}  // namespace codetree
