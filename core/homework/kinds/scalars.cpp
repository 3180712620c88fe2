// The kinds that are one string or one number.
#include "base/number.hpp"
#include "base/unicode.hpp"
#include "homework/kinds/kinds.hpp"

namespace codetree {
namespace {

Value read_as_spelled(const Value& given, const Parameter& parameter) {
  return read_spelling(given, parameter.name);
}

Value keep_as_given(const Value& given, const Parameter&) { return given; }

Value read_integer_parameter(const Value& given, const Parameter& parameter) {
  const ParsedNumber number = parse_number(given.text());
  if (!number.ok() && !given.is_number())
    read_integer(given, parameter.name, parameter.minimum.value_or(0), parameter.maximum);
  return read_integer(given.is_string() && number.ok() ? Value(number.value.to_double()) : given,
                      parameter.name, 0);
}

Value read_amount_parameter(const Value& given, const Parameter& parameter) {
  read_amount(given, parameter.name);
  return given.text();
}

Value read_probability_parameter(const Value& given, const Parameter& parameter) {
  read_probability(given, parameter.name);
  return given.text();
}

// A list is written with commas, as a person would type it.
Value read_alphabet_parameter(const Value& given, const Parameter& parameter) {
  if (!given.is_array()) return read_spelling(given, parameter.name);
  std::string typed;
  for (const Value& item : given.items()) {
    const std::string& letter = read_spelling(item, parameter.name);
    if (count_code_points(letter) != 1) fail_argument(parameter.name, "expected-letters"_code);
    typed += (typed.empty() ? "" : ", ") + (letter == " " ? "␣" : letter);
  }
  return typed;
}

Value read_flag_parameter(const Value& given, const Parameter& parameter) {
  if (!given.is_boolean()) fail_argument(parameter.name, "expected-boolean"_code);
  return given;
}

}  // namespace

const ParameterKind kinds::flag{"flag", read_flag_parameter};
const ParameterKind kinds::text{"text", read_as_spelled};
const ParameterKind kinds::message{"message", read_as_spelled};
const ParameterKind kinds::symbol{"symbol", read_as_spelled};
const ParameterKind kinds::alphabet{"alphabet", read_alphabet_parameter};
const ParameterKind kinds::digits{"digits", read_as_spelled};
const ParameterKind kinds::base{"base", read_as_spelled};
const ParameterKind kinds::choice{"choice", read_as_spelled};
const ParameterKind kinds::layout{"layout", read_as_spelled};
const ParameterKind kinds::question{"question", read_as_spelled};
const ParameterKind kinds::pairs{"pairs", keep_as_given};
const ParameterKind kinds::triples{"triples", keep_as_given};
const ParameterKind kinds::integer{"integer", read_integer_parameter};
const ParameterKind kinds::amount{"amount", read_amount_parameter};
const ParameterKind kinds::probability{"probability", read_probability_parameter};

}  // namespace codetree
