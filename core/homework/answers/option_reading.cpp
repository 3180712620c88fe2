#include "homework/answers/option_reading.hpp"

#include "base/expression_signs.hpp"
#include "base/json.hpp"
#include "base/unicode.hpp"
#include "homework/answers/typing.hpp"
#include "homework/kinds/kinds.hpp"
#include "homework/kinds/lists.hpp"

namespace codetree {
namespace {

Value read_prose_parameter(const Value& given, const Parameter& parameter) {
  if (!given.is_object()) return read_spelling(given, parameter.name);
  for (const std::string& language : given.keys()) {
    if (language != "en" && language != "fr") fail_argument(parameter.name, "expected-string"_code);
    if (!given[language].is_null()) read_string(given[language], parameter.name);
  }
  return given;
}

// Typed, there is one to a line.
Value read_options_parameter(const Value& given, const Parameter& parameter) {
  Value options = Value::array();
  if (given.is_string()) {
    for (const std::string_view line : split_at(given.text(), "\n")) {
      if (!trim(line).empty()) options.push(trim(line));
    }
  } else {
    for (const Value& option : read_list(given, parameter.name)) {
      if (is_blank(option))
        fail("empty-option"_code,
             {{"letter", std::string(1, static_cast<char>('A' + options.size() % most_options))}});
      options.push(read_prose_parameter(option, parameter));
    }
  }
  if (options.size() < 2 || options.size() > most_options)
    fail("option-count"_code, {{"maximum", most_options}});
  return options;
}

Value read_picks_parameter(const Value& given, const Parameter&) {
  return Value::list(read_picks(given, most_options), [](std::size_t index) { return index; });
}

}  // namespace

std::set<std::size_t> read_picks(const Value& given, std::size_t count) {
  const Value items = given.is_string()  ? Value(read_items(without_conjunction(given.text()), "chosen"))
                      : given.is_array() ? given
                                         : Value::array().push(given);
  std::set<std::size_t> picks;
  for (const Value& item : items.items()) {
    const std::string name = item.is_string() ? ascii_lower(item.text()) : to_json(item);
    std::size_t index = 0;
    while (index < count && name != std::to_string(index) &&
           name != std::string(1, static_cast<char>('a' + index)))
      ++index;
    if (index == count)
      fail("unknown-option"_code, {{"value", excerpt(item.is_string() ? item.text() : name)}});
    picks.insert(index);
  }
  return picks;
}

const ParameterKind kinds::prose{"prose", read_prose_parameter};
const ParameterKind kinds::options{"options", read_options_parameter};
const ParameterKind kinds::picks{"picks", read_picks_parameter};

}  // namespace codetree
