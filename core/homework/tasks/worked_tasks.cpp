#include "homework/tasks/worked_tasks.hpp"

#include "base/unicode.hpp"
#include "homework/answers/code_reading.hpp"
#include "homework/answers/token_reading.hpp"
#include "homework/answers/typing.hpp"
#include "sequences/token_printer.hpp"

namespace codetree {

Solution solve_worked_text(WorkedText worked) {
  return {Value::object({{"text", join(worked.text.alphabet, worked.text.letters)}}),
          std::move(worked.steps)};
}

Solution solve_worked_bits(const WorkedBits& worked) {
  std::string digits;
  for (const std::string& piece : worked.pieces) digits += piece;
  return {Value::object({{"digits", digits}}),
          worked.steps.empty() ? piece_steps("step-encode"_code, worked.names, worked.pieces) : worked.steps};
}

Judgement check_worked_bits(const WorkedBits& worked, const Options& question, const Value& answer) {
  return judge_digits(worked.names, worked.pieces,
                      read_typed_digits(answer_field(answer, "digits"), Signs(2)), question);
}

Notes piece_steps(MessageCode step, const Symbols& names, const Symbols& pieces) {
  Notes steps;
  for (std::size_t index = 0; index < pieces.size(); ++index)
    steps.push_back({step, {{"symbol", names[index]}, {"codeword", pieces[index]}}});
  return steps;
}

Symbols symbols_of_text(const Text& text) {
  Symbols symbols;
  for (const int letter : text.letters) symbols.push_back(text.alphabet[letter]);
  return symbols;
}

std::vector<int> typed_whole_numbers(const Value& typed) {
  return read_typed_indices(typed.is_string() ? Value(without_leading_label(typed.text())) : typed, 10, {});
}

Judgement check_whole_numbers(const std::vector<int>& right, const Options& question, const Value& typed) {
  const std::vector<int> given = typed_whole_numbers(typed);
  require_numbers_apart(typed, given.size(), right.size());
  return judge_items(
      right.size(), given.size(), [&](std::size_t at) { return given[at] == right[at]; }, question);
}

void require_numbers_apart(const Value& typed, std::size_t given, std::size_t expected) {
  const auto digits =
      static_cast<std::size_t>(std::count_if(typed.text().begin(), typed.text().end(), is_digit));
  if (given == 1 && expected > 1 && digits >= expected) fail("numbers-run-together"_code);
}

Message echo_whole_numbers(const Options&, const Value& typed) {
  return {"read-as"_code, {{"text", write_indices(typed_whole_numbers(typed), 10)}}};
}

AnswerKey whole_numbers_key(std::string_view field, const std::vector<int>& numbers) {
  Symbols items;
  for (const int number : numbers) items.push_back(std::to_string(number));
  return list_key(field, items, false, "key-whole-numbers"_code);
}

}  // namespace codetree
