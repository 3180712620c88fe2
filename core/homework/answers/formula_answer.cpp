#include "homework/answers/formula_answer.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <numeric>

#include "base/expression_signs.hpp"
#include "base/normal_forms.hpp"
#include "base/unicode.hpp"
#include "homework/answers/typing.hpp"

namespace codetree {
namespace {

constexpr int point_count = 32;

// One value in each of `point_count` strata. The prime denominator keeps clear of 1/2 and of the ends, where
// a right formula may be 0/0. Small whole numbers are all tried, since formulas differ most there.
Rational value_in(const VariableRange& range, int stratum, Random& random) {
  const Rational width = range.high - range.low;
  if (!range.is_whole) return range.low + width * (Rational(31 * stratum + random.between(1, 30)) / 997);
  const int count = static_cast<int>(width.to_double()) + 1;
  if (count <= point_count || stratum < point_count / 2) return range.low + stratum % count;
  return stratum == point_count - 1 ? range.high : range.low + random.below(count);
}

Vocabulary names_of(const std::vector<VariableRange>& ranges) {
  Vocabulary names;
  for (const VariableRange& range : ranges) names.variables.push_back({range.name, range.low});
  return names;
}

// The 1 + p of "L(p) = 1 + p bits/symbol." or of "1 + p = L".
std::string stated_formula(std::string_view typed, const Vocabulary& names) {
  const std::string statement = replaced(replaced(plain_signs(typed), "≈", "="), "\\approx", "=");
  std::vector<std::string_view> members = split_at(statement, "=");
  const std::string last = members.size() > 1 ? variable_name(members.back()) : "";
  const bool ends_in_name =
      last.size() == 1 && last != "e" && variable_name(members[0]).empty() &&
      std::none_of(names.variables.begin(), names.variables.end(),
                   [&last](const Variable& each) { return ascii_lower(each.name) == ascii_lower(last); });
  if (ends_in_name && last[0] <= 'Z') members.pop_back();
  std::string_view text = members.empty() ? "" : members.back();
  const std::string lower = ascii_lower(std::string(text));
  for (const std::string_view unit :
       {"\\text", " bit", "(bit", " digit", " chiffre", " symbol", " sh/", " nat"})
    text = text.substr(0, lower.find(unit));
  text = trim(text);
  if (text.ends_with('.')) text.remove_suffix(1);
  return std::string(text);
}

bool agree_within(double a, double b, double share) { return std::abs(a - b) <= share * std::abs(b) + 1e-12; }

bool are_equal(const Amount& given, const Amount& right) {
  return given.exact && right.exact ? *given.exact == *right.exact
                                    : agree_within(given.value, right.value, 1e-9);
}

Value point_value(const Vocabulary& point) {
  return Value::list(point.variables,
                     [](const Variable& each) { return each.name + " = " + each.value.exact->to_string(); });
}

}  // namespace

ExpectedFormula::ExpectedFormula(std::string_view written, std::vector<VariableRange> ranges)
    : ranges_(std::move(ranges)),
      names_(names_of(ranges_)),
      text_(stated_formula(written, names_)),
      uses_entropy_(read_formula(text_, names_).uses_entropy) {}

std::vector<Vocabulary> ExpectedFormula::points() const {
  std::vector<Vocabulary> all(point_count, names_);
  Random random("formula");
  std::vector<int> strata(point_count);
  std::iota(strata.begin(), strata.end(), 0);
  for (std::size_t variable = 0; variable < ranges_.size(); ++variable) {
    random.shuffle(strata);
    for (int point = 0; point < point_count; ++point)
      all[point].variables[variable].value = value_in(ranges_[variable], strata[point], random);
  }
  return all;
}

// h(p) may be part of an answer. Alone, it does not answer a question that asks to write an entropy out.
Formula ExpectedFormula::read_typed(const std::string& stated, Vocabulary point) const {
  point.ignores_case = true;
  Formula formula = read_formula(stated, point);
  const std::string& text = formula.bracketed;
  if (!uses_entropy_ && text.starts_with("h(") && text.find(')') + 1 == text.size())
    fail("entropy-unwritten"_code);
  return formula;
}

void ExpectedFormula::require_values(bool anywhere) const {
  int lacking = 0;
  for (const Vocabulary& point : points()) {
    if (read_formula(text_, point).value.is_finite()) continue;
    if (!anywhere || ++lacking > point_count - 3)
      fail("formula-undefined"_code, {{"point", point_value(point)}});
  }
}

Notes ExpectedFormula::rules() const {
  Notes rules;
  for (const auto& [name, low, high, is_whole] : ranges_)
    rules.push_back({is_whole ? "rule-whole-variable"_code : "rule-variable"_code,
                     {{"letter", name}, {"low", low}, {"high", high}}});
  rules.emplace_back("rule-formula"_code);
  if (uses_entropy_) rules.emplace_back("rule-binary-entropy"_code);
  return rules;
}

Message ExpectedFormula::echo(const Value& typed) const {
  const std::string stated = stated_formula(read_spelling(typed, "value"), names_);
  return {"read-formula"_code, {{"text", replaced(read_typed(stated, names_).bracketed, "log_2(", "log₂(")}}};
}

Judgement ExpectedFormula::judge(const Value& typed) const {
  const std::string stated = stated_formula(read_spelling(typed, "value"), names_);
  std::optional<Message> difference;
  bool is_near = true, is_rational = true;
  bool is_in_nats = uses_entropy_ || text_.find("log") != std::string::npos;
  for (const Vocabulary& point : points()) {
    const Amount right = read_formula(text_, point).value;
    if (!right.is_finite()) continue;
    const Amount given = read_typed(stated, point).value;
    if (!given.is_finite()) return wrong({{"formula-undefined"_code, {{"point", point_value(point)}}}});
    is_near = is_near && agree_within(given.value, right.value, 0.005);
    is_rational = is_rational && right.exact;
    is_in_nats = is_in_nats && agree_within(given.value, right.value * std::numbers::ln2, 1e-9);
    if (!difference && !are_equal(given, right))
      difference = {"formula-differs"_code,
                    {{"point", point_value(point)}, {"given", given.value}, {"right", right.value}}};
  }
  if (!difference) return correct();
  if (is_in_nats) return plainly_wrong("slip-natural-log"_code);
  // 1.585p for p log 3 is asked for again, as a number with too few digits is.
  const bool has_decimals = stated.find_first_of(".,") != std::string::npos;
  return is_near && has_decimals && !is_rational ? unreadable("formula-rounded"_code) : wrong({*difference});
}

}  // namespace codetree
