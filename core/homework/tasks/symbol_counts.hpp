// Counting the symbols of a text.
#pragma once

#include "homework/model/task.hpp"

namespace codetree {

Task symbol_count_task();

}  // namespace codetree
