// Marks a submission from its answers alone: a score or a question inside it is never believed.
#pragma once

#include "homework/assignment.hpp"

namespace codetree {

struct QuestionMark {
  std::string id;
  std::string task;
  Rational available;
  Judgement judgement;
  bool is_overridden = false;
};

struct Mark {
  std::string student;
  std::vector<QuestionMark> questions;
  Notes notes;
  // The teacher's own, in place of the questions' sum.
  std::optional<Rational> total;

  // `overrides` is {questions: {id: points}, total}. Points for a question that is gone are passed over.
  void override_with(const Value& overrides);

  // For output only. `is_guarded` keeps to what may be said while checks remain.
  Value value(bool is_guarded = false) const;
};

// A question gets the verdict "to-mark", and waits for the teacher, if it was added or changed after the
// student answered, or if their variant of it is faulty.
class Marker {
 public:
  // Refers to the assignment.
  explicit Marker(const Assignment& assignment)
      : assignment_(assignment), is_sound_(assignment.questions().size()) {}

  // `student`, if given, replaces the one that the submission names.
  Mark mark(const Value& submission, const Value& student = {});

 private:
  Judgement judge(const Value& posed, const Value& answers, const Value& fingerprints) const;
  // Throws the error again if the question fails for everybody.
  Judgement set_aside(std::size_t question, const Error& error);

  const Assignment& assignment_;
  std::vector<bool> is_sound_;  // for somebody, as far as is known
};

}  // namespace codetree
