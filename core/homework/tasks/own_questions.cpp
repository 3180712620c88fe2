#include "homework/tasks/families.hpp"

namespace codetree {

Tasks own_questions_tasks() { return {}; }

}  // namespace codetree
