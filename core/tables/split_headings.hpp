// Cutting a table at its spaces also cuts its headings, which are put together again here.
#pragma once

#include "tables/grid.hpp"

namespace codetree {

void join_split_headings(std::vector<Row>& rows);

}  // namespace codetree
