#include "homework/tasks/families.hpp"

#include "homework/kinds/parameters.hpp"

namespace codetree {
namespace {

// A task that takes a source takes a text to count in its place.
Task with_text_to_count(Task task) {
  const Parameter* const source = task.parameter("source");
  if (source == nullptr || source->role != Role::data) return task;
  const bool is_inherited = source->inherited;
  for (Parameter added : {parameters::text, parameters::block_length}) {
    if (task.parameter(added.name) != nullptr) continue;
    added.inherited = is_inherited;
    added.since_format_2 = added.stands_for_source = true;
    task.parameters.push_back(added);
  }
  return task;
}

}  // namespace

const Tasks& all_tasks() {
  static const Tasks tasks = [] {
    Tasks all;
#define FAMILY(name) \
  for (Task & task : name##_tasks()) all.push_back(with_text_to_count(std::move(task)));
#include "homework/tasks/families.def"
#undef FAMILY
    return all;
  }();
  return tasks;
}

const Task& find_task(const Options& question) {
  const std::string& name = read_string(question.required("task"), "task");
  for (const Task& task : all_tasks()) {
    if (task.name == name) return task;
  }
  fail("unknown-choice"_code,
       {{"name", "task"},
        {"value", excerpt(name)},
        {"choices", Value::list(all_tasks(), [](const Task& task) { return task.name; })}});
}

}  // namespace codetree
