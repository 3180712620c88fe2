// Markov sources: their laws, their entropy rate, and the mean length of a code for each state.
#include <algorithm>

#include "homework/answers/law_answer.hpp"
#include "homework/answers/number_task.hpp"
#include "homework/answers/typing.hpp"
#include "homework/draws/laws.hpp"
#include "homework/kinds/parameters.hpp"
#include "homework/tasks/families.hpp"
#include "markov/state_codes.hpp"
#include "measures/entropy.hpp"
#include "tables/joint_table.hpp"
#include "values/chains.hpp"
#include "values/sources.hpp"

namespace codetree {
namespace {

constexpr Parameter transition_matrix{
    .name = "matrix", .kind = &kinds::transitions, .role = Role::data, .size = {"symbols", 2, 6}};
constexpr Parameter state_names{.name = "states", .kind = &kinds::states};
constexpr Parameter start_state{.name = "start", .kind = &kinds::symbol};
constexpr Parameter start_law{.name = "startLaw", .kind = &kinds::law};
constexpr Parameter step_count{
    .name = "steps", .kind = &kinds::integer, .fallback = "2", .minimum = 1, .maximum = 50};

Chain chain_of(const Options& question) {
  return about("matrix", [&] { return read_chain(question["matrix"], question["states"]); });
}

Law stationary_of(const Chain& chain) {
  return about("matrix", [&] { return only_stationary_law(chain); });
}

// In tenths. Past two states, one step is impossible, which makes the equations short and the rows' codes
// unlike.
Value draw_transitions(Random& random, int size) {
  const std::size_t sparse = random.below(size);
  Value rows = Value::array();
  while (std::ssize(rows.items()) < size) {
    const bool has_zero = size > 2 && rows.size() == sparse;
    std::vector<int> tenths = random_parts(random, size - (has_zero ? 1 : 0), 10);
    if (has_zero) tenths.insert(tenths.begin() + random.between(0, size - 1), 0);
    rows.push(Value::list(tenths, [](int part) { return part == 0 ? "0" : "0." + std::to_string(part); }));
  }
  return rows;
}

void settle_typed_chain(Draft& draft) {
  const JointTable table = read_joint_table(draft["matrix"].text());
  const auto labels = [](const Symbols& names) { return names.empty() ? Value() : Value(names); };
  const Chain chain = read_chain(Value::object({{"matrix", table.matrix},
                                                {"rowLabels", labels(table.row_labels)},
                                                {"columnLabels", labels(table.column_labels)}}),
                                 draft["states"]);
  const bool is_in_order =
      table.row_labels.empty() || table.column_labels.empty() || table.row_labels == table.column_labels;
  draft.set("matrix", is_in_order ? Value(table.matrix) : Value::list(chain.rows, [](const Source& row) {
              return Value::list(row.weights,
                                 [&row](const BigInt& weight) { return Rational(weight, row.total); });
            }));
  draft.set("states", chain.states);
}

// Far from the uniform law, and with no share too small to round.
bool is_uneven(const Law& law) {
  const auto [least, most] = std::minmax_element(law.begin(), law.end());
  return *least >= Rational(1, 4 * law.size()) && *most - *least >= Rational(1, 10);
}

void fill_chain(Draft& draft) {
  if (draft["matrix"].is_string()) about("matrix", [&] { settle_typed_chain(draft); });
  if (draft.is_open("matrix")) {
    const int size =
        draft.size(transition_matrix,
                   draft.has("states") ? std::clamp(static_cast<int>(draft["states"].size()), 2, 6) : 3);
    Value rows = draw_transitions(draft.random(), size);
    for (int draws = 1; draws < 100 && !is_uneven(only_stationary_law(read_chain(rows))); ++draws)
      rows = draw_transitions(draft.random(), size);
    draft.set("matrix", std::move(rows));
  }
  draft.set("states", chain_of(draft.options()).states);
}

void draw_chain_and_start(Draft& draft) {
  draft.refuse_both("start", "startLaw");
  fill_chain(draft);
  draft.set("steps", step_count.integer(draft.options()));
  if (!draft.has("startLaw") && draft.is_open("start"))
    draft.set("start", draft["states"].at(draft.random().below(draft["states"].size())));
}

Law stationary_answer(const Options& question, Notes* steps) {
  const Chain chain = chain_of(question);
  Law law = stationary_of(chain);
  if (steps == nullptr) return law;
  for (std::size_t to = 0; to < chain.size(); ++to) {
    std::string terms;
    for (std::size_t from = 0; from < chain.size(); ++from) {
      const Rational chance = chain.rows[from].probability(to);
      if (chance.sign() > 0)
        terms += (terms.empty() ? "" : " + ") + chance.to_string() + " μ(" + chain.states[from] + ')';
    }
    steps->push_back(
        {"step-balance"_code, {{"state", chain.states[to]}, {"terms", terms.empty() ? "0" : terms}}});
  }
  steps->push_back({"step-stationary"_code, {{"shares", law}}});
  return law;
}

Law start_of(const Chain& chain, const Options& question) {
  if (!question.has("startLaw"))
    return about("start", [&] { return read_start_law(chain, question.required("start")); });
  // Weights typed without names were given A, B, C...
  const Source given = read_source(question["startLaw"]);
  const Value weights = Value::list(question["startLaw"].items(), [](const Value& row) { return row.at(1); });
  return about("startLaw", [&] {
    return read_start_law(chain,
                          given.symbols == generated_symbols(chain.size()) ? weights : question["startLaw"]);
  });
}

Law later_answer(const Options& question, Notes* steps) {
  const Chain chain = chain_of(question);
  const int count = step_count.integer(question);
  const std::vector<Law> laws =
      laws_after(chain, start_of(chain, question), count, steps == nullptr ? 0 : count);
  for (std::size_t step = 1; steps != nullptr && step < laws.size(); ++step)
    steps->push_back({"step-law-after"_code, {{"count", step}, {"shares", laws[step]}}});
  return laws.back();
}

// The last step changes the law, unless the teacher has asked for so many that none does.
void fill_chain_and_start(Draft& draft) {
  draft.draw_until(draw_chain_and_start, [](const Options& question) {
    const Chain chain = chain_of(question);
    const int count = step_count.integer(question);
    const std::vector<Law> laws = laws_after(chain, start_of(chain, question), count, count);
    return count > 3 || abs(laws.back()[0] - laws.end()[-2][0]) >= Rational(1, 100);
  });
}

template <Law (*Find)(const Options&, Notes*)>
Task law_task(std::string_view name, std::vector<Parameter> own, void (*fill)(Draft&)) {
  const auto echo = [](const Options& question, const Value& typed) {
    const Symbols states = chain_of(question).states, shares = read_typed_law(typed, states);
    std::string text;
    for (std::size_t state = 0; state < states.size(); ++state)
      (((text += state == 0 ? "" : " ; ") += states[state]) += " → ") += shares[state];
    return Message("read-as"_code, {{"text", text}});
  };
  const auto solve = [](const Options& question) {
    Notes steps;
    std::string text;
    for (const Rational& share : Find(question, &steps))
      (text += text.empty() ? "" : " ; ") += share.to_string();
    return Solution{Value::object({{"law", text}}), std::move(steps)};
  };
  const auto rules = [](const Options& question) {
    return Notes{number_rules(question, Scale::share)[0], "rule-all-or-nothing"_code};
  };
  return {.name = name,
          .parameters = with_precision(std::move(own), Scale::share),
          .answer = {{"law", "words", echo, rules}},
          .fill = fill,
          .solve = solve,
          .check = [](const Options& question, const Value& answer) {
            return judge_law(Find(question, nullptr), chain_of(question).states, question,
                             answer_field(answer, "law"));
          }};
}

// The mean of one value for each state, under the stationary law.
Quantity stationary_mean(const Chain& chain, const Law& law, Amount mean,
                         const std::function<double(const Source&, const Rounding*)>& of_row,
                         MessageCode step, Notes* steps) {
  const auto route = [chain, law, of_row](const Rounding& by) {
    double sum = 0;
    for (std::size_t state = 0; state < law.size(); ++state)
      sum += by.term(by.probability(law[state].to_double()) * by.result(of_row(chain.rows[state], &by)));
    return sum;
  };
  Quantity quantity{std::move(mean), {}, {route}, half_thousandth};
  double unweighted = 0;
  if (steps != nullptr) steps->push_back({"step-stationary"_code, {{"shares", law}}});
  for (std::size_t state = 0; state < law.size(); ++state) {
    const double own = of_row(chain.rows[state], nullptr);
    unweighted += own / static_cast<double>(law.size());
    if (steps == nullptr) continue;
    Symbols words;
    for (const auto& word : state_code(chain.rows[state])) words.push_back(word.value_or("—"));
    steps->push_back(
        {step, {{"state", chain.states[state]}, {"share", law[state]}, {"value", own}, {"words", words}}});
  }
  if (steps != nullptr) steps->push_back({"step-sum"_code, {{"value", quantity.value.value}}});
  quantity.slips.push_back({"slip-states-unweighted"_code, unweighted});
  return quantity;
}

Quantity find_entropy_rate(const Options& question, Notes* steps) {
  const Chain chain = chain_of(question);
  const Law law = own_law(question, stationary_of(chain), chain.states);
  const auto of_row = [](const Source& row, const Rounding* by) {
    return by ? by->entropy(approximate_law(row.weights, row.total)) : entropy(row);
  };
  Quantity quantity =
      stationary_mean(chain, law, entropy_rate(chain, law), of_row, "step-state-entropy"_code, steps);
  for (const Slip& slip : logarithm_slips(quantity.value.value)) quantity.slips.push_back(slip);
  quantity.slips.push_back({"slip-letter-entropy"_code, entropy(source_of_law(law))});
  return quantity;
}

Quantity find_state_codes_length(const Options& question, Notes* steps) {
  const Chain chain = chain_of(question);
  const Law law = own_law(question, stationary_of(chain), chain.states);
  const auto of_row = [](const Source& row, const Rounding*) {
    return mean_length(row, state_code(row)).to_double();
  };
  Quantity quantity =
      stationary_mean(chain, law, state_codes_mean_length(chain, law), of_row, "step-state-code"_code, steps);
  quantity.slips.push_back({"slip-one-code"_code, of_row(source_of_law(law), nullptr)});
  return quantity;
}

}  // namespace

Tasks markov_tasks() {
  using namespace parameters;
  const std::vector<Parameter> chain{transition_matrix, state_names};
  Tasks tasks{law_task<stationary_answer>("markov-stationary", chain, fill_chain),
              law_task<later_answer>("markov-law",
                                     {transition_matrix, state_names, start_state, start_law, step_count},
                                     fill_chain_and_start),
              number_task<find_entropy_rate, Scale::bits, fill_chain>("markov-entropy-rate", chain),
              number_task<find_state_codes_length, Scale::bits, fill_chain>("markov-mean-length", chain)};
  tasks[0].gives = [](const Options&) -> std::string_view { return "law"; };
  tasks[2].takes = tasks[3].takes = "law";
  return tasks;
}

}  // namespace codetree
