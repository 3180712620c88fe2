// Run-length coding both ways.
#include <algorithm>

#include "base/unicode.hpp"
#include "homework/answers/text_reading.hpp"
#include "homework/answers/typing.hpp"
#include "homework/kinds/parameters.hpp"
#include "homework/tasks/families.hpp"
#include "homework/tasks/worked_tasks.hpp"
#include "values/coder_options.hpp"
#include "values/texts.hpp"

namespace codetree {
namespace {

constexpr std::string_view run_orders[] = {"count-symbol", "symbol-count"};
constexpr Parameter run_order{
    .name = "order", .kind = &kinds::choice, .fallback = R"("count-symbol")", .choices = run_orders};
constexpr Parameter longest_run{.name = "longest", .kind = &kinds::integer, .minimum = 1};
constexpr Parameter run_escape{.name = "escape", .kind = &kinds::symbol};
constexpr Parameter shortest_run{.name = "shortest", .kind = &kinds::integer, .minimum = 1};
constexpr Parameter lengths_only{.name = "lengthsOnly", .kind = &kinds::flag, .fallback = "false"};
constexpr Parameter first_bit{.name = "first", .kind = &kinds::integer, .minimum = 0, .maximum = 1};
constexpr Parameter given_runs{
    .name = "runs", .kind = &kinds::digits, .role = Role::data, .size = {"length", 1, 200}};

// Seven runs or so, which reach past `longest` and below `shortest` where those are set.
Text draw_runs(Draft& draft, const Parameter& sized) {
  const RunFormat format = read_run_format(draft.options());
  const int length = draft.size(sized, 28), longest = std::clamp(format.longest.value_or(0) + 3, 7, 12);
  Text text{format.first_bit ? Symbols{"0", "1"} : Symbols{"A", "B", "C", "D"}};
  const std::size_t letters = text.alphabet.size();
  for (std::size_t letter = draft.random().below(letters); std::ssize(text.letters) < length;) {
    text.letters.insert(text.letters.end(), draft.random().between(1, longest), static_cast<int>(letter));
    letter = (letter + 1 + draft.random().below(letters - 1)) % letters;
  }
  text.letters.resize(length);
  return text;
}

void settle_run_format(Draft& draft) {
  if (draft.options().flag("lengthsOnly", false))
    draft.set_default("first", 0);
  else
    draft.remove("first");
}

std::string written_runs(const RunFormat& format, const Runs& runs) {
  std::string written;
  for (const std::string& item : format.write(runs)) (written += written.empty() ? "" : " ") += item;
  return written;
}

void fill_run_text(Draft& draft) {
  settle_run_format(draft);
  if (draft.has("escape"))
    draft.set_default("shortest", RunFormat().shortest);
  else
    draft.remove("shortest");
  if (!draft.is_open("text")) return;
  const Text text = draw_runs(draft, parameters::text);
  draft.set("text", join(text.alphabet, text.letters));
}

void fill_runs(Draft& draft) {
  settle_run_format(draft);
  if (!draft.is_open("runs")) return;
  const RunFormat format = read_run_format(draft.options());
  draft.set("runs", written_runs(format, format.encode(draw_runs(draft, given_runs))));
}

Runs runs_of_text(const Options& question) {
  return about("text", [&] { return read_run_format(question).encode(read_text(question["text"])); });
}

Notes run_steps(MessageCode step, const RunFormat& format, const Runs& runs) {
  Symbols phrases;
  for (const LetterRun& run : runs.runs) phrases.push_back(join(runs.alphabet, expand_runs({run})));
  return piece_steps(step, phrases, format.write(runs));
}

Solution solve_runs(const Options& question) {
  const RunFormat format = read_run_format(question);
  const Runs runs = runs_of_text(question);
  return {Value::object({{"runs", written_runs(format, runs)}}), run_steps("step-encode"_code, format, runs)};
}

// Over the text's alphabet. Where no symbol is a digit, either order says the same, and so both are taken.
Runs typed_runs(const Options& question, const Value& typed, const Symbols& alphabet) {
  RunFormat format = read_run_format(question);
  const bool has_digits = std::any_of(alphabet.begin(), alphabet.end(),
                                      [](const std::string& symbol) { return is_digit(symbol[0]); });
  const TextReader reader(alphabet);
  const std::string spaced = with_spaces_between_items(
      format.first_bit ? replaced(replaced(typed.text(), "(", " "), ")", " ") : typed.text(),
      [&](char32_t sign) { return reader.uses(sign) || to_utf8(sign) == format.escape; });
  std::u32string signs = to_code_points(spaced);
  for (char32_t& sign : signs) {
    if (std::u32string_view(U"|/-.[]{}x*").find(sign) != std::u32string_view::npos && !reader.uses(sign) &&
        to_utf8(sign) != format.escape)
      sign = sign == 'x' || sign == '*' ? U'×' : U' ';
  }
  const std::string text(trim(to_utf8(signs)));
  if (!has_digits && format.escape.empty() && !text.empty() && (is_digit(text[0]) != is_digit(text.back())))
    format.order = is_digit(text[0]) ? RunOrder::count_symbol : RunOrder::symbol_count;
  Runs runs = read_runs(typed.is_string() ? Value(text) : typed, format);
  for (LetterRun& run : runs.runs) {
    const std::string& symbol = runs.alphabet[run.letter];
    const auto found = reader.find(symbol);
    if (!found)
      fail("foreign-symbol"_code,
           {{"symbol", excerpt(symbol)}, {"symbols", alphabet}, {"token", &run - runs.runs.data() + 1}});
    run.letter = found.value_or(0);
  }
  runs.alphabet = alphabet;
  return runs;
}

Message echo_runs(const Options& question, const Value& typed) {
  RunFormat format = read_run_format(question);
  format.escape.clear();
  return {"read-as"_code,
          {{"text", written_runs(format, typed_runs(question, typed, runs_of_text(question).alphabet))}}};
}

Judgement check_runs(const Options& question, const Value& answer) {
  const RunFormat format = read_run_format(question);
  const Runs runs = runs_of_text(question);
  // Letters that stay as they are read as runs of one.
  std::vector<LetterRun> right;
  for (const LetterRun& run : runs.runs) {
    const bool stays = !format.escape.empty() && !format.first_bit && !format.is_escaped(runs, run);
    right.insert(right.end(), stays ? run.count : 1, {run.letter, stays ? 1 : run.count});
  }
  const std::vector<LetterRun> given = typed_runs(question, answer_field(answer, "runs"), runs.alphabet).runs;
  if (format.first_bit) require_numbers_apart(answer["runs"], given.size(), right.size());
  return judge_items(
      right.size(), given.size(), [&](std::size_t at) { return given[at] == right[at]; }, question);
}

WorkedText expand_given_runs(const Options& question) {
  const RunFormat format = read_run_format(question);
  return about("runs", [&] {
    const Runs runs = read_runs(question["runs"], format);
    return WorkedText{{runs.alphabet, expand_runs(runs.runs)}, run_steps("step-decode"_code, format, runs)};
  });
}

}  // namespace

Tasks run_length_tasks() {
  using namespace parameters;
  return {{.name = "run-length-encode",
           .parameters = {text, run_order, longest_run, run_escape, shortest_run, lengths_only, first_bit,
                          partial_credit},
           .answer = {{"runs", "tokens", echo_runs, long_answer_rules}},
           .fill = fill_run_text,
           .solve = solve_runs,
           .check = check_runs},
          text_task<expand_given_runs>(
              "run-length-decode", {given_runs, run_order, run_escape, lengths_only, first_bit}, fill_runs)};
}

}  // namespace codetree
