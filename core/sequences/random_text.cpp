#include "sequences/random_text.hpp"

#include <algorithm>
#include <cmath>

#include "measures/entropy.hpp"
#include "sequences/arithmetic.hpp"

namespace codetree {

Letters random_text(const Source& source, double repeat, std::size_t length, Random& random) {
  std::vector<double> starts;
  for (const BigInt& start : interval_starts(source)) starts.push_back(ratio(start, source.total));
  // The top 53 bits, which a double holds exactly, as a fraction of 1.
  const auto uniform = [&random] { return std::ldexp(static_cast<double>(random.next() >> 11), -53); };
  Letters text;
  text.reserve(length);
  while (text.size() < length) {
    const bool repeats = !text.empty() && uniform() < repeat;
    text.push_back(repeats ? int{text.back()}
                           : static_cast<int>(std::upper_bound(starts.begin(), starts.end(), uniform()) -
                                              starts.begin()) -
                                 1);
  }
  return text;
}

double entropy_rate(const Source& source, double repeat) {
  const auto term = [](double p) { return p > 0 ? -p * std::log2(p) : 0; };
  // After a letter a, the next is b with probability (1 - r) p(b), plus r if b is a. So sum the terms as if
  // no letter had that extra r, then correct the term of a, and average over a.
  const double all_fresh = (1 - repeat) * entropy(source) + term(1 - repeat);
  double rate = 0;
  for (const BigInt& weight : source.weights) {
    const double p = ratio(weight, source.total);
    rate += p * (all_fresh - term((1 - repeat) * p) + term((1 - repeat) * p + repeat));
  }
  return std::max(0.0, rate);
}

}  // namespace codetree
