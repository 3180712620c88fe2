#include "homework/tasks/families.hpp"

namespace codetree {

Tasks read_code_tasks() { return {}; }

}  // namespace codetree
