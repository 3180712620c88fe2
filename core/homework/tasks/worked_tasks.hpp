// Tasks whose answer is the text or the bits that a coder gives, piece by piece.
#pragma once

#include "homework/answers/credit.hpp"
#include "homework/answers/keys.hpp"
#include "homework/answers/long_answers.hpp"
#include "homework/kinds/parameters.hpp"

namespace codetree {

struct WorkedText {
  Text text;
  Notes steps;
};

struct WorkedBits {
  Symbols names;  // what each piece stands for
  Codewords pieces;
  Notes steps;  // by default, one for each piece
};

Solution solve_worked_text(WorkedText worked);
Solution solve_worked_bits(const WorkedBits& worked);
Judgement check_worked_bits(const WorkedBits& worked, const Options& question, const Value& answer);
// One for each piece, by "step-encode" or "step-decode".
Notes piece_steps(MessageCode step, const Symbols& names, const Symbols& pieces);
Symbols symbols_of_text(const Text& text);

template <WorkedText (*Work)(const Options&)>
Task text_task(std::string_view name, std::vector<Parameter> own, void (*fill)(Draft&)) {
  own.push_back(parameters::partial_credit);
  const auto echo = [](const Options& question, const Value& typed) {
    return echo_text(Work(question).text.alphabet, typed);
  };
  return {.name = name,
          .parameters = std::move(own),
          .answer = {{"text", "text", echo, long_answer_rules}},
          .fill = fill,
          .solve = [](const Options& question) { return solve_worked_text(Work(question)); },
          .check = [](const Options& question,
                      const Value& answer) { return judge_text(Work(question).text, question, answer); },
          .key = [](const Options& question) { return text_key(Work(question).text); }};
}

template <WorkedBits (*Work)(const Options&)>
Task bits_task(std::string_view name, std::vector<Parameter> own, void (*fill)(Draft&)) {
  own.push_back(parameters::partial_credit);
  const auto echo = [](const Options&, const Value& typed) { return echo_digits(Signs(2), typed); };
  return {
      .name = name,
      .parameters = std::move(own),
      .answer = {{"digits", "digits", echo, long_answer_rules}},
      .fill = fill,
      .solve = [](const Options& question) { return solve_worked_bits(Work(question)); },
      .check = [](const Options& question,
                  const Value& answer) { return check_worked_bits(Work(question), question, answer); },
      .key = [](const Options& question) { return digits_key("digits", Work(question).pieces, Signs(2)); }};
}

// For a task whose one field is a list of whole numbers.
Message echo_whole_numbers(const Options& question, const Value& typed);
std::vector<int> typed_whole_numbers(const Value& typed);
// Throws "numbers-run-together" for one long number in place of several.
void require_numbers_apart(const Value& typed, std::size_t given, std::size_t expected);
Judgement check_whole_numbers(const std::vector<int>& right, const Options& question, const Value& typed);
AnswerKey whole_numbers_key(std::string_view field, const std::vector<int>& numbers);

}  // namespace codetree
