#include "measures/entropy.hpp"

#include <algorithm>
#include <limits>
#include <numeric>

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

double divergence_term(const Source& p, const Source& q, std::size_t symbol) {
  if (p.weights[symbol].is_zero()) return 0;
  if (q.weights[symbol].is_zero()) return std::numeric_limits<double>::infinity();
  return ratio(p.weights[symbol], p.total) *
         log2_ratio(p.weights[symbol] * q.total, q.weights[symbol] * p.total);
}

double divergence(const Source& p, const Source& q) {
  double bits = 0;
  for (std::size_t symbol = 0; symbol < p.size(); ++symbol) bits += divergence_term(p, q, symbol);
  // Gibbs' inequality says that only rounding can make the sum negative.
  return std::max(0.0, bits);
}

double cross_entropy(const Source& p, const Source& q) { return entropy(p) + divergence(p, q); }

double maximum_entropy(const Source& source) { return log2_ratio(source.size()); }

EntropyTerms entropy_terms(const Source& source, double bits_per_unit) {
  EntropyTerms terms{std::vector(source.size(), std::numeric_limits<double>::infinity()),
                     std::vector<double>(source.size())};
  for (const int symbol : source.support()) {
    terms.information[symbol] = log2_ratio(source.total, source.weights[symbol]) / bits_per_unit;
    terms.shares[symbol] = ratio(source.weights[symbol], source.total) * terms.information[symbol];
  }
  return terms;
}

}  // namespace codetree
