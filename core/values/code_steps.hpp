// Trees and step records as the public API gives them (see web/types/codes.ts). All are for output only.
#pragma once

#include <functional>

#include "codes/build.hpp"

namespace codetree {

Value tree_value(const CodeTree& tree, const std::function<Value(int node)>& probability = {});
Value tree_value(const CodeTree& tree, const std::vector<BigInt>& weights, const BigInt& total);

Value kraft_steps(const std::vector<int>& lengths, int radix, const Value& earlier_steps = Value::array());

// The fields of buildCode's result that tell how: with `detail`, `tree`, `steps` and what they refer to.
Value construction_value(const Source& words, const BuiltCode& code, const BuildOptions& options);

}  // namespace codetree
