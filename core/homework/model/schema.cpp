#include "homework/model/schema.hpp"

#include <algorithm>

#include "base/json.hpp"

namespace codetree {

Format format_of(const Options& question) {
  return question.has("format") ? static_cast<Format>(read_integer(question["format"], "format", 1, 2))
                                : Format::none;
}

Value Parameter::in(const Options& question) const {
  return question.has(name) || fallback.empty() ? question.required(name) : parse_json(fallback);
}

int Parameter::integer(const Options& question) const {
  return read_integer(in(question), name, minimum.value_or(0), maximum);
}

std::size_t Parameter::choice_index(const Value& value) const {
  const auto found = std::find(choices.begin(), choices.end(), value.text());
  if (found != choices.end()) return found - choices.begin();
  fail("unknown-choice"_code, {{"name", name},
                               {"value", excerpt(value.text())},
                               {"choices", std::vector(choices.begin(), choices.end())}});
}

Value Parameter::description() const {
  constexpr std::string_view roles[] = {"setting", "data", "marking", "derived"};
  Value fields =
      Value::object({{"name", name}, {"kind", kind->name}, {"role", roles[static_cast<int>(role)]}});
  if (!fallback.empty()) fields.set("default", parse_json(fallback));
  if (minimum) fields.set("minimum", *minimum);
  if (maximum) fields.set("maximum", *maximum);
  if (!choices.empty()) fields.set("choices", std::vector(choices.begin(), choices.end()));
  if (size.maximum > 0)
    fields.set("size",
               Value::object({{"name", size.name}, {"minimum", size.minimum}, {"maximum", size.maximum}}));
  if (inherited) fields.set("inherited", true);
  if (!convention.name.empty()) fields.set("convention", convention.name);
  if (stands_for_source) fields.set("standsFor", "source");
  return fields;
}

}  // namespace codetree
