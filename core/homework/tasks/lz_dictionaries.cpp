#include "homework/tasks/families.hpp"

namespace codetree {

Tasks lz_dictionaries_tasks() { return {}; }

}  // namespace codetree
