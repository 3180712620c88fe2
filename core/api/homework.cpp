// Checking, solving, variants and marking.
#include <algorithm>

#include "api/call.hpp"
#include "base/unicode.hpp"
#include "homework/assignment.hpp"
#include "homework/class_marks.hpp"
#include "homework/follow_through.hpp"
#include "homework/marker.hpp"
#include "homework/posing.hpp"
#include "homework/question.hpp"
#include "homework/question_bank.hpp"
#include "homework/review.hpp"
#include "homework/subjects/merged_forest.hpp"
#include "homework/subjects/own_code.hpp"
#include "homework/tasks/families.hpp"
#include "homework/variant.hpp"
#include "values/code_steps.hpp"
#include "values/sources.hpp"

namespace codetree {
namespace {

Value describe_task(const Task& task) {
  const auto name_of = [](const auto& field) { return field.name; };
  const auto describe_field = [](const AnswerField& field) {
    Value fields = Value::object({{"name", field.name}, {"kind", field.kind}});
    return field.listed_in.empty() ? fields : fields.set("listedIn", field.listed_in);
  };
  return Value::object(
      {{"task", task.name},
       {"parameters", Value::list(task.parameters, name_of)},
       {"answerFields", Value::list(task.answer, name_of)},
       {"schema",
        Value::object({{"parameters", Value::list(task.parameters, std::mem_fn(&Parameter::description))},
                       {"answer", Value::list(task.answer, describe_field)}})},
       {"offersCode", task.offers_code}});
}

OwnWork own_work(const Options& options) { return {&options["answers"], &options["earlier"]}; }

Value list_tasks(Call&) { return Value::list(all_tasks(), describe_task); }

Value pose(Call& call) {
  Value question = pose_question(call[0]);
  solve_question(question, {});
  return question;
}

Value list_rules(Call& call) { return rules_of(pose_question(call[0])); }

Value read_typed_answer(Call& call) {
  const Value question = pose_question(call[0]);
  const OwnWork work = own_work(call.options(2));
  const auto describe = [](const FieldReading& each) {
    return Value::object({{"field", each.field}, {"readable", each.is_readable}, {"reading", each.message}});
  };
  return Value::object({{"fields", Value::list(read_answer(question, call[1], work), describe)},
                        {"notes", caveats_of(question, work)}});
}

Value check(Call& call) {
  const Options options = call.options(2);
  Judgement judgement = check_answer(pose_question(call[0]), call[1], own_work(options));
  if (options.flag("guarded", false)) judgement = guarded(std::move(judgement));
  return Value::object({{"score", judgement.score.to_double()},
                        {"verdict", judgement.verdict.name()},
                        {"feedback", judgement.feedback}});
}

Value solve(Call& call) {
  Solution solution = solve_question(pose_question(call[0]), own_work(call.options(1)));
  return Value::object({{"answer", std::move(solution.answer)}, {"steps", solution.steps}});
}

Value variant(Call& call) {
  const Assignment assignment(call[0]);
  const std::string key = assignment.student_key(read_spelling(call[1], "student"));
  Variant own(assignment, key);
  const std::vector<Value>& questions = own.questions();
  Value fingerprints = Value::object();
  for (const Value& question : questions) fingerprints.append(question["id"].text(), fingerprint(question));
  return Value::object({{"assignment", assignment.id()},
                        {"studentKey", key},
                        {"maxPoints", assignment.max_points().to_double()},
                        {"questions", questions},
                        {"exercises", own.exercises()},
                        {"posed", std::move(fingerprints)},
                        {"notes", assignment.notes(questions)}});
}

Value make_question_bank(Call& call) {
  return question_bank(Assignment(call[0]), call.options(1).integer("variants", 20, 1, 200));
}

Value review_assignment(Call& call) {
  const Assignment assignment(call[0]);
  const Review result = review(assignment);
  return Value::object({{"assignment", assignment.id()},
                        {"maxPoints", assignment.max_points().to_double()},
                        {"notes", result.notes},
                        {"faults", result.faults}});
}

Value mark(Call& call) {
  const Assignment assignment(call[0]);
  const Options options = call.options(2);
  Mark marked = Marker(assignment).mark(call[1], options["student"]);
  marked.override_with(options["overrides"]);
  return marked.value(options.flag("guarded", false));
}

Value mark_all(Call& call) { return mark_class(Assignment(call[0]), read_list(call[1], "files")); }

bool is_in_counts(const Value& source) {
  const std::vector<SourceRow> rows = source_rows(source);
  return std::all_of(rows.begin(), rows.end(), [](const SourceRow& row) {
    return std::all_of(row.weight.begin(), row.weight.end(), is_digit);
  });
}

Value merge_trees(Call& call) {
  // Counts that an earlier part asks for are the student's to find.
  const bool is_secret = !call[0]["follows"]["counts"].is_null();
  const Value counts = own_counts(call[0], call.options(2)["answers"]);
  const auto is_counted = [](const Value& row) { return row.at(1).text() != "0"; };
  const bool has_own =
      counts.size() > 0 && std::all_of(counts.items().begin(), counts.items().end(), is_counted);
  const Value question = has_own ? Value(call[0]).set("source", counts) : call[0];
  const CodeRequest request{Options(question, "question")};
  const bool has_weights = has_own || !is_secret;
  MergedForest forest(request.words);
  for (const Value& merge : read_list(call[1], "merges")) {
    read_integer(merge.size(), "merges", 2, request.signs.radix());
    std::vector<int> children;
    for (const Value& node : merge.items())
      children.push_back(read_integer(node, "merges", 0, forest.trees().size() - 1));
    forest.merge(children);
  }
  return Value::object(
      {{"tree", has_weights ? tree_value(forest.trees(), forest.weights(), request.words.total)
                            : tree_value(forest.trees(), nullptr)},
       {"weights", has_weights && is_in_counts(question["source"]) && request.block_length == 1
                       ? Value(forest.weights())
                       : Value()},
       {"roots", forest.roots()},
       {"codewords", forest.codewords()}});
}

}  // namespace

Operations homework_operations() {
  static constexpr Operation operations[] = {{"tasks", list_tasks},
                                             {"pose", pose},
                                             {"check", check},
                                             {"rules", list_rules},
                                             {"readAnswer", read_typed_answer},
                                             {"review", review_assignment},
                                             {"solve", solve},
                                             {"variant", variant},
                                             {"questionBank", make_question_bank},
                                             {"mark", mark},
                                             {"markAll", mark_all},
                                             {"mergeTrees", merge_trees}};
  return operations;
}

}  // namespace codetree
