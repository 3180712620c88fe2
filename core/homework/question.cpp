#include "homework/question.hpp"

#include "base/json.hpp"
#include "base/limits.hpp"
#include "homework/kinds/kinds.hpp"
#include "homework/kinds/laws.hpp"
#include "homework/subjects/own_code.hpp"
#include "homework/tasks/families.hpp"

namespace codetree {
namespace {

// The question's id, task, points and wording, and the parameters that its task takes, less those left blank.
Value normalize_question(const Task& task, const Value& question) {
  const Options given(question, "question");
  check_wording(question["prompt"], "prompt");
  Value result = Value::object();
  for (const std::string_view name : {"id", "task", "points", "prompt"}) {
    if (given.has(name)) result.set(name, question[name]);
  }
  for (const Parameter& parameter : task.parameters) {
    const Value& value = question[parameter.name];
    if (value.is_null() || (value.is_string() && value.text().empty())) continue;
    try {
      if (parameter.kind == &kinds::code && value.is_string()) {
        add_code_table(result, value.text());
      } else {
        result.set(parameter.name, asks_for_random(value) ? value : parameter.kind->read(value, parameter));
      }
    } catch (const Error& error) {
      throw Error(error.message, {{"parameter", parameter.name}});
    }
  }
  return result;
}

}  // namespace

void check_wording(const Value& wording, std::string_view name) {
  for (const Value& text : wording.is_object() ? wording.items() : std::vector{wording}) {
    if (!text.is_null()) read_string(text, name);
  }
}

Value complete_question(const Value& question, Random* random) {
  const Task& task = find_task(Options(question, "question"));
  Value completed = normalize_question(task, question);
  Draft draft(completed, random);
  task.fill(draft);
  return completed;
}

Solution solve_question(const Value& question, const Value& earlier) {
  const Value posed = with_own_code(question, earlier);
  return find_task(Options(posed)).solve(Options(posed));
}

Judgement check_answer(const Value& question, const Value& answer, const Value& earlier) {
  const Value posed = with_own_code(question, earlier);
  const Options options(posed);
  const Task& task = find_task(options);
  try {
    limits::answer_bytes.check(to_json(answer).size());
    return task.check(options, answer);
  } catch (Error& error) {
    task.solve(options);  // throws again if the question is at fault
    return wrong({std::move(error.message)}, "unreadable"_code);
  }
}

}  // namespace codetree
