#include "homework/assignment.hpp"

#include <algorithm>
#include <map>
#include <numeric>

#include "base/json.hpp"
#include "base/limits.hpp"
#include "base/unicode.hpp"
#include "homework/answers/answers.hpp"
#include "homework/subjects/own_code.hpp"
#include "homework/tasks/families.hpp"

namespace codetree {
namespace {

constexpr int format_version = 1;

void check_format(const Value& file, std::string_view required_field, MessageCode wrong_kind) {
  if (file["codetree"].number() > format_version) fail("newer-format"_code, {{"version", file["codetree"]}});
  if (!file["codetree"].is_number() || file["codetree"].number() != format_version ||
      file[required_field].is_null())
    fail(wrong_kind);
}

const std::string& read_name(const Value& name, std::string_view field) {
  if (is_blank(name)) fail("missing-option"_code, {{"name", field}});
  return read_spelling(name, field);
}

bool can_build_on(const Value& question, const Value& other) {
  return find_task(Options(other)).offers_code && is_blank(other["uses"]) &&
         find_task(Options(question)).parameter("uses") != nullptr;
}

// Says which question a fault is in.
void within(const Value& question, const std::function<void()>& work) {
  try {
    work();
  } catch (const Error& error) {
    throw Error(error.message, {{"question", excerpt(question["id"].text())}});
  }
}

}  // namespace

std::string student_key(std::string_view student) { return to_lower(trim(student)); }

Assignment::Assignment(const Value& file) : file_(file) {
  check_format(file, "questions", "not-an-assignment"_code);
  read_name(file["id"], "id");
  for (const std::string_view name : {"title", "instructions", "identifierLabel"})
    check_wording(file[name], name);
  const Options settings(file);
  settings.choice<int>("feedback", {"immediate", "withheld"});
  settings.integer("attempts", 1, 1);
  if (read_list(file["questions"], "questions").empty()) fail("no-questions"_code);
  limits::questions.check(questions().size());

  std::map<std::string_view, int> index_of;
  for (const Value& question : questions()) {
    const std::string& name = read_name(question["id"], "questions.id");
    if (!index_of.emplace(name, static_cast<int>(index_of.size())).second)
      fail("duplicate-question"_code, {{"question", excerpt(name)}});
  }
  for (const Value& question : questions()) {
    within(question, [&] {
      points_.push_back(question["points"].is_null() ? Rational(1)
                                                     : read_amount(question["points"], "points"));
      uses_.push_back(-1);
      if (is_blank(question["uses"])) return;
      const auto used = index_of.find(question["uses"].text());
      if (used == index_of.end() || !can_build_on(question, questions()[used->second])) {
        fail("cannot-build-on"_code, {{"other", excerpt(question["uses"].text())}, {"parameter", "uses"}});
      }
      uses_.back() = used->second;
    });
  }
}

Rational Assignment::max_points() const {
  return std::accumulate(points_.begin(), points_.end(), Rational());
}

Value Assignment::fill(std::size_t index, const std::string& key, const Value& inherited) const {
  Value question = questions()[index];
  within(questions()[index], [&] {
    const std::string name = question["id"].text();
    Random random(id() + '\0' + name + '\0' + key);
    if (!inherited.is_null()) inherit_code(question, inherited);
    question = complete_question(question, &random);
    question.set({{"id", name}, {"points", points_[index].to_double()}});
  });
  return question;
}

std::vector<Value> Assignment::variant(std::string_view student) const {
  const std::string key = student_key(student);
  std::vector<Value> filled(points_.size());
  for (const bool builds_on_another : {false, true}) {
    for (std::size_t index = 0; index < filled.size(); ++index) {
      if ((uses_[index] >= 0) == builds_on_another)
        filled[index] = fill(index, key, builds_on_another ? filled[uses_[index]] : Value());
    }
  }
  return filled;
}

void Assignment::validate(const std::vector<Value>& variant) {
  for (const Value& question : variant) within(question, [&] { solve_question(question, {}); });
}

Value Assignment::mark(const Value& submission, const Value& student) const {
  check_format(submission, "answers", "not-a-submission"_code);
  if (submission["assignment"].text() != id())
    fail("wrong-assignment"_code, {{"found", excerpt(submission["assignment"].text())}, {"expected", id()}});
  const Value& answers = submission["answers"];
  if (!answers.is_object()) fail_argument("answers", "expected-object"_code);
  const std::string_view name =
      trim(read_name(student.is_null() ? submission["student"] : student, "student"));
  limits::answer_bytes.check(name.size());

  Rational total;
  Value marked = Value::array();
  for (const Value& question : variant(name)) {
    const Value& answer = answers[question["id"].text()];
    Judgement judgement = wrong({}, "unanswered"_code);
    const Value& earlier = question["uses"].is_null() ? question["uses"] : answers[question["uses"].text()];
    if (!is_blank(answer)) within(question, [&] { judgement = check_answer(question, answer, earlier); });
    const Rational& available = points_[marked.size()];
    total = total + judgement.score * available;
    marked.push(Value::object({{"id", question["id"]},
                               {"task", question["task"]},
                               {"points", (judgement.score * available).to_double()},
                               {"maxPoints", available.to_double()},
                               {"score", judgement.score.to_double()},
                               {"verdict", judgement.verdict.name()},
                               {"feedback", judgement.feedback}}));
  }
  Notes notes;
  if (student_key(name) != student_key(submission["student"].text())) {
    notes.push_back(
        {"other-student"_code, {{"found", excerpt(submission["student"].text())}, {"expected", name}}});
  }
  const Rational most = max_points();
  return Value::object({{"student", name},
                        {"points", total.to_double()},
                        {"maxPoints", most.to_double()},
                        {"score", most.sign() == 0 ? 0 : (total / most).to_double()},
                        {"questions", std::move(marked)},
                        {"notes", notes}});
}

}  // namespace codetree
