// Seeded texts from a source that repeats its last letter with some probability, and else draws afresh.
// Its letters follow the same law whatever that probability is; only their memory changes.
#pragma once

#include "base/random.hpp"
#include "source/text.hpp"

namespace codetree {

Letters random_text(const Source& source, double repeat, std::size_t length, Random& random);

// Bits per letter once the letter before is known.
double entropy_rate(const Source& source, double repeat);

}  // namespace codetree
