// What the page's first screen needs. Linked before the library, this replaces api/operations.cpp.
#include "api/call.hpp"

namespace codetree {

std::vector<Operations> linked_operations() { return {source_operations(), code_operations()}; }

}  // namespace codetree
