// A kind of question: how to make one, solve it and judge an answer. To add one, define a Task in tasks/,
// list it in task.cpp, and word it in web/locales/tasks.ts.
#pragma once

#include <span>

#include "base/options.hpp"
#include "base/random.hpp"

namespace codetree {

// A question whose parameters are being filled in.
class Draft {
 public:
  // Without a generator, a parameter that is still open is an error.
  Draft(Value& fields, Random* random) : fields_(fields), random_(random) {}

  const Value& operator[](std::string_view name) const { return fields_[name]; }
  Options options() const { return Options(fields_); }
  // Whether the parameter is absent or `{"random": ...}`.
  bool is_open(std::string_view name) const;
  // A size asked for inside `{"random": ...}`.
  int size(std::string_view name, std::string_view setting, int fallback, int low, int high) const;
  Random& random() const { return *random_; }
  void set(std::string_view name, Value value) { fields_.set(name, std::move(value)); }
  void set_default(std::string_view name, Value value);

 private:
  Value& fields_;
  Random* random_;
};

bool asks_for_random(const Value& parameter);

struct Solution {
  Value answer;
  Notes steps;
};

struct Judgement {
  Rational score;
  MessageCode verdict;
  Notes feedback;
};

Judgement correct();
Judgement wrong(Notes feedback, MessageCode verdict = "wrong"_code);

struct Task {
  std::string_view name;
  // Separated by spaces: the parameters that a teacher may set, and the fields of an answer.
  std::string_view parameters;
  std::string_view answer_fields;
  // Students' variants depend on every draw that `fill` makes: once released, it must never change.
  void (*fill)(Draft& draft);
  Solution (*solve)(const Options& question);
  // Throws if the answer cannot be read.
  Judgement (*check)(const Options& question, const Value& answer);
};

std::span<const Task* const> all_tasks();

// Throws "unknown-choice".
const Task& find_task(const Options& question);

// The items of a list of names separated by spaces.
std::vector<std::string> split_names(std::string_view names);

}  // namespace codetree
