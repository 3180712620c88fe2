#include "homework/answers/law_answer.hpp"

#include <algorithm>

#include "base/unicode.hpp"
#include "homework/answers/quantity.hpp"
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
  const SourceTable table = typed.is_string() ? read_source_table(typed.text())
                                              : SourceTable{source_rows(typed), {}, typed.is_array()};
  if (table.rows.size() != states.size())
    fail("law-size"_code, {{"count", table.rows.size()}, {"states", states}});
  Symbols in_order, by_name(states.size());
  std::size_t named = 0;
  for (const SourceRow& row : table.rows) {
    in_order.push_back(row.weight);
    const auto state = table.generated_symbols ? std::nullopt : named_state(row.symbol, states);
    if (state && by_name[*state].empty()) by_name[*state] = row.weight, ++named;
  }
  return named == states.size() ? by_name : in_order;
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
