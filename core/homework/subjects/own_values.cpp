#include "homework/subjects/own_values.hpp"

#include "homework/answers/number_reading.hpp"

namespace codetree {

Amount own_value(const Options& question, std::string_view name, const Amount& right) {
  // Wide enough for a decimal logarithm in place of a binary one. Further off, a value is no try.
  constexpr double widest_ratio = 4;
  const Value& typed = question["own"][name];
  if (typed.is_null()) return right;
  const Amount own = read_stated_number(typed)[0].amount;
  return own.value * widest_ratio >= right.value && own.value <= right.value * widest_ratio ? own : right;
}

}  // namespace codetree
