// A task whose answer is one number, on a scale that its question decides: a share by one formula, and a
// count by another.
#pragma once

#include "homework/answers/number_task.hpp"

namespace codetree {

template <FindQuantity Find, Scale (*ScaleOf)(const Options&), void (*Fill)(Draft&)>
Task scaled_task(std::string_view name, std::vector<Parameter> own) {
  return {
      .name = name,
      .parameters = with_precision(std::move(own), Scale::bits),
      .answer = {{"value", "number",
                  [](const Options& question, const Value& typed) {
                    return echo_number(question, typed, ScaleOf(question));
                  },
                  [](const Options& question) { return number_rules(question, ScaleOf(question)); }}},
      .fill = [](Draft& draft) { fill_number_question(draft, Fill, Find, ScaleOf(draft.options())); },
      .solve = [](const Options& question) { return solve_number_question(question, Find); },
      .check =
          [](const Options& question, const Value& answer) {
            return check_number_question(question, answer, Find, ScaleOf(question));
          },
      .key =
          [](const Options& question) {
            return quantity_key(Find(question, nullptr), ScaleOf(question), question);
          },
      .suits =
          [](const Options& question) { return shows_slips(Find(question, nullptr), ScaleOf(question)); }};
}

}  // namespace codetree
