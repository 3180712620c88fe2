#include "homework/filling.hpp"

#include <algorithm>
#include <set>

#include "homework/draws/counted_data.hpp"
#include "homework/kinds/kinds.hpp"
#include "homework/subjects/counted_text.hpp"
#include "homework/subjects/given_code.hpp"

namespace codetree {
namespace {

bool stands_for_source(const Task& task, std::string_view name) {
  const Parameter* const parameter = task.parameter(name);
  return parameter != nullptr && parameter->stands_for_source;
}

// A message to encode is counted only if nothing else says what its symbols are.
bool counts_its_text(const Task& task, const Draft& draft) {
  if (!draft.has("text") || draft.has("uses")) return false;
  if (stands_for_source(task, "text")) return true;
  return task.parameter("source") != nullptr && task.parameter("text")->kind == &kinds::message &&
         !draft.has("source") && !draft.has("codewords") && !draft.has("symbols") &&
         (!asks_for_random(draft["text"]) || asks_for_plain_text(draft["text"]));
}

// A question on its own passes over what has no effect, as it did before these could be given.
void settle_stand_ins(const Task& task, Draft& draft) {
  if (draft.has("uses") || is_counted(draft.options())) return;
  const bool is_strict = format_of(draft.options()) == Format::two;
  if (draft.has("source") && stands_for_source(task, "text")) {
    draft.refuse_both("text", "source");
    draft.remove("text");
  }
  if (!stands_for_source(task, "blockLength") || counts_its_text(task, draft) ||
      (is_strict && task.offers_code))
    return;
  if (is_strict && draft["blockLength"].number() > 1)
    fail("blocks-need-text"_code, {{"parameter", "blockLength"}});
  draft.remove("blockLength");
}

bool asks_for_counts(const Value& law) { return law["random"]["counts"].number() != 0; }

// The task draws its laws as usual, which gives them its sizes and its shapes.
void fill_counted_laws(const Task& task, Draft& draft) {
  // Without a generator, this is the error.
  for (const Parameter& parameter : task.parameters) {
    if (asks_for_counts(draft[parameter.name])) draft.is_open(parameter.name);
  }
  Value usual = draft.fields();
  Draft trial(usual, &draft.random());
  task.fill(trial);
  for (const Parameter& parameter : task.parameters) {
    if (asks_for_counts(draft[parameter.name]))
      draft.set(parameter.name, in_counts(draft.random(), usual[parameter.name]));
  }
}

// A tree has one node for each word.
void check_layout(const Draft& draft) {
  if (draft["shownAs"].text() != "tree" || !draft["codewords"].is_array()) return;
  const GivenCode code = given_code(draft.options());
  if (std::set(code.codewords.begin(), code.codewords.end()).size() < code.codewords.size())
    fail("no-tree-of-equal-words"_code, {{"parameter", "shownAs"}});
}

}  // namespace

void fill_question(const Task& task, Draft& draft) {
  settle_stand_ins(task, draft);
  const bool is_text_counted = counts_its_text(task, draft);
  const bool draws_text =
      (is_text_counted && asks_for_random(draft["text"])) || asks_for_plain_text(draft["text"]);
  const auto& values = draft.fields().items();
  const bool draws_counts = std::any_of(values.begin(), values.end(), asks_for_counts);
  const auto draw = [&](Draft& attempt) {
    const Parameter* const source = task.parameter("source");
    if (draws_text) fill_text_to_count(attempt, source == nullptr ? 26 : source->size.maximum);
    // A question that is posed again has its counts, in the order of its code.
    if (is_text_counted &&
        !(is_counted(attempt.options()) && attempt["codewords"].is_array() && attempt.has("source")))
      count_text(attempt);
    if (draws_counts) fill_counted_laws(task, attempt);
    task.fill(attempt);
  };
  if (draws_text || draws_counts) {
    draft.draw_until(
        draw, [&task](const Options& question) { return task.suits == nullptr || task.suits(question); });
  } else {
    draw(draft);
  }
  check_layout(draft);
}

}  // namespace codetree
