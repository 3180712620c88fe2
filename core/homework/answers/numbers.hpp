// Questions whose answer is one number. A task says what it is and how it is found; the rest is shared.
#pragma once

#include "homework/model/task.hpp"

namespace codetree {

// The default tolerance is 0.01 on bits, 0.002 on ratios and 0 on counts. A share is a ratio that is at most
// 1, so a larger answer is read as a percentage.
enum class Scale { bits, ratio, share, count };

// What a well-known mistake would give.
struct Slip {
  MessageCode code;
  double value;
};

struct Quantity {
  Scale scale;
  double value;
  std::optional<Rational> exact;
  Notes steps;
  std::vector<Slip> slips;
};

Quantity exact_quantity(Scale scale, const Rational& value, Notes steps, std::vector<Slip> slips = {});

// Taking the logarithm to the wrong base, or dropping the minus sign.
std::vector<Slip> logarithm_slips(double bits);

Solution solve_quantity(Quantity quantity);
Judgement judge_quantity(const Quantity& quantity, const Options& question, const Value& answer);

template <Quantity (*Find)(const Options&)>
Task number_task(std::string_view name, std::vector<Parameter> parameters, void (*fill)(Draft&)) {
  return {name,
          std::move(parameters),
          {{"value", "number"}},
          fill,
          [](const Options& question) { return solve_quantity(Find(question)); },
          [](const Options& question, const Value& answer) {
            return judge_quantity(Find(question), question, answer);
          }};
}

}  // namespace codetree
