#include "homework/class_marks.hpp"

#include <algorithm>
#include <cmath>
#include <map>

#include "base/instant.hpp"
#include "base/json.hpp"
#include "base/progress.hpp"
#include "homework/marker.hpp"
#include "homework/review.hpp"

namespace codetree {
namespace {

struct Outcome {
  double score;
  std::string_view verdict;
  std::string_view cause;
};

// Kept as text: ten thousand results as trees of values would take hundreds of megabytes.
struct MarkedFile {
  std::size_t index = 0;
  double saved_at = 0;
  std::string json;
  std::vector<Outcome> outcomes;
};

Value problem(const std::vector<Value>& files, std::size_t index, const Message& cause) {
  return Value::object({{"index", index}, {"file", files[index]["name"]}, {"cause", cause}});
}

Value question_summary(const Value& question, std::size_t index,
                       const std::map<std::string, MarkedFile>& students) {
  double scores = 0;
  std::map<std::pair<std::string_view, std::string_view>, std::vector<int>> by_mistake;
  int student = 0;
  for (const auto& [key, file] : students) {
    const Outcome& outcome = file.outcomes[index];
    scores += outcome.score;
    if (outcome.verdict != "correct") by_mistake[{outcome.verdict, outcome.cause}].push_back(student);
    ++student;
  }
  std::multimap<std::size_t, Value, std::greater<>> commonest;
  for (const auto& [mistake, members] : by_mistake) {
    commonest.emplace(members.size(),
                      Value::object({{"verdict", mistake.first},
                                     {"code", mistake.second.empty() ? Value() : Value(mistake.second)},
                                     {"count", members.size()},
                                     {"example", members[0]}}));
  }
  return Value::object(
      {{"id", question["id"].text()},
       {"meanScore", students.empty() ? 0 : scores / static_cast<double>(students.size())},
       {"mistakes", Value::list(commonest, [](const auto& entry) { return entry.second; })}});
}

}  // namespace

Value mark_class(const Assignment& assignment, const std::vector<Value>& files) {
  const Review reviewed = review(assignment);
  Marker marker(assignment);
  std::map<std::string, MarkedFile> students;
  Value problems = Value::array();
  for (std::size_t index = 0; index < files.size(); ++index) {
    if (index % 50 == 0) report_progress(index, files.size());
    try {
      const Value& given = files[index]["submission"];
      const Value submission = given.is_string() ? parse_json(given.text()) : given;
      const Mark mark = marker.mark(submission);
      const std::string identity = identity_of(mark.student);
      MarkedFile marked{index, read_instant(submission["savedAt"].text()).value_or(-INFINITY),
                        to_json(mark.value().set(
                            {{"index", index}, {"file", files[index]["name"]}, {"studentKey", identity}}))};
      for (const QuestionMark& question : mark.questions) {
        const Judgement& judged = question.judgement;
        marked.outcomes.push_back({judged.score.to_double(), judged.verdict.name(),
                                   judged.feedback.empty() ? "" : judged.feedback[0].code.name()});
      }
      // No identifier starts with a space, so nobody can type their way into an uploader's place.
      const Value& uploader = files[index]["uploader"];
      MarkedFile& kept = students[uploader.is_null() ? identity : " " + uploader.text()];
      const bool is_duplicate = !kept.json.empty();
      if (!is_duplicate || marked.saved_at > kept.saved_at) std::swap(kept, marked);
      if (is_duplicate)
        problems.push(problem(
            files, marked.index,
            {"duplicate-submission"_code, {{"student", mark.student}, {"kept", files[kept.index]["name"]}}}));
    } catch (const Error& error) {
      problems.push(problem(files, index, error.message));
    }
  }
  Value questions = Value::array();
  for (const Value& question : assignment.questions())
    questions.push(question_summary(question, questions.size(), students));
  auto next = students.begin();
  return Value::object({{"students", stream(students.size(),
                                            [&next](std::size_t) {
                                              return Value::serialized(std::move(next++->second.json));
                                            })},
                        {"maxPoints", assignment.max_points().to_double()},
                        {"notes", reviewed.notes},
                        {"problems", std::move(problems)},
                        {"questions", std::move(questions)}});
}

}  // namespace codetree
