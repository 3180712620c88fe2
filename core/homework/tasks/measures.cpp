// Tasks on entropy, divergence and joint laws.
#include <algorithm>

#include "homework/answers/number_task.hpp"
#include "homework/draws/given_codes.hpp"
#include "homework/draws/laws.hpp"
#include "homework/kinds/parameters.hpp"
#include "homework/tasks/families.hpp"
#include "measures/entropy.hpp"
#include "values/sources.hpp"

namespace codetree {
namespace {

constexpr Parameter law_p{.name = "p", .kind = &kinds::law, .role = Role::data, .size = {"symbols", 2, 26}};

constexpr Parameter law_q{.name = "q", .kind = &kinds::law, .role = Role::data, .size = {"symbols", 2, 26}};

constexpr Parameter joint_table{
    .name = "matrix", .kind = &kinds::matrix, .role = Role::data, .size = {"symbols", 2, 4}};

constexpr std::string_view joint_measure_names[] = {"mutualInformation", "hxy", "hxGivenY",
                                                    "hyGivenX",          "hx",  "hy"};

constexpr Parameter joint_measure{.name = "measure", .kind = &kinds::choice, .choices = joint_measure_names};

void fill_entropy(Draft& draft) { fill_skewed_source(draft, 5); }

Message term_step(const Source& source, int symbol, double logarithm) {
  const Rational probability = source.probability(symbol);
  return {"step-term"_code,
          {{"symbol", source.symbols[symbol]},
           {"probability", probability},
           {"logarithm", logarithm},
           {"term", logarithm * probability.to_double()}}};
}

Quantity find_entropy(const Options& question, Notes* steps) {
  const Source source = read_source(question["source"]);
  const double unit = question.bits_per_unit();
  const double bits = entropy(source);
  const std::vector<int> support = source.support();
  double information = 0;
  for (const int symbol : support) {
    const double own = log2_ratio(source.total, source.weights[symbol]) / unit;
    information += own;
    if (steps != nullptr) steps->push_back(term_step(source, symbol, own));
  }
  if (steps != nullptr) steps->push_back({"step-sum"_code, {{"value", bits / unit}}});
  const Route route = [unit, law = approximate_law(source.weights, source.total)](const Rounding& by) {
    return by.entropy(law, unit);
  };
  Quantity quantity{bits / unit, logarithm_slips(bits, unit), {route}, half_thousandth};
  quantity.slips.push_back({"slip-unweighted"_code, information / static_cast<double>(support.size())});
  return quantity;
}

// A random law takes the size and the symbols of the other.
void fill_two_laws(Draft& draft) {
  for (const auto& [law, other] : {std::pair(law_p, law_q), std::pair(law_q, law_p)}) {
    if (!draft.is_open(law.name)) continue;
    const Value& known = draft[other.name];
    const int count = draft.size(
        law, known.is_array() ? std::clamp(static_cast<int>(known.size()), 2, 50) : draft.size(other, 3));
    if (known.is_array() && std::ssize(known.items()) != count)
      fail("unmet-parameter"_code, {{"name", law.name}, {"parameter", law.name}});
    Value drawn = law_of_parts(random_parts(draft.random(), count, count <= 5 ? 20 : 100));
    std::size_t row = 0;
    if (known.is_array() && known.size() == drawn.size())
      drawn = Value::list(drawn.items(), [&](const Value& pair) {
        return std::vector{known.at(row++).at(0), pair.at(1)};
      });
    draft.set(law.name, std::move(drawn));
  }
}

Quantity find_divergence(const Options& question, Notes* steps) {
  const auto [p, q] = read_two_laws(question["p"], question["q"]);
  const double bits = divergence(p, q);
  if (steps != nullptr) {
    for (const int symbol : p.support())
      steps->push_back(
          term_step(p, symbol, divergence_term(p, q, symbol) / p.probability(symbol).to_double()));
    steps->push_back({"step-sum"_code, {{"value", bits}}});
  }
  const std::vector<double> first = approximate_law(p.weights, p.total);
  const std::vector<double> second = approximate_law(q.weights, q.total);
  const Route by_ratios = [first, second](const Rounding& by) { return by.divergence(first, second); };
  const Route by_cross_entropy = [first, second](const Rounding& by) {
    return by.result(-by.sum_of_logarithms(first, second)) - by.entropy(first);
  };
  Quantity quantity{bits, logarithm_slips(bits), {by_ratios, by_cross_entropy}, 2 * half_thousandth};
  quantity.slips.insert(quantity.slips.end(), {{"slip-reversed"_code, divergence(q, p)},
                                               {"slip-cross-entropy"_code, cross_entropy(p, q)}});
  return quantity;
}

// The measures drawn each need both margins or the joint entropy and one, so they take about the same work.
void fill_joint(Draft& draft) {
  constexpr std::string_view drawn_measures[] = {"mutualInformation", "hxGivenY", "hyGivenX"};
  if (!draft.is_open("matrix")) return draft.set_default("measure", drawn_measures[0]);
  if (!draft.has("measure")) draft.set("measure", drawn_measures[draft.random().below(3)]);
  const int columns = draft.size(joint_table, 2);
  const std::vector<int> parts = random_parts(draft.random(), 2 * columns, 20);
  std::vector<Symbols> rows(2);
  for (int cell = 0; cell < 2 * columns; ++cell) rows[cell / columns].push_back(hundredths(5 * parts[cell]));
  draft.set("matrix", rows);
}

// In the order of the parameter's choices.
std::vector<double> measures_from(double hx, double hy, double hxy) {
  return {hx + hy - hxy, hxy, hxy - hy, hxy - hx, hx, hy};
}

// By differences of entropies, by the conditional laws either way round, or by the sum that defines I(X;Y).
std::vector<Route> joint_routes(const JointLaw& law, std::size_t asked) {
  const std::vector<double> px = approximate_law(law.row_sums, law.total);
  const std::vector<double> py = approximate_law(law.column_sums, law.total);
  std::vector<double> cells;
  std::vector<double> products;
  for (std::size_t row = 0; row < px.size(); ++row) {
    for (std::size_t column = 0; column < py.size(); ++column) {
      cells.push_back(ratio(law.rows[row][column], law.total));
      products.push_back(px[row] * py[column]);
    }
  }
  const auto with_joint_entropy = [&](const Route& hxy) -> Route {
    return [asked, px, py, hxy](const Rounding& by) {
      return measures_from(by.entropy(px), by.entropy(py), hxy(by))[asked];
    };
  };
  const auto chain_rule = [](const std::vector<std::vector<BigInt>>& lines, const std::vector<BigInt>& sums,
                             const std::vector<double>& margin) -> Route {
    return [lines, sums, margin](const Rounding& by) {
      double total = by.entropy(margin);
      for (std::size_t line = 0; line < lines.size(); ++line)
        total += margin[line] == 0
                     ? 0
                     : by.term(margin[line] * by.entropy(approximate_law(lines[line], sums[line])));
      return total;
    };
  };
  return {with_joint_entropy([cells](const Rounding& by) { return by.entropy(cells); }),
          with_joint_entropy(chain_rule(law.rows, law.row_sums, px)),
          with_joint_entropy(chain_rule(law.columns, law.column_sums, py)),
          with_joint_entropy([=](const Rounding& by) {
            return by.entropy(px) + by.entropy(py) - by.divergence(cells, products);
          })};
}

Quantity find_joint_measure(const Options& question, Notes* steps) {
  const JointLaw law = read_joint_law(question["matrix"]);
  const JointMeasures all = joint_measures(law);
  const std::vector<double> values{all.mutual_information, all.hxy, all.hx_given_y,
                                   all.hy_given_x,         all.hx,  all.hy};
  const auto asked = joint_measure.choice<std::size_t>(question);
  if (steps != nullptr) {
    const auto margin = [&law](const std::vector<BigInt>& sums) {
      return Value::list(sums, [&law](const BigInt& sum) { return Rational(sum, law.total); });
    };
    *steps = {{"step-margins"_code, {{"px", margin(law.row_sums)}, {"py", margin(law.column_sums)}}},
              {"step-joint-entropies"_code, {{"hx", all.hx}, {"hy", all.hy}, {"hxy", all.hxy}}},
              {"step-joint-differences"_code,
               {{"hxGivenY", all.hx_given_y},
                {"hyGivenX", all.hy_given_x},
                {"information", all.mutual_information}}}};
  }
  Quantity quantity{values[asked], logarithm_slips(values[asked]), joint_routes(law, asked),
                    3 * half_thousandth};
  for (std::size_t other = 0; other < values.size(); ++other) {
    if (other != asked) quantity.slips.push_back({"slip-other-measure"_code, values[other]});
  }
  quantity.slips.push_back({"slip-independence"_code, all.hx + all.hy});
  return quantity;
}

}  // namespace

Tasks measures_tasks() {
  using namespace parameters;
  Task of_a_source = number_task<find_entropy, Scale::bits, fill_entropy>("entropy", {source, base});
  of_a_source.gives = [](const Options& question) -> std::string_view {
    return question.bits_per_unit() == 1 ? "H" : "";
  };
  return {of_a_source, number_task<find_divergence, Scale::bits, fill_two_laws>("divergence", {law_p, law_q}),
          number_task<find_joint_measure, Scale::bits, fill_joint>("joint", {joint_table, joint_measure})};
}

}  // namespace codetree
