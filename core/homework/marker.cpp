#include "homework/marker.hpp"

#include <algorithm>

#include "base/json.hpp"
#include "base/limits.hpp"
#include "base/number.hpp"
#include "base/unicode.hpp"
#include "homework/answers/typing.hpp"
#include "homework/posing.hpp"
#include "homework/question.hpp"
#include "homework/review.hpp"
#include "homework/variant.hpp"

namespace codetree {

namespace {

Rational read_points(const Value& typed, const Rational& most) {
  const ParsedNumber points = parse_number(trim(typed.text()));
  if (!points.ok() || points.value.sign() < 0 || points.value > most)
    fail("points-out-of-range"_code, {{"value", excerpt(typed.text())}, {"maximum", most.to_double()}});
  return points.percent ? points.value * most : points.value;
}

}  // namespace

void Mark::override_with(const Value& overrides) {
  const Options given(overrides, "overrides");
  Rational most;
  for (QuestionMark& question : questions) {
    most = most + question.available;
    const Value& typed = given["questions"][question.id];
    if (is_blank(typed)) continue;
    const Rational points = read_points(typed, question.available);
    Judgement& judgement = question.judgement;
    const Rational score = question.available.sign() == 0 ? Rational(1) : points / question.available;
    question.is_overridden = true;
    if (score == judgement.score && judgement.verdict != "to-mark"_code) continue;
    if (score == 1 || judgement.verdict == "to-mark"_code) judgement = correct();
    judgement.score = score;
    judgement.verdict = score == 1 ? "correct"_code : score.sign() > 0 ? "partly-correct"_code : "wrong"_code;
  }
  if (!is_blank(given["total"])) total = read_points(given["total"], most);
  std::erase_if(notes, [this](const Message& note) {
    return std::any_of(questions.begin(), questions.end(), [&note](const QuestionMark& each) {
      return each.is_overridden && note.details["question"].text() == excerpt(each.id);
    });
  });
}

Value Mark::value(bool is_guarded) const {
  Rational sum;
  Rational most;
  int pending = 0;
  Value list = stream(questions.size(), [&](std::size_t index) {
    const QuestionMark& question = questions[index];
    const Judgement& full = question.judgement;
    const Rational points = full.score * question.available;
    sum = sum + points;
    most = most + question.available;
    pending += full.verdict == "to-mark"_code ? 1 : 0;
    return Value::object({{"id", question.id},
                          {"task", question.task},
                          {"points", points.to_double()},
                          {"maxPoints", question.available.to_double()},
                          {"score", full.score.to_double()},
                          {"verdict", (is_guarded ? guarded(full).verdict : full.verdict).name()},
                          {"feedback", is_guarded ? full.guarded_feedback : full.feedback}});
  });
  const Rational earned = total.value_or(sum);
  return Value::object({{"student", student},
                        {"points", earned.to_double()},
                        {"maxPoints", most.to_double()},
                        {"score", most.sign() == 0 ? 0 : (earned / most).to_double()},
                        {"pending", total ? 0 : pending},
                        {"questions", std::move(list)},
                        {"notes", notes}});
}

Judgement Marker::judge(const Value& posed, const Value& answers, const Value& fingerprints) const {
  const std::string& id = posed["id"].text();
  Judgement judgement = wrong({}, "unanswered"_code);
  if (is_blank(answers[id])) {
    // Only format 1 can pose a question that has no answer, and then the student could not open it.
    if (assignment_.format() == Format::one) solve_question(posed, {});
    const bool was_added = fingerprints.size() > 0 && fingerprints[id].is_null();
    return was_added ? plainly_wrong("question-added"_code, "to-mark"_code) : judgement;
  }
  judgement = check_answer(posed, answers[id], {&answers});
  const bool was_changed =
      judgement.score < 1 && fingerprints[id].is_string() && fingerprints[id].text() != fingerprint(posed);
  return was_changed ? plainly_wrong("question-changed"_code, "to-mark"_code) : judgement;
}

Judgement Marker::set_aside(std::size_t question, const Error& error) {
  if (!is_sound_[question] && try_question(assignment_, question).sample.is_null())
    within(assignment_.questions()[question], [&error] { throw error; });
  is_sound_[question] = true;
  return plainly_wrong({"faulty-variant"_code, {{"cause", error.message}}}, "to-mark"_code);
}

Mark Marker::mark(const Value& submission, const Value& student) {
  read_format(submission, "answers", "not-a-submission"_code);
  if (submission["assignment"].text() != assignment_.id())
    fail("wrong-assignment"_code,
         {{"found", excerpt(submission["assignment"].text())}, {"expected", assignment_.id()}});
  const Value& answers = submission["answers"];
  if (!answers.is_object()) fail_argument("answers", "expected-object"_code);
  const Value& named = student.is_null() ? submission["student"] : student;
  if (is_blank(named)) fail("missing-option"_code, {{"name", "student"}});
  Mark mark{std::string(trim(read_spelling(named, "student")))};
  limits::answer_bytes.check(mark.student.size());

  // In format 1 two spellings of one student seed two variants, and the file's is the one that they saw.
  const std::string& written = submission["student"].text();
  const bool is_same = student.is_null() || identity_of(written) == identity_of(mark.student);
  const std::string key = assignment_.student_key(is_same ? written : mark.student);
  if (!is_same)
    mark.notes.push_back({"other-student"_code, {{"found", excerpt(written)}, {"expected", mark.student}}});
  const Value none;
  const Value& fingerprints = is_same ? submission["posed"] : none;

  Variant variant(assignment_, key);
  for (std::size_t index = 0; index < assignment_.questions().size(); ++index) {
    const Value& question = assignment_.questions()[index];
    mark.questions.push_back(
        {question["id"].text(), question["task"].text(), assignment_.points(index), correct()});
    Judgement& judgement = mark.questions.back().judgement;
    try {
      judgement = judge(variant.question(index), answers, fingerprints);
    } catch (const Error& error) {
      judgement = set_aside(index, error);
    }
    if (judgement.verdict == "to-mark"_code)
      mark.notes.push_back(
          Error(judgement.feedback[0], {{"question", excerpt(question["id"].text())}}).message);
  }
  for (const std::string& id : fingerprints.keys()) {
    const bool is_asked = std::any_of(mark.questions.begin(), mark.questions.end(),
                                      [&id](const QuestionMark& each) { return each.id == id; });
    if (!is_asked && !is_blank(answers[id]) && mark.notes.size() < limits::questions.maximum)
      mark.notes.push_back({"question-removed"_code, {{"question", excerpt(id)}}});
  }
  return mark;
}

}  // namespace codetree
