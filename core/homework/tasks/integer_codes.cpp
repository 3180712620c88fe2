// The codes for whole numbers both ways, and Golomb's best divisor.
#include <algorithm>

#include "codes/signs.hpp"
#include "homework/answers/number_task.hpp"
#include "homework/answers/typing.hpp"
#include "homework/kinds/parameters.hpp"
#include "homework/tasks/families.hpp"
#include "homework/tasks/worked_tasks.hpp"
#include "sequences/token_parser.hpp"
#include "sequences/token_printer.hpp"
#include "values/coder_options.hpp"

namespace codetree {
namespace {

constexpr Parameter integer_method{
    .name = "method", .kind = &kinds::choice, .fallback = R"("gamma")", .choices = integer_method_names};
constexpr Parameter divisor{.name = "m", .kind = &kinds::integer, .minimum = 1, .maximum = 1 << 20};
constexpr std::string_view unary_digits[] = {"zeros", "ones"};
constexpr Parameter unary_digit{.name = "unary", .kind = &kinds::choice, .choices = unary_digits};
constexpr Parameter coded_numbers{
    .name = "numbers", .kind = &kinds::indices, .role = Role::data, .size = {"length", 1, 50}};
constexpr Parameter number_bits{
    .name = "digits", .kind = &kinds::digits, .role = Role::data, .size = {"length", 1, 50}};
constexpr Parameter geometric_ratio{.name = "ratio", .kind = &kinds::probability, .role = Role::data};

// The statement gives every convention, so none is left to a default.
IntegerCode settle_integer_code(Draft& draft) {
  draft.set("method", integer_method.in(draft.options()));
  const std::string& method = draft["method"].text();
  if (method == "golomb" || method == "rice" || method == "exp-golomb") {
    draft.set_default("m", method == "golomb" ? 5 : method == "rice" ? 4 : 1);
  } else {
    draft.remove("m");
  }
  const IntegerCode code = about("m", [&] { return read_integer_code(draft.options()); });
  if (code.method == IntegerMethod::fibonacci)
    draft.remove("unary");
  else
    draft.set("unary", unary_digits[code.repeated - '0']);
  return code;
}

std::vector<int> draw_numbers(Draft& draft, const Parameter& sized, const IntegerCode& code) {
  const bool grows_fast = code.method == IntegerMethod::unary || code.method == IntegerMethod::golomb ||
                          code.method == IntegerMethod::rice;
  const int largest = grows_fast ? std::max(9, 6 * code.m) : 40;
  std::vector<int> numbers(draft.size(sized, 4));
  for (int& number : numbers) number = draft.random().between(2, largest);
  return numbers;
}

WorkedBits words_of_numbers(const IntegerCode& code, const std::vector<std::int64_t>& numbers) {
  WorkedBits worked;
  for (const std::int64_t number : numbers) {
    worked.names.push_back(std::to_string(number));
    worked.pieces.push_back(code.encode(number).joined());
  }
  return worked;
}

void fill_numbers(Draft& draft) {
  const IntegerCode code = settle_integer_code(draft);
  if (draft.is_open("numbers")) draft.set("numbers", draw_numbers(draft, coded_numbers, code));
}

void fill_number_bits(Draft& draft) {
  const IntegerCode code = settle_integer_code(draft);
  if (!draft.is_open("digits")) return;
  std::string digits;
  for (const int number : draw_numbers(draft, number_bits, code)) digits += code.encode(number).joined();
  draft.set("digits", digits);
}

WorkedBits encode_given_numbers(const Options& question) {
  const IntegerCode code = read_integer_code(question);
  return about("numbers",
               [&] { return words_of_numbers(code, read_coded_integers(question["numbers"], code)); });
}

std::vector<int> numbers_in_bits(const Options& question) {
  std::vector<int> numbers;
  for (const std::int64_t number : about("digits", [&] {
         return read_integer_code(question).decode(Signs(2).read(question["digits"].text()));
       })) {
    if (number >= largest_token_number)
      fail("out-of-range"_code, {{"name", "numbers"},
                                 {"minimum", 0},
                                 {"maximum", largest_token_number - 1},
                                 {"parameter", "digits"}});
    numbers.push_back(static_cast<int>(number));
  }
  return numbers;
}

Solution solve_numbers(const Options& question) {
  const std::vector<int> numbers = numbers_in_bits(question);
  const WorkedBits worked = words_of_numbers(read_integer_code(question), {numbers.begin(), numbers.end()});
  return {Value::object({{"numbers", write_indices(numbers, 10)}}),
          piece_steps("step-decode"_code, worked.names, worked.pieces)};
}

Judgement check_numbers(const Options& question, const Value& answer) {
  return check_whole_numbers(numbers_in_bits(question), question, answer_field(answer, "numbers"));
}

void fill_ratio(Draft& draft) {
  if (draft.is_open("ratio")) draft.set("ratio", "0." + std::to_string(draft.random().between(800, 979)));
}

Quantity find_divisor(const Options& question, Notes* steps) {
  const Rational ratio = read_probability(question["ratio"], "ratio");
  if (ratio.is_whole()) about("ratio", [] { fail_argument("ratio", "expected-ratio"_code); });
  const int best = best_golomb_divisor(ratio);
  if (steps != nullptr) *steps = {{"step-divisor"_code, {{"ratio", ratio}, {"value", best}}}};
  return {Rational(best)};
}

}  // namespace

Tasks integer_codes_tasks() {
  using namespace parameters;
  return {
      bits_task<encode_given_numbers>("integer-encode", {coded_numbers, integer_method, divisor, unary_digit},
                                      fill_numbers),
      {.name = "integer-decode",
       .parameters = {number_bits, integer_method, divisor, unary_digit, partial_credit},
       .answer = {{"numbers", "indices", echo_whole_numbers, long_answer_rules}},
       .fill = fill_number_bits,
       .solve = solve_numbers,
       .check = check_numbers,
       .key =
           [](const Options& question) { return whole_numbers_key("numbers", numbers_in_bits(question)); }},
      number_task<find_divisor, Scale::count, fill_ratio>("golomb-divisor", {geometric_ratio})};
}

}  // namespace codetree
