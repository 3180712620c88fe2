// Checking, solving, variants and marking.
#include "api/call.hpp"
#include "homework/assignment.hpp"
#include "homework/class_marks.hpp"
#include "homework/tasks/own_code.hpp"
#include "values/code_steps.hpp"

namespace codetree {
namespace {

Value list_tasks(Call&) {
  return Value::list(all_tasks(), [](const Task* task) {
    return Value::object({{"task", task->name},
                          {"parameters", split_names(task->parameters)},
                          {"answerFields", split_names(task->answer_fields)}});
  });
}

Value pose(Call& call) {
  Value question = complete_question(call[0]);
  solve_question(question, {});
  return question;
}

Value check(Call& call) {
  const Judgement judgement = check_answer(complete_question(call[0]), call[1], call.options(2)["earlier"]);
  return Value::object({{"score", judgement.score.to_double()},
                        {"verdict", judgement.verdict.name()},
                        {"feedback", judgement.feedback}});
}

Value solve(Call& call) {
  Solution solution = solve_question(complete_question(call[0]), call.options(1)["earlier"]);
  return Value::object({{"answer", std::move(solution.answer)}, {"steps", solution.steps}});
}

Value variant(Call& call) {
  const Assignment assignment(call[0]);
  const std::string& student = read_spelling(call[1], "student");
  const std::vector<Value> questions = assignment.variant(student);
  Assignment::validate(questions);
  return Value::object({{"assignment", assignment.id()},
                        {"studentKey", student_key(student)},
                        {"maxPoints", assignment.max_points().to_double()},
                        {"questions", questions}});
}

Value mark(Call& call) { return Assignment(call[0]).mark(call[1], call.options(2)["student"]); }

Value mark_all(Call& call) { return mark_class(Assignment(call[0]), read_list(call[1], "files")); }

// The trees that a student's own merges make. Nodes are the symbols that can occur, then one for each merge.
Value merge_trees(Call& call) {
  const CodeRequest request(call.options(0));
  CodeTree forest;
  std::vector<BigInt> weights;
  for (const int symbol : request.words.support()) {
    forest.nodes.push_back({.symbol = symbol});
    weights.push_back(request.words.weights[symbol]);
  }
  const int leaves = forest.size();
  for (const Value& merge : read_list(call[1], "merges")) {
    const int parent = forest.size();
    read_integer(merge.size(), "merges", 2, request.signs.radix());
    forest.nodes.emplace_back();
    weights.emplace_back();
    int digit = 0;
    for (const Value& item : merge.items()) {
      const int child = read_integer(item, "merges", 0, parent - 1);
      if (forest[child].parent != no_node) fail_argument("merges", "expected-roots"_code);
      forest.attach(child, parent, digit++);
      weights[parent] += weights[child];
    }
  }
  std::vector<int> roots;
  for (int node = 0; node < forest.size(); ++node) {
    if (forest[node].parent == no_node) roots.push_back(node);
  }
  forest.root = roots.back();
  Codewords codewords(request.words.size());
  for (int leaf = 0; leaf < leaves && roots.size() == 1; ++leaf)
    codewords[forest[leaf].symbol] = leaves == 1 ? "0" : forest.path(leaf);
  return Value::object({{"tree", tree_value(forest, weights, request.words.total)},
                        {"roots", roots},
                        {"codewords", roots.size() == 1 ? Value(codewords) : Value()}});
}

}  // namespace

Operations homework_operations() {
  static constexpr Operation operations[] = {
      {"tasks", list_tasks}, {"pose", pose}, {"check", check},      {"solve", solve},
      {"variant", variant},  {"mark", mark}, {"markAll", mark_all}, {"mergeTrees", merge_trees}};
  return operations;
}

}  // namespace codetree
