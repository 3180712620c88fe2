// Random codes whose class takes the Sardinas-Patterson test to find.
#pragma once

#include "base/random.hpp"
#include "codes/code_tree.hpp"

namespace codetree {

// Neither prefix-free nor suffix-free, and with a Kraft sum of at most 1, so that no glance tells. The test
// takes 3 or 4 sets, with 4 to 8 suffixes in all; and no ambiguous string is a codeword, or all of them in a
// row. For sizes that allow no such code, only the decodability holds.
// The radix is at most 4.
Codewords puzzling_code(Random& random, int count, int radix, bool decodable);

}  // namespace codetree
