#include "homework/question_bank.hpp"

#include <set>

#include "homework/posing.hpp"
#include "homework/question.hpp"
#include "homework/tasks/families.hpp"
#include "homework/variant.hpp"

namespace codetree {
namespace {

// After so many draws in a row that bring nothing new, a question is taken to have no more variants.
constexpr int most_idle_draws = 30;

Value field_value(const FieldKey& key) {
  Value field = Value::object({{"field", key.field}});
  if (key.truth) return field.set({{"kind", "yes-no"}, {"truth", *key.truth}});
  if (!key.spellings.empty())
    return field.set({{"kind", "text"}, {"spellings", key.spellings}, {"ignoresCase", key.ignores_case}});
  const auto band_value = [](const Band& band) {
    return Value::object({{"value", (band.low + band.high) / 2},
                          {"tolerance", (band.high - band.low) / 2},
                          {"slip", band.slip ? Value(Message(*band.slip)) : Value()}});
  };
  return field.set({{"kind", "number"}, {"bands", Value::list(key.bands, band_value)}});
}

Value variant_value(const Value& posed, const AnswerKey& key) {
  Notes rules = data_rules_of(posed);
  rules.insert(rules.end(), key.rules.begin(), key.rules.end());
  const Solution solution = solve_question(posed, {});
  return Value::object(
      {{"question", posed},
       {"rules", rules},
       {"fields", Value::list(key.fields, field_value)},
       {"allOrNothing", key.is_all_or_nothing},
       {"solution", Value::object({{"answer", solution.answer}, {"steps", solution.steps}})}});
}

Value bank_entry(const Assignment& assignment, std::size_t index, std::size_t count) {
  const Value& written = assignment.questions()[index];
  const Task& task = find_task(Options(written));
  std::optional<MessageCode> obstacle;
  if (task.key == nullptr) obstacle = "key-not-unique"_code;
  if (assignment.used_by(index) >= 0) obstacle = "key-own-code"_code;

  Value variants = Value::array();
  std::set<std::string> seen;
  std::optional<Message> fault;
  const bool may_have_keys = !obstacle;
  for (int draw = 1, idle = 0; may_have_keys && variants.size() < count && idle++ < most_idle_draws; ++draw) {
    try {
      // Student keys are in lower case, so these solutions are seeded as no student's sheet is.
      const Value posed = Variant(assignment, "BANK " + std::to_string(draw)).question(index);
      if (!seen.insert(fingerprint(posed)).second) continue;
      const AnswerKey key = task.key(Options(posed));
      if (key.obstacle) {
        obstacle = key.obstacle;
        continue;
      }
      variants.push(variant_value(posed, key));
      idle = 0;
    } catch (const Error& error) {
      fault = error.message;
    }
  }
  if (variants.size() > 0) {
    obstacle.reset();
  } else if (!obstacle && fault) {
    throw Error(*fault);
  }
  return Value::object({{"id", written["id"].text()},
                        {"task", task.name},
                        {"points", assignment.points(index).to_double()},
                        {"obstacle", obstacle ? Value(Message(*obstacle)) : Value()},
                        {"variants", std::move(variants)}});
}

}  // namespace

Value question_bank(const Assignment& assignment, std::size_t count) {
  Value entries = Value::array();
  for (std::size_t index = 0; index < assignment.questions().size(); ++index)
    within(assignment.questions()[index], [&] { entries.push(bank_entry(assignment, index, count)); });
  return entries;
}

}  // namespace codetree
