// A kind of question: how to make one, solve it and judge an answer. CONTRIBUTING.md says how to add one.
#pragma once

#include "base/random.hpp"
#include "homework/model/schema.hpp"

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
  int size(const Parameter& parameter, int fallback) const;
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
  std::vector<Parameter> parameters;
  std::vector<AnswerField> answer;
  // Students' variants depend on every draw that `fill` makes: once released, it must never change.
  void (*fill)(Draft& draft);
  Solution (*solve)(const Options& question);
  // Throws if the answer cannot be read.
  Judgement (*check)(const Options& question, const Value& answer);
  // Its answer is a code for its `source`, which a later question may build on.
  bool offers_code = false;

  // Null if it takes none of that name.
  const Parameter* parameter(std::string_view parameter_name) const;
};

using Tasks = std::vector<Task>;

// The items of a list of names separated by spaces.
std::vector<std::string> split_names(std::string_view names);

}  // namespace codetree
