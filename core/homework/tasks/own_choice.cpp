// A choice among options: the teacher's, or binary codes or lists of lengths of which some have a property.
#include <algorithm>

#include "codes/kraft.hpp"
#include "homework/answers/credit.hpp"
#include "homework/answers/option_reading.hpp"
#include "homework/answers/typing.hpp"
#include "homework/draws/trees.hpp"
#include "homework/kinds/lists.hpp"
#include "homework/kinds/parameters.hpp"
#include "homework/tasks/own_questions.hpp"
#include "values/codes.hpp"

namespace codetree {
namespace {

enum class ChoiceTopic { prefix_free, kraft };
constexpr std::string_view choice_topics[] = {"prefix-free", "kraft"};
constexpr Parameter choice_topic = topic_among(choice_topics);
constexpr Parameter offered_options{.name = "options", .kind = &kinds::options, .role = Role::data};
constexpr Parameter right_options{.name = "correct", .kind = &kinds::picks, .role = Role::marking};
// Lets a single right option hide among check boxes.
constexpr Parameter several_options{.name = "multiple", .kind = &kinds::flag, .fallback = "false"};

std::string option_letter(std::size_t index) { return {static_cast<char>('A' + index)}; }

// A prefix code, mostly not complete, or one that is spoiled. Spoiled codewords keep a Kraft sum of at most
// 1, which so does not give them away.
std::string draw_option(Random& random, ChoiceTopic topic, bool holds) {
  Codewords words = random_prefix_code(random, 6, 2);
  random.shuffle(words);
  const auto digit = [&random] { return random.below(2) == 0 ? '0' : '1'; };
  if (random.below(4) > 0) words[2] += digit();
  if (words[0].size() > words[1].size()) std::swap(words[0], words[1]);
  if (!holds && topic == ChoiceTopic::prefix_free) words[0] = words[1] + digit();
  if (!holds && topic == ChoiceTopic::kraft && words[1].size() > 1) words[1].pop_back();
  random.shuffle(words);
  if (topic == ChoiceTopic::kraft) {
    for (std::string& word : words) word = std::to_string(word.size());
    std::sort(words.begin(), words.end());
  }
  std::string option;
  for (const std::string& word : words) option += (option.empty() ? "" : ", ") + word;
  return option;
}

// Adds the reason to `steps`.
bool has_property(ChoiceTopic topic, const Value& option, const std::string& letter, Notes& steps) {
  const Symbols items = read_items(read_string(option, "options"), "options");
  if (topic == ChoiceTopic::kraft) {
    const Rational sum = kraft_sum(read_lengths(items), 2);
    steps.push_back({sum <= 1 ? "step-option-fits"_code : "step-option-exceeds"_code,
                     {{"letter", letter}, {"sum", sum}}});
    return sum <= 1;
  }
  for (std::size_t start = 0; start < items.size(); ++start) {
    for (std::size_t word = 0; word < items.size(); ++word) {
      if (word == start || !items[word].starts_with(items[start])) continue;
      steps.push_back(
          {"step-option-prefix"_code,
           {{"letter", letter}, {"start", excerpt(items[start])}, {"word", excerpt(items[word])}}});
      return false;
    }
  }
  steps.push_back({"step-option-prefix-free"_code, {{"letter", letter}}});
  return true;
}

std::set<std::size_t> right_picks(const Options& question, Notes& steps) {
  const Value& options = question.required("options");
  if (!question.has("topic"))
    return about("correct", [&] { return read_picks(question.required("correct"), options.size()); });
  const auto topic = choice_topic.choice<ChoiceTopic>(question);
  std::set<std::size_t> right;
  for (std::size_t index = 0; index < options.size(); ++index) {
    if (about("options", [&] { return has_property(topic, options.at(index), option_letter(index), steps); }))
      right.insert(index);
  }
  return right;
}

void draw_options(Draft& draft) {
  constexpr int count = 5;
  const auto topic = choice_topic.choice<ChoiceTopic>(draft.options());
  // Any set but none and all.
  const int pattern = draft.random().between(1, (1 << count) - 2);
  Symbols options;
  while (options.size() < count) {
    const bool holds = (pattern >> options.size() & 1) != 0;
    const std::string option = draw_option(draft.random(), topic, holds);
    Notes unused;
    if (has_property(topic, option, "", unused) == holds &&
        std::find(options.begin(), options.end(), option) == options.end())
      options.push_back(option);
  }
  draft.set("options", options);
}

void fill_choice(Draft& draft) {
  if (draft["options"].is_array() && !draft.has("topic") && is_blank(draft["correct"]))
    fail("no-right-option"_code, {{"parameter", "correct"}});
  if (!draft.has("options") && !draft.has("topic") && !is_blank(draft["prompt"]))
    draft.options().required("options");
  const bool is_on_topic = fill_topic(draft, choice_topic, "correct");
  if (is_on_topic && draft.is_open("options")) draw_options(draft);
  Notes unused;
  const std::size_t right = right_picks(draft.options(), unused).size();
  if (right == 0) fail("no-right-option"_code, {{"parameter", "options"}});
  if (is_on_topic || right > 1) draft.set_default("multiple", true);
  if (right > 1 && !draft.options().flag("multiple", false))
    fail("conflicting-parameters"_code,
         {{"name", "multiple"}, {"other", "correct"}, {"parameter", "multiple"}});
}

Solution solve_choice(const Options& question) {
  Notes steps;
  const std::set<std::size_t> right = right_picks(question, steps);
  if (steps.empty())
    steps.push_back({"step-right-options"_code,
                     {{"letters", Value::list(right, option_letter)}, {"count", right.size()}}});
  return {Value::object({{"chosen", Value::list(right, [](std::size_t index) { return index; })}}),
          std::move(steps)};
}

bool credits_each_option(const Options& question) {
  return question.has("partialCredit") && claim_credit_of(question) == Credit::parts &&
         question.flag("multiple", false);
}

Judgement check_choice(const Options& question, const Value& answer) {
  const std::size_t count = question["options"].size();
  const std::set<std::size_t> chosen = read_picks(answer_field(answer, "chosen"), count);
  if (chosen.empty()) fail("no-answer"_code);
  Notes unused;
  const std::set<std::size_t> right = right_picks(question, unused);
  if (chosen == right) return correct();
  Symbols extra;
  for (const std::size_t index : chosen) {
    if (!right.contains(index)) extra.push_back(option_letter(index));
  }
  Notes feedback;
  if (!extra.empty())
    feedback.push_back({"wrong-options"_code, {{"letters", extra}, {"count", extra.size()}}});
  const std::size_t found = chosen.size() - extra.size();
  if (found < right.size() && question.flag("multiple", false)) feedback.emplace_back("missed-options"_code);
  // The share of the right ones ticked, less that of the wrong ones: ticking blindly gains nothing.
  const Rational score = Rational(found) / right.size() -
                         Rational(extra.size()) / std::max<std::size_t>(1, count - right.size());
  if (!credits_each_option(question) || score.sign() <= 0) return wrong(std::move(feedback));
  return {score, "partly-correct"_code, std::move(feedback)};
}

Notes choice_rules(const Options& question) {
  if (!question.flag("multiple", false)) return {};
  return {credits_each_option(question) ? "rule-options-each"_code : "rule-options-as-a-whole"_code};
}

}  // namespace

Task own_choice_task() {
  return {"choice",
          {offered_options, right_options, several_options, parameters::claim_credit, choice_topic},
          {{"chosen", "chosen", nullptr, choice_rules}},
          fill_choice,
          solve_choice,
          check_choice};
}

}  // namespace codetree
