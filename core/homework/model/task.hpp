// A kind of question: how to make one, solve it and judge an answer. CONTRIBUTING.md says how to add one.
#pragma once

#include <functional>

#include "base/random.hpp"
#include "homework/model/answer_key.hpp"
#include "homework/model/schema.hpp"

namespace codetree {

// A question whose parameters are being filled in.
class Draft {
 public:
  // Without a generator, a parameter that is still open is an error.
  Draft(Value& fields, Random* random) : fields_(fields), random_(random) {}

  const Value& operator[](std::string_view name) const { return fields_[name]; }
  Options options() const { return Options(fields_); }
  bool has(std::string_view name) const { return !fields_[name].is_null(); }
  // Whether the parameter is absent or `{"random": ...}`.
  bool is_open(std::string_view name) const;
  // A size asked for inside `{"random": ...}`.
  int size(std::string_view name, std::string_view setting, int fallback, int low, int high) const;
  int size(const Parameter& parameter, int fallback) const;
  Random& random() const { return *random_; }

  // Draws again until the question suits. Where a teacher's settings leave none that does, a sound one is
  // kept; a draw for which either function throws is not sound.
  void draw_until(const std::function<void(Draft&)>& draw, const std::function<bool(const Options&)>& suits);
  // In format 2, throws "conflicting-parameters" if both are given, since one would be ignored.
  void refuse_both(std::string_view name, std::string_view other) const;

  void set(std::string_view name, Value value) { fields_.set(name, std::move(value)); }
  void remove(std::string_view name) { fields_.remove(name); }
  const Value& fields() const { return fields_; }
  void set_default(std::string_view name, Value value);

 private:
  Value& fields_;
  Random* random_;
};

// Says which parameter a fault in `work` is about, for a form to show it there.
template <typename Work>
auto about(std::string_view parameter, Work work) {
  try {
    return work();
  } catch (const Error& error) {
    throw Error(error.message, {{"parameter", parameter}});
  }
}

bool asks_for_random(const Value& parameter);

struct Solution {
  Value answer;
  Notes steps;
};

struct Judgement {
  Rational score;
  MessageCode verdict;
  Notes feedback;
  // What may be said while checks remain: the kind of mistake, and nothing that leads to the answer.
  Notes guarded_feedback;

  Judgement&& of_kind(Message kind) && {
    guarded_feedback = {std::move(kind)};
    return std::move(*this);
  }
};

Judgement correct();
// The feedback is kept for after the last check.
Judgement wrong(Notes feedback, MessageCode verdict = "wrong"_code);
// The feedback gives nothing away.
Judgement plainly_wrong(const Message& fault, MessageCode verdict = "wrong"_code);
// Costs no check.
Judgement unreadable(const Message& cause);

struct Task {
  std::string_view name;
  std::vector<Parameter> parameters;
  std::vector<AnswerField> answer;
  // Students' variants depend on every draw that `fill` makes: once released, it must never change. Format 1
  // has its own for the tasks that it came with.
  void (*fill)(Draft& draft);
  Solution (*solve)(const Options& question);
  // Throws if the answer cannot be read.
  Judgement (*check)(const Options& question, const Value& answer);
  // Its answer is a code for its `source`, which a later question may build on.
  bool offers_code = false;
  // What the student must be told when their earlier code cannot be built on.
  Notes (*caveats)(const Options& question) = nullptr;
  // Only for a task whose right answers can be listed. It then goes into question banks.
  AnswerKey (*key)(const Options& question) = nullptr;
  // Whether data that was drawn for a whole exercise makes this part worth asking. By default, any does.
  bool (*suits)(const Options& question) = nullptr;
  // Follow-through within an exercise: the name of the value that its answer is, if any, and the names of
  // those that it is worked out from, separated by spaces. See subjects/own_values.hpp.
  std::string_view (*gives)(const Options& question) = nullptr;
  std::string_view takes;

  // Null if it takes none of that name.
  const Parameter* parameter(std::string_view parameter_name) const;
};

using Tasks = std::vector<Task>;

// The items of a list of names separated by spaces.
std::vector<std::string> split_names(std::string_view names);

}  // namespace codetree
