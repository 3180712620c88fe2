#include "homework/tasks/own_questions.hpp"

#include "homework/answers/typing.hpp"
#include "homework/tasks/families.hpp"

namespace codetree {
namespace {

constexpr std::string_view essay_topics[] = {"prefix-decoding", "no-universal-coder", "longer-blocks",
                                             "longest-words"};
constexpr MessageCode essay_models[] = {"model-prefix-decoding"_code, "model-no-universal-coder"_code,
                                        "model-longer-blocks"_code, "model-longest-words"_code};
constexpr Parameter essay_topic = topic_among(essay_topics);
constexpr Parameter model_answer{.name = "modelAnswer", .kind = &kinds::prose, .role = Role::marking};

void fill_essay(Draft& draft) {
  if (is_blank(draft["prompt"]) && !draft.has("modelAnswer")) fill_topic(draft, essay_topic, "prompt");
}

Solution solve_essay(const Options& question) {
  if (question.has("modelAnswer")) return {Value::object({{"text", question["modelAnswer"]}})};
  return {Value::object(),
          {question.has("topic") ? essay_models[essay_topic.choice_index(question["topic"])]
                                 : "no-model-answer"_code}};
}

Judgement check_essay(const Options&, const Value& answer) {
  return is_blank(answer["text"]) ? wrong({}, "unanswered"_code)
                                  : plainly_wrong("essay-to-mark"_code, "to-mark"_code);
}

}  // namespace

bool fill_topic(Draft& draft, const Parameter& topic, std::string_view own) {
  if (!is_blank(draft[own])) {
    if (draft.has(topic.name))
      fail("conflicting-parameters"_code, {{"name", topic.name}, {"other", own}, {"parameter", topic.name}});
    return false;
  }
  if (!draft.has(topic.name) && !is_blank(draft["prompt"])) fail("missing-option"_code, {{"name", own}});
  if (draft.is_open(topic.name))
    draft.set(topic.name, topic.choices[draft.random().below(topic.choices.size())]);
  return true;
}

Tasks own_questions_tasks() {
  return {own_number_task(),
          own_formula_task(),
          own_choice_task(),
          {"essay", {model_answer, essay_topic}, {{"text", "essay"}}, fill_essay, solve_essay, check_essay}};
}

}  // namespace codetree
