#include "homework/subjects/own_values.hpp"

#include <algorithm>

#include "homework/answers/number_reading.hpp"

namespace codetree {

Amount own_value(const Options& question, std::string_view name, const Amount& right) {
  // Wide enough for a decimal logarithm in place of a binary one. Further off, a value is no try.
  constexpr double widest_ratio = 4;
  const Value& typed = question["own"][name];
  if (typed.is_null()) return right;
  const Amount own = read_stated_number(typed)[0].amount;
  // A round number, such as 1 or 200, leaves nothing to work out, so it must be close.
  const bool is_round =
      own.exact && own.sign() > 0 && (*own.exact / power_of_ten(leading_place(own))).is_whole();
  const double ratio = is_round ? 1.25 : widest_ratio;
  return own.value * ratio >= right.value && own.value <= right.value * ratio ? own : right;
}

double own_drift(const Options& question, std::string_view name, const Amount& right) {
  constexpr double half_hundredth = 0.005;
  if (is_within(own_value(question, name, right), right, half_hundredth)) return 0;
  const auto place = read_stated_number(question["own"][name])[0].last_place;
  return place ? std::min(half_hundredth, power_of_ten(*place).to_double() / 2) : 0;
}

}  // namespace codetree
