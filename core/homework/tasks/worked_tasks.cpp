#include "homework/tasks/worked_tasks.hpp"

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
  return {Value::object({{"digits", digits}}), piece_steps("step-encode"_code, worked.names, worked.pieces)};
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

std::vector<int> typed_whole_numbers(const Value& typed) { return read_typed_indices(typed, 10, {}); }

Message echo_whole_numbers(const Options&, const Value& typed) {
  return {"read-as"_code, {{"text", write_indices(typed_whole_numbers(typed), 10)}}};
}

AnswerKey whole_numbers_key(std::string_view field, const std::vector<int>& numbers) {
  Symbols items;
  for (const int number : numbers) items.push_back(std::to_string(number));
  return list_key(field, items, false, "key-whole-numbers"_code);
}

}  // namespace codetree
