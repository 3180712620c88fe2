// The judgement of an answer that is one number. docs/marking.md gives the rules.
#pragma once

#include <functional>

#include "base/expression.hpp"
#include "homework/answers/precision.hpp"
#include "homework/answers/rounding.hpp"
#include "homework/model/task.hpp"

namespace codetree {

// What a well-known mistake would give. A task lists only those that its question allows.
struct Slip {
  MessageCode code;
  double value;
};

// A formula for the value, as it is worked by hand.
using Route = std::function<double(const Rounding&)>;

struct Quantity {
  Amount value;
  std::vector<Slip> slips;
  std::vector<Route> routes;
  // Allows for rounding along routes that are not listed.
  double least_drift = 0;
  // What other choices among ties give.
  std::vector<Amount> tied_values;
  // No route ends further off than this share of the value, so past it none is tried.
  double reach = 0.02;
};

inline constexpr double half_thousandth = 0.0005;

// Taking the logarithm to another base than that of `unit` bits, or dropping the minus sign.
std::vector<Slip> logarithm_slips(double bits, double unit = 1);

// The honest readings of a typed number. Throws "unreadable-number" or "limit".
std::vector<Expression> read_on_scale(const Value& typed, Scale scale);
// Though it has no percent sign.
bool is_taken_as_percentage(const Value& typed, Scale scale);

Judgement judge_quantity(const Quantity& quantity, Scale scale, const Options& question, const Value& typed);

// Whether no slip comes near the value, even at two significant digits.
bool tells_slips_apart(const Quantity& quantity, Scale scale);

// The same at three digits, which is all that can be asked of data that must suit several questions.
bool shows_slips(const Quantity& quantity, Scale scale);

}  // namespace codetree
