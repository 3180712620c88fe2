#include "homework/answers/variable_ranges.hpp"

#include <algorithm>

#include "base/expression.hpp"
#include "base/formula.hpp"
#include "base/json.hpp"
#include "base/unicode.hpp"
#include "homework/answers/typing.hpp"
#include "homework/kinds/kinds.hpp"

namespace codetree {
namespace {

constexpr std::size_t most_variables = 8;
constexpr int largest_bound = 1'000'000;

// A semicolon also parts the ends of a French interval, so a piece without "in" goes with the one before.
Value declared_ranges(std::string typed) {
  for (const std::string_view word : {"\\in", " in ", " dans "})
    typed = replaced(std::move(typed), word, "∈");
  std::vector<std::string> lines;
  for (const std::string_view piece : split_at(typed, ";\n")) {
    if (trim(piece).empty()) continue;
    if (lines.empty() || piece.find("∈") != std::string_view::npos) {
      lines.emplace_back(piece);
    } else {
      (lines.back() += ';') += piece;
    }
  }
  Value ranges = Value::object();
  for (const std::string_view line : lines) {
    const std::size_t at = line.find("∈");
    if (at == std::string_view::npos) fail("unreadable-range"_code, {{"value", excerpt(trim(line))}});
    for (const std::string_view name : split_at(line.substr(0, at), ","))
      ranges.append(std::string(trim(name)), trim(line.substr(at + std::string_view("∈").size())));
  }
  return ranges;
}

VariableRange range_of(std::string name, const Value& given) {
  std::vector<std::string_view> ends;
  for (const Value& end : given.items()) ends.emplace_back(end.text());
  std::string typed = replaced(replaced(given.text(), "…", ".."), "...", "..");
  const bool is_whole = typed.find("..") != std::string::npos;
  if (given.is_string()) {
    if (typed.starts_with('(')) typed.erase(0, 1);
    if (typed.ends_with(')')) typed.pop_back();
    std::erase_if(typed, [&](char sign) {
      return std::string_view(is_whole ? "[]{}," : "[]").find(sign) != std::string_view::npos;
    });
    if (typed.find(';') == std::string::npos)
      typed = replaced(typed, is_whole ? ".." : typed.find(", ") == std::string::npos ? "," : ", ", ";");
    ends = split_at(typed, ";");
  }
  std::vector<Rational> bounds;
  for (const std::string_view end : ends) {
    const auto read = read_expression(trim(end));
    if (!read || !read->amount.exact) break;
    const Rational& bound = *read->amount.exact;
    if (abs(bound) <= largest_bound && (bound.is_whole() || !is_whole)) bounds.push_back(bound);
  }
  if (ends.size() != 2 || bounds.size() != 2 || bounds[0] >= bounds[1])
    fail("unreadable-range"_code, {{"value", excerpt(given.is_string() ? given.text() : to_json(given))}});
  return {std::move(name), bounds[0], bounds[1], is_whole};
}

Value read_variables_parameter(const Value& given, const Parameter&) {
  Value ranges = Value::object();
  for (const auto& [name, low, high, is_whole] : read_variable_ranges(given))
    ranges.set(name,
               is_whole ? Value(low.to_string() + ".." + high.to_string()) : Value(std::vector{low, high}));
  return ranges;
}

Value read_expression_parameter(const Value& given, const Parameter& parameter) {
  return read_spelling(given, parameter.name);
}

}  // namespace

std::vector<VariableRange> read_variable_ranges(const Value& given) {
  const Value declared = given.is_string() ? declared_ranges(given.text()) : given;
  if (!declared.is_object() || declared.size() == 0)
    fail("unreadable-range"_code, {{"value", excerpt(to_json(given))}});
  std::vector<VariableRange> ranges;
  for (const std::string& written : declared.keys()) {
    std::string name = variable_name(written);
    const bool is_taken = std::any_of(ranges.begin(), ranges.end(),
                                      [&name](const VariableRange& each) { return each.name == name; });
    if (name.empty() || is_taken || ranges.size() == most_variables)
      fail("bad-variable"_code, {{"letter", excerpt(written)}, {"maximum", most_variables}});
    ranges.push_back(range_of(std::move(name), declared.at(ranges.size())));
  }
  return ranges;
}

const ParameterKind kinds::variables{"variables", read_variables_parameter};
const ParameterKind kinds::expression{"expression", read_expression_parameter};

}  // namespace codetree
