// The information of one symbol, -log p.
#include <algorithm>
#include <cmath>

#include "homework/answers/number_task.hpp"
#include "homework/draws/laws.hpp"
#include "homework/kinds/parameters.hpp"
#include "homework/tasks/families.hpp"
#include "values/sources.hpp"

namespace codetree {
namespace {

constexpr Parameter asked_symbol{.name = "symbol", .kind = &kinds::symbol, .role = Role::data};

void fill_self_information(Draft& draft) {
  if (draft.is_open("source"))
    draft.set("source", law_of_parts(random_parts(draft.random(), draft.size(parameters::source, 4), 100)));
  if (!draft.is_open("symbol")) return;
  const Source source = read_source(draft["source"]);
  const std::vector<int> possible = source.support();
  draft.set("symbol", source.symbols[possible[draft.random().below(possible.size())]]);
}

Quantity find_self_information(const Options& question, Notes* steps) {
  const Source source = read_source(question["source"]);
  const std::string& name = question["symbol"].text();
  const auto found = std::find(source.symbols.begin(), source.symbols.end(), name);
  if (found == source.symbols.end())
    fail("symbol-not-in-source"_code, {{"symbol", excerpt(name)}, {"parameter", "symbol"}});
  const Rational probability = source.probability(found - source.symbols.begin());
  const double bits =
      probability.sign() == 0 ? INFINITY : log2_ratio(probability.denominator(), probability.numerator());
  const double unit = question.bits_per_unit();
  const double value = bits / unit;
  if (steps != nullptr)
    *steps = {
        {"step-self-information"_code, {{"symbol", name}, {"probability", probability}, {"value", value}}}};
  const Route route = [unit, share = probability.to_double()](const Rounding& by) {
    return -by.logarithm(by.probability(share), unit);
  };
  Quantity quantity{value, logarithm_slips(bits, unit), {route}, half_thousandth};
  quantity.slips.push_back({"slip-entropy-term"_code, probability.to_double() * value});
  return quantity;
}

}  // namespace

Tasks self_information_tasks() {
  using namespace parameters;
  return {number_task<find_self_information, Scale::bits, fill_self_information>(
      "self-information", {source, asked_symbol, base})};
}

}  // namespace codetree
