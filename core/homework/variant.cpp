#include "homework/variant.hpp"

#include <algorithm>

#include "homework/follow_through.hpp"
#include "homework/posing.hpp"
#include "homework/question.hpp"
#include "homework/shared_data.hpp"
#include "homework/tasks/families.hpp"

namespace codetree {
namespace {

// A fault in shared data is the exercise's, whichever part met it.
[[noreturn]] void blame(const Value& exercise, Error error) {
  error.message.details.remove("question");
  throw Error(error.message, {{"exercise", excerpt(exercise["id"].text())}});
}

bool suits_part(const Value& posed) {
  const Task& task = find_task(Options(posed));
  if (task.suits != nullptr) return task.suits(Options(posed));
  solve_question(posed, {});
  return true;
}

}  // namespace

struct Variant::Attempt {
  const Exercise& exercise;
  Random& random;
  SharedData data;
  std::vector<Value> parts;
  bool has_drawn = false;
  // Of the parts that were handed what another drew.
  int unsuited = 0;
};

Variant::Variant(const Assignment& assignment, std::string key)
    : assignment_(assignment),
      key_(std::move(key)),
      questions_(assignment.questions().size()),
      exercises_(assignment.exercises().size()) {}

Random Variant::random_for(const std::string& name) const {
  return Random(assignment_.id() + '\0' + name + '\0' + key_);
}

Value Variant::pose(std::size_t index, const Value& written, Random& random, const Value* used) const {
  Value posed = pose_question(written, {assignment_.format(), &random, used, assignment_.conventions()});
  posed.set({{"id", written["id"].text()}, {"points", assignment_.points(index).to_double()}});
  return posed;
}

void Variant::pose_part(std::size_t index, Attempt& attempt) {
  const Value& written = assignment_.questions()[index];
  const int used = assignment_.used_by(index);
  const Value* const base = used < 0 ? nullptr
                            : assignment_.exercise_of(used) == assignment_.exercise_of(index)
                                ? &attempt.parts[used - attempt.exercise.first_part]
                                : &question(used);
  std::vector<std::string> shared = attempt.data.offered_to(written);
  Value& posed = attempt.parts[index - attempt.exercise.first_part];
  while (posed.is_null()) {
    const bool draws = std::any_of(shared.begin(), shared.end(),
                                   [&](const std::string& name) { return attempt.data.is_open(name); });
    Random own = random_for(written["id"].text());
    try {
      Value candidate =
          pose(index, attempt.data.given_to(written, shared), draws ? attempt.random : own, base);
      if (!draws && !suits_part(candidate) && attempt.has_drawn) ++attempt.unsuited;
      posed = std::move(candidate);
      attempt.has_drawn = attempt.has_drawn || draws;
    } catch (const Error& error) {
      const Value& details = error.message.details;
      // What a part says itself prevails over what it is offered.
      if (error.message.code == "conflicting-parameters"_code &&
          (std::erase(shared, details["name"].text()) > 0 || std::erase(shared, details["other"].text()) > 0))
        continue;
      if (std::count(shared.begin(), shared.end(), details["parameter"].text()) > 0)
        blame(*attempt.exercise.written, error);
      within(written, [&error] { throw error; });
    }
  }
  attempt.data.settle(posed, shared);
}

void Variant::pose_exercise(std::size_t index) {
  constexpr int most_draws = 30;
  const Exercise& exercise = assignment_.exercises()[index];
  const SharedData written(*exercise.written);
  const std::vector<std::size_t> order =
      written.posing_order(std::span(assignment_.questions()).subspan(exercise.first_part, exercise.parts));
  // The mark keeps its draws apart from those of a question with the same id.
  Random random = random_for('\1' + (*exercise.written)["id"].text());
  std::optional<Attempt> best;
  for (int draws = 1; draws <= most_draws && !(best && best->unsuited == 0); ++draws) {
    Attempt attempt{exercise, random, written, std::vector<Value>(exercise.parts)};
    try {
      for (const std::size_t part : order) pose_part(exercise.first_part + part, attempt);
    } catch (const Error&) {
      if (!best && (!attempt.has_drawn || draws == most_draws)) throw;
      continue;
    }
    if (!best || attempt.unsuited < best->unsuited) best.emplace(std::move(attempt));
  }
  try {
    exercises_[index] = best->data.posed();
  } catch (const Error& error) {
    blame(*exercise.written, error);
  }
  link_parts(best->parts);
  std::move(best->parts.begin(), best->parts.end(),
            questions_.begin() + static_cast<std::ptrdiff_t>(exercise.first_part));
}

const Value& Variant::question(std::size_t index) {
  if (!questions_[index].is_null()) return questions_[index];
  if (const int exercise = assignment_.exercise_of(index); exercise >= 0) {
    pose_exercise(exercise);
    return questions_[index];
  }
  const Value& written = assignment_.questions()[index];
  const Value* const used = assignment_.used_by(index) < 0 ? nullptr : &question(assignment_.used_by(index));
  Random random = random_for(written["id"].text());
  within(written, [&] { questions_[index] = pose(index, written, random, used); });
  return questions_[index];
}

const std::vector<Value>& Variant::questions() {
  for (std::size_t index = 0; index < questions_.size(); ++index) question(index);
  for (const Value& posed : questions_) within(posed, [&posed] { solve_question(posed, {}); });
  return questions_;
}

const std::vector<Value>& Variant::exercises() {
  for (const Exercise& exercise : assignment_.exercises()) question(exercise.first_part);
  return exercises_;
}

}  // namespace codetree
