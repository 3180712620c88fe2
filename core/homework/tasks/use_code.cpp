// Encoding and decoding with a symbol code.
#include "homework/answers/answers.hpp"
#include "homework/format1/fills.hpp"
#include "homework/kinds/parameters.hpp"
#include "homework/subjects/own_code.hpp"
#include "homework/tasks/families.hpp"
#include "values/texts.hpp"

namespace codetree {
namespace {

constexpr Parameter given_digits{
    .name = "digits", .kind = &kinds::digits, .role = Role::data, .size = {"length", 1, 200}};

Notes word_by_word(const Codebook& book, const std::vector<int>& entries, MessageCode step) {
  Notes steps;
  for (const int entry : entries)
    steps.push_back(
        {step, {{"symbol", book.alphabet[entry]}, {"codeword", book.signs.write(book.codewords[entry])}}});
  return steps;
}

std::vector<int> entries_of_text(const Codebook& book, const Options& question) {
  return cut_into_entries(book, read_text_over(question["text"], book.alphabet, true));
}

Solution solve_encode(const Options& question) {
  const Codebook book = codebook_of(question);
  const std::vector<int> entries = entries_of_text(book, question);
  return {Value::object({{"digits", book.signs.write(concatenate(book.codewords, entries))}}),
          word_by_word(book, entries, "step-encode"_code)};
}

Judgement check_encode(const Options& question, const Value& answer) {
  const Codebook book = codebook_of(question);
  Symbols names;
  Codewords pieces;
  for (const int entry : entries_of_text(book, question)) {
    names.push_back(book.alphabet[entry]);
    pieces.push_back(book.codewords[entry]);
  }
  return judge_digits(names, pieces, book.signs, answer_field(answer, "digits"));
}

std::vector<int> entries_of_digits(const Codebook& book, const Options& question) {
  return read_entries(book, book.signs.read(question["digits"].text()));
}

Solution solve_decode(const Options& question) {
  const Codebook book = codebook_of(question);
  const std::vector<int> entries = entries_of_digits(book, question);
  return {Value::object({{"text", join(book.alphabet, entries)}}),
          word_by_word(book, entries, "step-decode"_code)};
}

Judgement check_decode(const Options& question, const Value& answer) {
  const Codebook book = codebook_of(question);
  return judge_text(book.alphabet, entries_of_digits(book, question), answer);
}

}  // namespace

Tasks use_code_tasks() {
  using namespace parameters;
  return {{.name = "encode",
           .parameters = {source.with_role(Role::derived).inheritable(), codewords.inheritable(), symbols,
                          radix.inheritable(), message, uses, method},
           .answer = {{"digits", "digits"}},
           .fill = format1::fill_encode,
           .solve = solve_encode,
           .check = check_encode},
          {.name = "decode",
           .parameters = {codewords, symbols, radix, given_digits},
           .answer = {{"text", "text"}},
           .fill = format1::fill_decode,
           .solve = solve_decode,
           .check = check_decode}};
}

}  // namespace codetree
