// LZ78 both ways, as pairs or as bits.
#include "homework/format1/fills.hpp"
#include "homework/kinds/parameters.hpp"
#include "homework/tasks/families.hpp"
#include "homework/tasks/token_tasks.hpp"

namespace codetree {
namespace {

constexpr Parameter given_pairs{
    .name = "tokens", .kind = &kinds::pairs, .role = Role::data, .size = {"length", 1, 200}};

Solution solve_lz78(const Options& question) {
  const Coded coded = lz78_of_text(question);
  const auto format = bit_format(question);
  Solution solution{Value::object({{"tokens", format ? format->write(coded.tokens) : coded.written()}}),
                    coded.steps("step-encode"_code)};
  if (format) {
    Value widths = Value::array();
    while (widths.size() < coded.tokens.size())
      widths.push(format->index_bits(widths.size() + 1, coded.tokens.size()));
    solution.steps.push_back(
        {"step-bit-widths"_code, {{"widths", std::move(widths)}, {"letterBits", format->letter_bits()}}});
  }
  return solution;
}

Judgement check_lz78(const Options& question, const Value& answer) {
  const Coded coded = lz78_of_text(question);
  const auto format = bit_format(question);
  if (!format) return judge_tokens(coded, read_answer_tokens(answer, coded.text.alphabet, TokenForm::pair));
  const std::string bits = format->write(coded.tokens);
  Symbols phrases;
  Codewords pieces;
  for (std::size_t at = 0; pieces.size() < coded.tokens.size(); at += pieces.back().size()) {
    phrases.push_back(coded.phrase(static_cast<int>(pieces.size())));
    pieces.push_back(
        bits.substr(at, format->index_bits(phrases.size(), coded.tokens.size()) + format->letter_bits()));
  }
  return judge_digits(phrases, pieces, Signs(2), answer_field(answer, "tokens"));
}

}  // namespace

Tasks lz78_tasks() {
  using namespace parameters;
  return {{.name = "lz78-encode",
           .parameters = {text, alphabet, index_width},
           .answer = {{"tokens", "tokens"}},
           .fill = format1::fill_plain_text,
           .solve = solve_lz78,
           .check = check_lz78},
          {.name = "lz78-decode",
           .parameters = {given_pairs, alphabet, index_width},
           .answer = {{"text", "text"}},
           .fill = format1::fill_lz78_tokens,
           .solve = solve_decoding<lz78_of_tokens>,
           .check = check_decoding<lz78_of_tokens>}};
}

}  // namespace codetree
