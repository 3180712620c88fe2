#include "measures/entropy.hpp"

#include <algorithm>
#include <limits>
#include <numeric>
#include <unordered_map>

namespace codetree {

double entropy(const std::vector<BigInt>& weights) {
  const BigInt total = std::accumulate(weights.begin(), weights.end(), BigInt());
  double bits = 0;
  for (const BigInt& weight : weights) {
    if (!weight.is_zero()) bits += ratio(weight, total) * log2_ratio(total, weight);
  }
  return bits;
}

double entropy(const Source& source) { return entropy(source.weights); }

double divergence(const Source& p, const Source& q) {
  double bits = 0;
  for (const int symbol : p.support()) {
    if (q.weights[symbol].is_zero()) return std::numeric_limits<double>::infinity();
    bits += ratio(p.weights[symbol], p.total) *
            log2_ratio(p.weights[symbol] * q.total, q.weights[symbol] * p.total);
  }
  return std::max(0.0, bits);
}

Source aligned_with(const Source& p, const Source& q) {
  std::unordered_map<std::string_view, int> unmatched;
  for (int index = 0; index < std::ssize(q.symbols); ++index) unmatched.emplace(q.symbols[index], index);
  Source aligned{p.symbols, {}, q.total, q.notes};
  for (const std::string& symbol : p.symbols) {
    const auto found = unmatched.find(symbol);
    if (found == unmatched.end()) fail("different-symbols"_code, {{"symbol", excerpt(symbol)}});
    aligned.weights.push_back(q.weights[found->second]);
    unmatched.erase(found);
  }
  for (const std::string& symbol : q.symbols) {
    if (unmatched.contains(symbol)) fail("different-symbols"_code, {{"symbol", excerpt(symbol)}});
  }
  return aligned;
}

}  // namespace codetree
