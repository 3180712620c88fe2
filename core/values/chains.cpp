#include "values/chains.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "base/limits.hpp"
#include "base/number.hpp"
#include "base/options.hpp"
#include "values/sources.hpp"
#include "values/texts.hpp"

namespace codetree {
namespace {

Rational sum_of_law(const Law& law) { return std::accumulate(law.begin(), law.end(), Rational()); }

// A program's 1/3 arrives as 0.3333333333333333, which stands for the simplest fraction that near.
Rational meant_fraction(const Rational& written) {
  constexpr std::int64_t most_typed = 1'000'000'000'000, most_meant = 1'000'000;
  if (written.denominator() <= most_typed) return written;
  // The convergents of its continued fraction.
  BigInt above = written.numerator(), below = written.denominator(), top[2] = {0, 1}, bottom[2] = {1, 0};
  while (!below.is_zero() && bottom[1] <= most_meant) {
    const BigInt whole = above / below;
    above = std::exchange(below, above - whole * below);
    top[0] = std::exchange(top[1], whole * top[1] + top[0]);
    bottom[0] = std::exchange(bottom[1], whole * bottom[1] + bottom[0]);
    if (bottom[1] <= most_meant && abs(Rational(top[1], bottom[1]) - written) * most_typed * 1000 < 1)
      return {top[1], bottom[1]};
  }
  return written;
}

std::vector<Law> read_square(const Value& rows) {
  const std::size_t size = read_list(rows, "matrix").size();
  if (size == 0) fail("no-rows"_code);
  limits::markov_states.check(size);
  std::vector<Law> matrix(size);
  for (std::size_t row = 0; row < size; ++row) {
    if (const std::size_t count = read_list(rows.at(row), "matrix").size(); count != size)
      fail("not-square"_code, {{"row", row + 1}, {"count", count}, {"rows", size}});
    for (const Value& cell : rows.at(row).items()) {
      const Rational written =
          parse_weight(weight_spelling(cell), {{"row", row + 1}, {"column", matrix[row].size() + 1}});
      matrix[row].push_back(cell.is_number() ? meant_fraction(written) : written);
    }
  }
  return matrix;
}

void require_rows_of_one(const std::vector<Law>& matrix) {
  const auto faulty =
      std::find_if(matrix.begin(), matrix.end(), [](const Law& row) { return sum_of_law(row) != 1; });
  if (faulty == matrix.end()) return;
  Message fault("row-sum"_code, {{"row", faulty - matrix.begin() + 1}, {"sum", sum_of_law(*faulty)}});
  Law columns(matrix.size());
  for (const Law& row : matrix)
    std::transform(row.begin(), row.end(), columns.begin(), columns.begin(), std::plus<>());
  if (columns == Law(matrix.size(), 1)) fault.details.set("transposed", true);
  throw Error(fault);
}

// The columns may name the same states in another order.
void order_columns(std::vector<Law>& matrix, const Symbols& states, const Value& labels) {
  const Symbols columns = read_alphabet(labels);
  if (!std::is_permutation(columns.begin(), columns.end(), states.begin(), states.end())) {
    const auto is_state = [&states](const std::string& label) {
      return std::find(states.begin(), states.end(), label) != states.end();
    };
    // Labels such as `from A` and `to A` say nothing of the order.
    if (std::any_of(columns.begin(), columns.end(), is_state))
      fail("labels-differ"_code, {{"rows", states}, {"columns", columns}});
    return;
  }
  for (Law& row : matrix) {
    const Law written = row;
    for (std::size_t state = 0; state < states.size(); ++state)
      row[state] = written[std::find(columns.begin(), columns.end(), states[state]) - columns.begin()];
  }
}

}  // namespace

Chain read_chain(const Value& given, const Value& states) {
  const bool is_counted = given.is_object() && given["matrix"].is_null();
  if (is_counted) limits::markov_states.check(given["states"].size());
  std::vector<Law> matrix = read_square(given.is_object() ? given[is_counted ? "counts" : "matrix"] : given);
  Chain chain{generated_symbols(matrix.size())};
  for (const Value* names : {&given["columnLabels"], &given["rowLabels"], &given["states"], &states}) {
    if (!names->is_null()) chain.states = read_alphabet(*names);
  }
  if (chain.size() != matrix.size())
    fail("unequal-lists"_code, {{"first", chain.size()}, {"second", matrix.size()}});
  if (given["rowLabels"].is_array() && given["columnLabels"].is_array())
    order_columns(matrix, read_alphabet(given["rowLabels"]), given["columnLabels"]);
  if (!is_counted) require_rows_of_one(matrix);
  for (const Law& row : matrix) {
    if (sum_of_law(row) == 0) fail("all-weights-zero"_code, {{"row", chain.rows.size() + 1}});
    chain.rows.push_back(source_of_law(row));
  }
  return chain;
}

int read_state(const Chain& chain, const Value& state, std::string_view name) {
  const auto found = std::find(chain.states.begin(), chain.states.end(), read_spelling(state, name));
  if (found == chain.states.end())
    fail("unknown-choice"_code,
         {{"name", name}, {"value", excerpt(state.text())}, {"choices", chain.states}});
  return static_cast<int>(found - chain.states.begin());
}

Law read_start_law(const Chain& chain, const Value& start) {
  Law law(chain.size());
  if (!start.is_array() && !start.is_object()) return law[read_state(chain, start, "start")] = 1, law;
  const Source given = read_source(start);
  const bool is_bare =
      start["generatedSymbols"].number() != 0 || (start.is_array() && !start.at(0).is_array());
  if (is_bare && given.size() != chain.size())
    fail("start-size"_code, {{"count", given.size()}, {"states", chain.size()}});
  for (std::size_t index = 0; index < given.size(); ++index)
    law[is_bare ? index : read_state(chain, given.symbols[index], "start")] = given.probability(index);
  return law;
}

}  // namespace codetree
