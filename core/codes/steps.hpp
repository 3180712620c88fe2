// Trees and step records as the public API gives them (see web/types/codes.ts). All are for output only,
// except that kraft_steps() can follow package_steps().
#pragma once

#include <functional>

#include "codes/huffman.hpp"
#include "codes/package_merge.hpp"
#include "codes/shannon_fano.hpp"

namespace codetree {

Value tree_value(const CodeTree& tree, const std::function<Value(int node)>& probability = {});
Value tree_value(const CodeTree& tree, const std::vector<BigInt>& weights, const BigInt& total);

Value merge_steps(const HuffmanRun& run);
// Every node, the last to be merged first. Those alive at a step make a column of the table of reductions.
std::vector<int> merge_order(const HuffmanRun& run);
Value cut_steps(const Source& source, const ShannonFanoRun& run);
// A step for each symbol whose word is read off the start, or the midpoint, of its interval.
Value expansion_steps(const Source& source, const std::vector<int>& order, bool midpoints);
Value counting_steps(const Source& source);
Value package_steps(const PackageMergeRun& run);
Value kraft_steps(const std::vector<int>& lengths, int radix, const Value& earlier_steps = Value::array());

}  // namespace codetree
