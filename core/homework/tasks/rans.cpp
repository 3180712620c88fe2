// rANS both ways.
#include "sequences/rans.hpp"
#include "homework/answers/number_task.hpp"
#include "homework/draws/laws.hpp"
#include "homework/draws/texts.hpp"
#include "homework/kinds/parameters.hpp"
#include "homework/tasks/families.hpp"
#include "homework/tasks/worked_tasks.hpp"
#include "values/coder_options.hpp"
#include "values/texts.hpp"

namespace codetree {
namespace {

constexpr Parameter rans_counts = parameters::source.with_size(2, 6);
constexpr Parameter first_state{
    .name = "start", .kind = &kinds::integer, .fallback = "0", .minimum = 0, .maximum = 1'000'000'000};
constexpr Parameter last_state{.name = "state", .kind = &kinds::digits, .role = Role::data};
constexpr Parameter popped_count{.name = "count", .kind = &kinds::integer, .minimum = 1, .maximum = 200};

Source counts_of_question(const Options& question) {
  return about("source", [&] { return read_whole_counts(question["source"]); });
}

// The first symbol would leave the state 0 as it is, so no text starts with it.
Text draw_rans_text(Draft& draft, int length) {
  const Source counts = counts_of_question(draft.options());
  const std::vector<int> possible = counts.support();
  Letters text = varied_letters(draft.random(), possible.size(), length);
  for (int turn = 1; turn < length && text[0] == 0; ++turn) std::swap(text[0], text[turn]);
  for (int& letter : text) letter = possible[letter];
  return {counts.symbols, text};
}

void fill_rans_counts(Draft& draft) {
  if (draft.is_open("source"))
    draft.set("source", small_counts(draft.random(), draft.size(rans_counts, 3),
                                     draft.random().below(2) == 0 ? 8 : 10));
}

void fill_rans_text(Draft& draft) {
  fill_rans_counts(draft);
  if (!draft.is_open("text")) return;
  const Text text = draw_rans_text(draft, draft.size(parameters::message, 5));
  draft.set("text", as_message(text.alphabet, text.letters));
}

void fill_rans_state(Draft& draft) {
  fill_rans_counts(draft);
  if (!draft.is_open("state")) return;
  draft.set_default("count", 5);
  const Text text = draw_rans_text(draft, popped_count.integer(draft.options()));
  draft.set(
      "state",
      Rans(counts_of_question(draft.options())).encode(first_state.integer(draft.options()), text.letters));
}

Notes state_steps(const Source& counts, BigInt state, const Letters& text, MessageCode step) {
  const Rans coder(counts);
  Notes steps;
  for (const int letter : text) {
    const BigInt after = coder.push(state, letter);
    steps.push_back({step,
                     {{"symbol", counts.symbols[letter]},
                      {"before", state},
                      {"count", counts.weights[letter]},
                      {"total", counts.total},
                      {"cumulative", coder.cumulative()[letter]},
                      {"slot", after % counts.total},
                      {"after", after}}});
    state = after;
  }
  return steps;
}

Quantity find_rans_state(const Options& question, Notes* steps) {
  const Source counts = counts_of_question(question);
  const Letters text = about("text", [&] { return read_text_over(question["text"], counts.symbols, true); });
  const int start = first_state.integer(question);
  const Rans coder(counts);
  Quantity quantity{Rational(coder.encode(start, text))};
  if (steps != nullptr) *steps = state_steps(counts, start, text, "step-push-state"_code);
  quantity.slips.push_back(
      {"slip-backwards"_code, ratio(coder.encode(start, {text.rbegin(), text.rend()}), 1)});
  return quantity;
}

WorkedText decode_rans_state(const Options& question) {
  const Source counts = counts_of_question(question);
  BigInt state = about("state", [&] { return read_rans_state(question["state"], "state"); });
  const Letters text =
      Rans(counts).decode(state, 0, about("count", [&] { return popped_count.integer(question); }));
  const Notes steps = state_steps(counts, state, text, "step-pop-state"_code);
  return {{counts.symbols, text}, {steps.rbegin(), steps.rend()}};
}

}  // namespace

Tasks rans_tasks() {
  using namespace parameters;
  return {
      number_task<find_rans_state, Scale::count, fill_rans_text>("rans-encode",
                                                                 {rans_counts, message, first_state}),
      text_task<decode_rans_state>("rans-decode", {rans_counts, last_state, popped_count}, fill_rans_state)};
}

}  // namespace codetree
