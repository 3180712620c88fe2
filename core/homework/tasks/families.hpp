#pragma once

#include "homework/model/task.hpp"

namespace codetree {

#define FAMILY(name) Tasks name##_tasks();
#include "homework/tasks/families.def"
#undef FAMILY

const Tasks& all_tasks();

// Throws "unknown-choice".
const Task& find_task(const Options& question);

}  // namespace codetree
