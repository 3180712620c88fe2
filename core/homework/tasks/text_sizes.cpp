#include "homework/tasks/families.hpp"

namespace codetree {

Tasks text_sizes_tasks() { return {}; }

}  // namespace codetree
