#include "homework/kinds/lists.hpp"

#include <set>

#include "base/unicode.hpp"
#include "homework/kinds/kinds.hpp"
#include "values/codes.hpp"
#include "values/tokens.hpp"

namespace codetree {
namespace {

Value read_spellings(const Value& given, const Parameter& parameter) {
  return Value::list(read_list(given, parameter.name),
                     [&](const Value& item) { return read_spelling(item, parameter.name); });
}

Value read_words_parameter(const Value& given, const Parameter& parameter) {
  return read_items(given, parameter.name);
}

Value read_lengths_parameter(const Value& given, const Parameter& parameter) {
  return read_lengths(given.is_string() ? Value(read_items(given, parameter.name)) : given);
}

Value read_indices_parameter(const Value& given, const Parameter&) { return read_indices(given); }

Value read_claims_parameter(const Value& given, const Parameter& parameter) {
  std::set<std::size_t> chosen;
  for (const std::string& name : read_items(given, parameter.name))
    chosen.insert(parameter.choice_index(name));
  if (chosen.empty()) fail("missing-option"_code, {{"name", parameter.name}});
  return Value::list(chosen, [&parameter](std::size_t index) { return parameter.choices[index]; });
}

}  // namespace

Symbols read_items(const Value& items, std::string_view name) {
  Symbols list;
  if (!items.is_string()) {
    for (const Value& item : read_list(items, name)) {
      list.emplace_back(item.is_array() ? "" : read_spelling(item, name));
      for (const Value& part : item.items()) list.back() += read_spelling(part, name);
    }
    return list;
  }
  list.emplace_back();
  for (const char32_t sign : to_code_points(items.text())) {
    if (!is_space(sign) && std::u32string_view(U",;{}[]()|").find(sign) == std::u32string_view::npos) {
      list.back() += sign == U'␣' ? " " : to_utf8(sign);
    } else if (!list.back().empty()) {
      list.emplace_back();
    }
  }
  if (list.back().empty()) list.pop_back();
  return list;
}

const ParameterKind kinds::code{"code", read_spellings};
const ParameterKind kinds::claims{"claims", read_claims_parameter};
const ParameterKind kinds::symbols{"symbols", read_spellings};
const ParameterKind kinds::dictionary{"dictionary", read_words_parameter};
const ParameterKind kinds::states{"states", read_words_parameter};
const ParameterKind kinds::widths{"widths", read_indices_parameter};
const ParameterKind kinds::lengths{"lengths", read_lengths_parameter};
const ParameterKind kinds::indices{"indices", read_indices_parameter};

}  // namespace codetree
