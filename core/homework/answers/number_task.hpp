// Tasks whose answer is one number. A task says what it is and how it is found; the rest is shared.
#pragma once

#include "homework/answers/keys.hpp"
#include "homework/answers/quantity.hpp"

namespace codetree {

// Adds the worked solution to `steps`, unless that is null.
using FindQuantity = Quantity (*)(const Options& question, Notes* steps);

// Exactly, or with enough decimals to be right at any precision that can be asked.
std::string spelling_of(const Amount& amount);

// `read` and `rules` of the field `value`.
Message echo_number(const Options& question, const Value& typed, Scale scale);
Notes number_rules(const Options& question, Scale scale);

// The task's own parameters, followed by those that set the precision.
std::vector<Parameter> with_precision(std::vector<Parameter> own, Scale scale);
void fill_number_question(Draft& draft, void (*fill)(Draft&), FindQuantity find, Scale scale);
Solution solve_number_question(const Options& question, FindQuantity find);
Judgement check_number_question(const Options& question, const Value& answer, FindQuantity find, Scale scale);

// `Fill` is called again until the slips give other values. The question decides the scale: a share by one
// formula, and a count by another.
template <FindQuantity Find, Scale (*ScaleOf)(const Options&), void (*Fill)(Draft&)>
Task scaled_task(std::string_view name, std::vector<Parameter> own, Scale widest = Scale::bits) {
  return {
      .name = name,
      .parameters = with_precision(std::move(own), widest),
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

template <Scale Fixed>
Scale always(const Options&) {
  return Fixed;
}

template <FindQuantity Find, Scale Fixed, void (*Fill)(Draft&)>
Task number_task(std::string_view name, std::vector<Parameter> own) {
  return scaled_task<Find, always<Fixed>, Fill>(name, std::move(own), Fixed);
}

}  // namespace codetree
