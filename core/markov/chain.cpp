#include "markov/chain.hpp"

#include <algorithm>
#include <numeric>

#include "base/limits.hpp"
#include "measures/entropy.hpp"

namespace codetree {
namespace {

// The steps from `start` to each state, or -1.
std::vector<int> distances_from(const Chain& chain, int start) {
  std::vector<int> distances(chain.size(), -1), queue{start};
  distances[start] = 0;
  for (std::size_t head = 0; head < queue.size(); ++head) {
    for (const int next : chain.rows[queue[head]].support()) {
      if (distances[next] >= 0) continue;
      distances[next] = distances[queue[head]] + 1;
      queue.push_back(next);
    }
  }
  return distances;
}

BigInt common_multiple(const BigInt& a, const BigInt& b) { return a / gcd(a, b) * b; }

void check_digits(double bits) { limits::markov_digits.check(bits * 0.30103); }

// With x = law / the rows' totals, each state's flow in equals its flow out. Bareiss's elimination solves
// that in whole numbers. The minors of an irreducible chain are not 0, so it needs no pivoting.
std::vector<BigInt> balancing_factors(const Chain& chain, const std::vector<int>& states) {
  const std::size_t size = states.size();
  std::vector<std::vector<BigInt>> flows(size, std::vector<BigInt>(size));
  bool is_balanced = true;
  double bits = 0;
  for (std::size_t to = 0; to < size; ++to) {
    for (std::size_t from = 0; from < size; ++from)
      flows[to][from] = chain.rows[states[from]].weights[states[to]];
    flows[to][to] -= chain.rows[states[to]].total;
    is_balanced = is_balanced && std::accumulate(flows[to].begin(), flows[to].end(), BigInt()).is_zero();
    bits += log2_ratio(chain.rows[states[to]].total);
  }
  std::vector<BigInt> factors(size, 1);
  // As the counts of a ring are.
  if (is_balanced) return factors;
  check_digits(bits);
  BigInt last_pivot = 1;
  for (std::size_t pivot = 0; pivot + 1 < size; last_pivot = flows[pivot][pivot], ++pivot) {
    for (std::size_t row = pivot + 1; row + 1 < size; ++row) {
      for (std::size_t column = pivot + 1; column < size; ++column)
        flows[row][column] =
            (flows[row][column] * flows[pivot][pivot] - flows[row][pivot] * flows[pivot][column]) /
            last_pivot;
    }
  }
  factors.back() = abs(last_pivot);
  for (std::size_t row = size - 1; row-- > 0;) {
    BigInt rest;
    for (std::size_t column = row + 1; column < size; ++column) rest -= flows[row][column] * factors[column];
    factors[row] = rest / flows[row][row];
  }
  return factors;
}

Law law_of_weights(const std::vector<BigInt>& weights) {
  const BigInt total = std::accumulate(weights.begin(), weights.end(), BigInt());
  Law law;
  for (const BigInt& weight : weights) law.emplace_back(weight, total);
  return law;
}

}  // namespace

std::vector<ClosedClass> closed_classes(const Chain& chain) {
  const auto size = static_cast<int>(chain.size());
  std::vector<std::vector<int>> distances(size);
  for (int state = 0; state < size; ++state) distances[state] = distances_from(chain, state);
  std::vector<ClosedClass> classes;
  for (int first = 0; first < size; ++first) {
    ClosedClass found{.period = 0};
    bool is_closed = true;
    for (int state = 0; state < size && is_closed; ++state) {
      if (distances[first][state] < 0) continue;
      is_closed = state >= first && distances[state][first] >= 0;
      found.states.push_back(state);
      for (const int next : chain.rows[state].support())
        found.period = std::gcd(found.period, distances[first][state] + 1 - distances[first][next]);
    }
    if (is_closed) classes.push_back(std::move(found));
  }
  return classes;
}

Law stationary_law(const Chain& chain, const ClosedClass& closed) {
  const std::vector<BigInt> factors = balancing_factors(chain, closed.states);
  std::vector<BigInt> weights(chain.size());
  for (std::size_t index = 0; index < factors.size(); ++index)
    weights[closed.states[index]] = factors[index] * chain.rows[closed.states[index]].total;
  return law_of_weights(weights);
}

Message several_laws_note(const Chain& chain, const std::vector<ClosedClass>& classes) {
  Value named = Value::list(classes, [&chain](const ClosedClass& closed) {
    std::string names;
    for (const int state : closed.states) (names += names.empty() ? "" : ", ") += chain.states[state];
    return '{' + excerpt(names) + '}';
  });
  return {"several-stationary-laws"_code, {{"classes", std::move(named)}}};
}

Law only_stationary_law(const Chain& chain) {
  const std::vector<ClosedClass> classes = closed_classes(chain);
  if (classes.size() > 1) throw Error(several_laws_note(chain, classes));
  return stationary_law(chain, classes[0]);
}

std::vector<Law> laws_after(const Chain& chain, const Law& start, int steps, int listed) {
  BigInt scale = 1;
  for (const Source& row : chain.rows) scale = common_multiple(scale, row.total);
  check_digits(steps * std::max(1.0, log2_ratio(scale)));
  std::vector<BigInt> weights = source_of_law(start).weights;
  std::vector<Law> laws;
  for (int step = 0; step < steps; ++step) {
    if (step < listed) laws.push_back(law_of_weights(weights));
    std::vector<BigInt> next(weights.size());
    for (std::size_t state = 0; state < weights.size(); ++state) {
      const Source& row = chain.rows[state];
      const BigInt share = weights[state] * (scale / row.total);
      for (const int to : row.support()) next[to] += share * row.weights[to];
    }
    weights = std::move(next);
  }
  laws.push_back(law_of_weights(weights));
  return laws;
}

Source source_of_law(const Law& law) {
  BigInt scale = 1;
  for (const Rational& share : law) scale = common_multiple(scale, share.denominator());
  std::vector<BigInt> weights;
  for (const Rational& share : law) weights.push_back(share.numerator() * (scale / share.denominator()));
  return make_source(std::move(weights));
}

double entropy_rate(const Chain& chain, const Law& stationary) {
  double rate = 0;
  for (std::size_t state = 0; state < chain.size(); ++state)
    rate += stationary[state].to_double() * entropy(chain.rows[state]);
  return rate;
}

}  // namespace codetree
