#include "homework/question.hpp"

#include <algorithm>

#include "base/json.hpp"
#include "base/limits.hpp"
#include "homework/answers/typing.hpp"
#include "homework/kinds/kinds.hpp"
#include "homework/tasks/families.hpp"
#include "values/sources.hpp"

namespace codetree {
namespace {

// Most questions use no other, and are not copied.
class WithEarlier {
 public:
  WithEarlier(const Value& question, const Value& earlier)
      : copy_(question["uses"].is_null() ? Value() : Value(question).set("earlier", earlier)),
        options(copy_.is_null() ? question : copy_),
        task(find_task(options)) {}

 private:
  Value copy_;

 public:
  const Options options;
  const Task& task;
};

void add_once(Notes& notes, const Notes& more) {
  for (const Message& note : more) {
    if (std::none_of(notes.begin(), notes.end(),
                     [&note](const Message& each) { return each.code == note.code; }))
      notes.push_back(note);
  }
}

// The task may already have told why the earlier code did not serve.
bool says_why(const Judgement& judgement) {
  return !judgement.feedback.empty() && !judgement.feedback[0].details["cause"].is_null();
}

Judgement judge(const WithEarlier& posed, const Value& answer) {
  try {
    limits::answer_bytes.check(to_json(answer).size());
    return posed.task.check(posed.options, answer);
  } catch (const Error& error) {
    posed.task.solve(posed.options);  // throws again if the question is at fault
    return unreadable(error.message);
  }
}

}  // namespace

Solution solve_question(const Value& question, const Value& earlier) {
  const WithEarlier posed(question, earlier);
  return posed.task.solve(posed.options);
}

Judgement check_answer(const Value& question, const Value& answer, const Value& earlier) {
  const WithEarlier posed(question, earlier);
  Judgement judgement = judge(posed, answer);
  const Notes caveats =
      posed.task.caveats == nullptr || says_why(judgement) ? Notes() : posed.task.caveats(posed.options);
  add_once(judgement.feedback, caveats);
  add_once(judgement.guarded_feedback, caveats);
  return judgement;
}

Judgement guarded(Judgement judgement) {
  judgement.feedback = judgement.guarded_feedback;
  // "Partly" would let an answer be found one part at a time.
  if (judgement.verdict == "partly-correct"_code) judgement.verdict = "wrong"_code;
  return judgement;
}

Notes data_rules_of(const Value& question) {
  const Options options(question);
  Notes rules;
  const auto needs_scaling = [&question](const Parameter& parameter) {
    const Value& given = question[parameter.name];
    if (given.is_null() || !question["uses"].is_null()) return false;
    return parameter.kind == &kinds::law
               ? !read_source(given).notes.empty()
               : parameter.kind == &kinds::matrix && !read_joint_law(given).notes.empty();
  };
  const std::vector<Parameter>& parameters = find_task(options).parameters;
  if (std::any_of(parameters.begin(), parameters.end(), needs_scaling))
    rules.emplace_back("rule-scaled"_code);
  return rules;
}

Notes rules_of(const Value& question) {
  const Options options(question);
  Notes rules = data_rules_of(question);
  for (const AnswerField& field : find_task(options).answer) {
    if (field.rules != nullptr) add_once(rules, field.rules(options));
  }
  return rules;
}

std::vector<FieldReading> read_answer(const Value& question, const Value& answer, const Value& earlier) {
  const WithEarlier posed(question, earlier);
  std::vector<FieldReading> readings;
  for (const AnswerField& field : posed.task.answer) {
    const Value& typed = answer[field.name];
    if (field.read == nullptr || is_blank(typed)) continue;
    try {
      limits::answer_bytes.check(to_json(typed).size());
      readings.push_back({field.name, true, field.read(posed.options, typed)});
    } catch (const Error& error) {
      readings.push_back({field.name, false, error.message});
    }
  }
  return readings;
}

Notes caveats_of(const Value& question, const Value& earlier) {
  const WithEarlier posed(question, earlier);
  return posed.task.caveats == nullptr ? Notes() : posed.task.caveats(posed.options);
}

}  // namespace codetree
