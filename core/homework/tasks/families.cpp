#include "homework/tasks/families.hpp"

namespace codetree {

const Tasks& all_tasks() {
  static const Tasks tasks = [] {
    Tasks all;
#define FAMILY(name) \
  for (Task & task : name##_tasks()) all.push_back(std::move(task));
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
