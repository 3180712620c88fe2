#include "homework/answers/law_answer.hpp"

#include <algorithm>
#include <map>

#include "base/normal_forms.hpp"
#include "base/unicode.hpp"
#include "homework/answers/number_reading.hpp"
#include "homework/answers/quantity.hpp"
#include "homework/answers/typing.hpp"
#include "tables/source_table.hpp"
#include "values/sources.hpp"

namespace codetree {
namespace {

// `π(A)`, `p_A` and `a` all name A.
std::optional<std::size_t> named_state(std::string name, const Symbols& states) {
  if (name.ends_with(')') && name.find('(') != std::string::npos)
    name = name.substr(name.find('(') + 1, name.size() - name.find('(') - 2);
  if (const auto same = std::find(states.begin(), states.end(), name); same != states.end())
    return same - states.begin();
  name = to_lower(name);
  for (const std::string_view prefix : {"", "π", "π_", "pi", "pi_", "μ", "μ_", "p", "p_"}) {
    for (std::size_t state = 0; state < states.size(); ++state) {
      if (std::string(prefix) + to_lower(states[state]) == name) return state;
    }
  }
  return std::nullopt;
}

}  // namespace

Symbols read_typed_law(const Value& typed, const Symbols& states) {
  std::string text = replaced(replaced(typed.text(), "...", ""), "…", "");
  // One name for the whole law, as in `π(2) = (…)`.
  if (const std::size_t link = text.find('=');
      link != std::string::npos && link == text.rfind('=') && states.size() > 1)
    text.erase(0, link + 1);
  const SourceTable table =
      typed.is_string() ? read_source_table(text) : SourceTable{source_rows(typed), {}, typed.is_array()};
  if (table.rows.size() != states.size())
    fail("law-size"_code, {{"count", table.rows.size()}, {"states", states}});
  Symbols in_order, by_name(states.size());
  std::size_t named = 0;
  for (const SourceRow& row : table.rows) {
    in_order.push_back(row.weight);
    const auto state = table.generated_symbols ? std::nullopt : named_state(row.symbol, states);
    if (state && by_name[*state].empty()) by_name[*state] = row.weight, ++named;
  }
  if (named == states.size()) return by_name;
  // π1, π2... or from 0, in any order.
  std::map<BigInt, std::string> by_number;
  for (const SourceRow& row : table.rows) {
    std::string digits = normal_form(row.symbol, NormalForm::caseless);
    std::erase_if(digits, [](char sign) { return !is_digit(sign); });
    if (!digits.empty()) by_number[BigInt::parse(digits)] = row.weight;
  }
  if (by_number.size() < states.size()) return in_order;
  in_order.clear();
  for (const auto& [number, weight] : by_number) in_order.push_back(weight);
  return in_order;
}

std::vector<Rational> own_law(const Options& question, const std::vector<Rational>& right,
                              const Symbols& states) {
  if (question["own"]["law"].is_null()) return right;
  std::vector<Rational> law;
  Rational sum;
  for (const std::string& typed : read_typed_law(question["own"]["law"], states)) {
    const Amount share = read_stated_number(typed)[0].amount;
    if (!share.exact || share.sign() < 0 || abs(*share.exact - right[law.size()]) > Rational(1, 4))
      return right;
    sum = sum + law.emplace_back(*share.exact);
  }
  const auto [least, most] = std::minmax_element(law.begin(), law.end());
  return abs(sum - 1) <= Rational(1, 50) && *most - *least > Rational(1, 50) ? law : right;
}

Judgement judge_law(const std::vector<Rational>& right, const Symbols& states, const Options& question,
                    const Value& typed) {
  const Symbols given = read_typed_law(typed, states);
  Judgement verdict = correct();
  for (std::size_t state = 0; state < states.size(); ++state) {
    // The last is often found as 1 less the others, each of them rounded.
    const Quantity share{.value = right[state],
                         .least_drift = half_thousandth * static_cast<double>(states.size())};
    Judgement own = judge_quantity(share, Scale::share, question, given[state]);
    if (own.verdict == "wrong"_code) return wrong({{"wrong-share"_code, {{"state", states[state]}}}});
    if (own.score != 1) verdict = std::move(own);
  }
  return verdict;
}

}  // namespace codetree
