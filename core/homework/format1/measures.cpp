// Laws and long sequences.
#include <algorithm>

#include "homework/format1/fills.hpp"
#include "homework/format1/generators.hpp"
#include "measures/typical.hpp"
#include "values/sources.hpp"

namespace codetree::format1 {
namespace {

void fill_sequences(Draft& draft, std::string_view margin) {
  fill_source(draft, "source", 2, true);
  if (draft.is_open("length")) draft.set("length", draft.random().between(4, 7));
  if (draft.is_open(margin)) draft.set(margin, hundredths(5 * draft.random().between(1, 5)));
}

bool has_no_typical_sequence(const Options& question) {
  const Source source = read_source(question["source"]);
  return typical_set(source, read_integer(question.required("length"), "length", 1),
                     read_amount(question["delta"], "delta"))
      .size.is_zero();
}

}  // namespace

void fill_entropy(Draft& draft) { fill_source(draft, "source", 4); }

void fill_two_laws(Draft& draft) {
  const auto size_of = [&draft](std::string_view law) {
    return draft[law].is_array() ? std::clamp(static_cast<int>(draft[law].size()), 2, 26)
                                 : draft.size(law, "symbols", 3, 2, 26);
  };
  for (const auto& [law, other] : {std::pair("p", "q"), std::pair("q", "p")}) {
    if (!draft.is_open(law)) continue;
    fill_source(draft, law, size_of(other));
    if (draft[other].size() != draft[law].size() || !draft[other].is_array()) continue;
    // A random law takes the other's symbols.
    Value named = Value::array();
    for (const Value& row : draft[law].items())
      named.push(std::vector{draft[other].at(named.size()).at(0), row.at(1)});
    draft.set(law, std::move(named));
  }
}

void fill_joint(Draft& draft) {
  constexpr std::string_view measures[] = {"mutualInformation", "hxy", "hxGivenY", "hyGivenX"};
  const bool is_random = draft.is_open("matrix");
  if (is_random) {
    const int columns = draft.size("matrix", "symbols", 2, 2, 4);
    const std::vector<int> parts = random_parts(draft.random(), 2 * columns, 20);
    std::vector<Symbols> rows(2);
    for (int cell = 0; cell < 2 * columns; ++cell)
      rows[cell / columns].push_back(hundredths(5 * parts[cell]));
    draft.set("matrix", rows);
  }
  if (draft["measure"].is_null()) draft.set("measure", measures[is_random ? draft.random().below(4) : 0]);
}

// A random tolerance grows until the set is not empty.
void fill_typical(Draft& draft) {
  const bool is_random = draft.is_open("delta");
  fill_sequences(draft, "delta");
  for (int tenths = 3; is_random && tenths < 10 && has_no_typical_sequence(draft.options()); ++tenths)
    draft.set("delta", hundredths(10 * tenths));
}

void fill_smallest_set(Draft& draft) { fill_sequences(draft, "epsilon"); }

}  // namespace codetree::format1
