// A memoryless source. Probabilities are whole weights over one total, so algorithms only add and compare.
#pragma once

#include "base/message.hpp"

namespace codetree {

using Symbols = std::vector<std::string>;

struct Source {
  Symbols symbols;
  std::vector<BigInt> weights;
  BigInt total;
  Notes notes;

  std::size_t size() const { return symbols.size(); }
  Rational probability(std::size_t index) const { return {weights[index], total}; }
  // The indices of the symbols that can occur, in source order.
  std::vector<int> support() const;
  std::vector<BigInt> weights_of(const std::vector<int>& indices) const;
  // The support by falling probability, equals staying in source order.
  std::vector<int> by_falling_weight() const;
};

// A symbol and its weight as they were written, with the row that errors should name.
struct SourceRow {
  std::string symbol;
  std::string weight;
  std::size_t row = 0;
};

// Scales the weights to sum to 1, with the note "normalized" unless they were counts or already did.
Source make_source(const std::vector<SourceRow>& rows);
// From whole weights, with generated symbols.
Source make_source(std::vector<BigInt> weights);

// A to Z, then AA, AB and so on, for weights that come without symbols.
std::string generated_symbol(std::size_t index);
Symbols generated_symbols(std::size_t count);

// Refuses an empty or repeated symbol, at the row that `rows` gives for it (by default, its position).
void check_symbols(const Symbols& symbols, const std::vector<std::size_t>& rows = {});

// q in the order of p's symbols. Throws "different-symbols" unless both have the same.
Source aligned_with(const Source& p, const Source& q);

}  // namespace codetree
