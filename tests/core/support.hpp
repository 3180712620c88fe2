// What the tests share. The brute-force helpers use built-in integers, and nothing of the code under test.
#pragma once

#include <doctest/doctest.h>

#include <algorithm>
#include <functional>
#include <string>
#include <vector>

#include "api/call.hpp"
#include "base/json.hpp"
#include "base/random.hpp"
#include "source/source.hpp"

namespace codetree {

using Weights = std::vector<int>;

inline Source source_of(const Weights& weights) {
  return make_source(std::vector<BigInt>(weights.begin(), weights.end()));
}

inline Weights random_weights(Random& random, int count, int heaviest) {
  Weights weights(count);
  for (int& weight : weights) weight = random.between(1, heaviest);
  return weights;
}

// Calls the public API. The reply has either `value` or `error`.
inline Value reply_to(std::string_view name, const std::vector<Value>& arguments) {
  return parse_json(call(name, to_json(arguments)).json);
}

inline Value api(std::string_view name, const std::vector<Value>& arguments) {
  const Value reply = reply_to(name, arguments);
  if (!reply["error"].is_null()) FAIL(to_json(reply["error"]), " from ", to_json(arguments));
  return reply["value"];
}

// The code of the error that `work` throws; empty if it throws none.
inline std::string error_of(const std::function<void()>& work) {
  try {
    work();
  } catch (const Error& error) {
    return error.what();
  }
  return {};
}

// Visits every list of `length` numbers below `base`.
inline void for_each_tuple(int length, int base, const std::function<void(const std::vector<int>&)>& visit) {
  std::vector<int> tuple(length);
  for (int place = 0; place >= 0;) {
    visit(tuple);
    for (place = length - 1; place >= 0 && ++tuple[place] == base; --place) tuple[place] = 0;
  }
}

inline bool no_word_starts_another(const std::vector<std::string>& words) {
  for (std::size_t a = 0; a < words.size(); ++a) {
    for (std::size_t b = 0; b < words.size(); ++b) {
      if (a != b && words[b].starts_with(words[a])) return false;
    }
  }
  return true;
}

inline int cost_of(const Weights& weights, const std::vector<std::string>& words) {
  int cost = 0;
  for (std::size_t index = 0; index < weights.size(); ++index)
    cost += weights[index] * static_cast<int>(words[index].size());
  return cost;
}

// The least cost over all lengths up to `longest` that satisfy Kraft's inequality.
inline int least_cost(const Weights& weights, int radix, int longest) {
  std::vector<int> room{1};
  while (std::ssize(room) <= longest) room.insert(room.begin(), room[0] * radix);
  int least = 1 << 30;
  for_each_tuple(static_cast<int>(weights.size()), longest, [&](const std::vector<int>& lengths_less_one) {
    int used = 0;
    int cost = 0;
    auto weight = weights.begin();
    for (const int length_less_one : lengths_less_one) {
      used += room[length_less_one + 1];
      cost += *weight++ * (length_less_one + 1);
    }
    if (used <= room[0]) least = std::min(least, cost);
  });
  return least;
}

}  // namespace codetree
