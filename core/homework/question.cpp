#include "homework/question.hpp"

#include <algorithm>

#include "base/json.hpp"
#include "base/limits.hpp"
#include "homework/answers/typing.hpp"
#include "homework/follow_through.hpp"
#include "homework/kinds/kinds.hpp"
#include "homework/subjects/counted_text.hpp"
#include "homework/tasks/families.hpp"
#include "values/sources.hpp"

namespace codetree {
namespace {

Value earlier_of(const Value& question, const OwnWork& work) {
  if (work.earlier != nullptr && !work.earlier->is_null()) return *work.earlier;
  return work.answers == nullptr ? Value() : (*work.answers)[question["uses"].text()];
}

// Most questions use no other, and are not copied.
class WithEarlier {
 public:
  WithEarlier(const Value& question, const OwnWork& work)
      : copy_(question["uses"].is_null() ? Value()
                                         : Value(question).set("earlier", earlier_of(question, work))),
        fields(copy_.is_null() ? question : copy_),
        options(fields),
        task(find_task(options)) {}

 private:
  Value copy_;

 public:
  const Value& fields;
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

Judgement with_caveats(Judgement judgement, const Task& task, const Options& question) {
  const Notes caveats = task.caveats == nullptr || says_why(judgement) ? Notes() : task.caveats(question);
  add_once(judgement.feedback, caveats);
  add_once(judgement.guarded_feedback, caveats);
  return judgement;
}

std::vector<Value> followed(const WithEarlier& posed, const OwnWork& work) {
  return work.answers == nullptr || posed.fields["follows"].is_null()
             ? std::vector<Value>()
             : followed_questions(posed.fields, *work.answers);
}

bool asks_for_digits(const Judgement& judgement) {
  return judgement.verdict == "unreadable"_code && judgement.feedback[0].code == "more-digits"_code;
}

bool is_kinder(const Judgement& judgement, const Judgement& other) {
  if (judgement.score != other.score) return judgement.score > other.score;
  return !asks_for_digits(other) && (asks_for_digits(judgement) || other.verdict == "unreadable"_code);
}

// A symbol that the student did not count needs no codeword.
Value as_counted(const WithEarlier& posed, const OwnWork& work) {
  return work.answers == nullptr || posed.fields["follows"].is_null()
             ? Value()
             : with_own_counts(posed.fields, *work.answers);
}

}  // namespace

Solution solve_question(const Value& question, const OwnWork& work) {
  const WithEarlier posed(question, work);
  return posed.task.solve(posed.options);
}

Judgement check_answer(const Value& question, const Value& answer, const OwnWork& work) {
  const WithEarlier posed(question, work);
  Judgement kindest = with_caveats(judge(posed, answer), posed.task, posed.options);
  if (kindest.score == 1 || kindest.verdict == "to-mark"_code ||
      limits::answer_bytes.is_exceeded_by(static_cast<double>(to_json(answer).size())))
    return kindest;
  for (const Value& own : followed(posed, work)) {
    try {
      Judgement judgement = posed.task.check(Options(own), answer);
      if (!is_kinder(judgement, kindest)) continue;
      kindest = with_caveats(std::move(judgement), posed.task, Options(own));
      // Not while checks remain: it would tell that the earlier answer is wrong.
      if (kindest.score.sign() > 0) kindest.feedback.emplace_back("followed-through"_code);
      if (kindest.score == 1) break;
    } catch (const Error&) {
      continue;
    }
  }
  return kindest;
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
  if (is_counted(options) && !options.has("uses")) rules.push_back(counting_rule(options));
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

std::vector<FieldReading> read_answer(const Value& question, const Value& answer, const OwnWork& work) {
  const WithEarlier posed(question, work);
  const Value counted = as_counted(posed, work);
  std::vector<FieldReading> readings;
  for (const AnswerField& field : posed.task.answer) {
    const Value& typed = answer[field.name];
    if (field.read == nullptr || is_blank(typed)) continue;
    try {
      limits::answer_bytes.check(to_json(typed).size());
      readings.push_back(
          {field.name, true, field.read(counted.is_null() ? posed.options : Options(counted), typed)});
    } catch (const Error& error) {
      readings.push_back({field.name, false, error.message});
    }
  }
  return readings;
}

Notes caveats_of(const Value& question, const OwnWork& work) {
  const WithEarlier posed(question, work);
  if (posed.task.caveats == nullptr) return {};
  const Value counted = as_counted(posed, work);
  return posed.task.caveats(counted.is_null() ? posed.options : Options(counted));
}

}  // namespace codetree
