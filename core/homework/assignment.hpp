// An assignment's outline. docs/tasks.md describes the files.
#pragma once

#include <functional>

#include "homework/model/task.hpp"

namespace codetree {

// One student, however they spell their identifier: without case, doubled spaces or differences of Unicode
// form.
std::string identity_of(std::string_view student);

// Throws `wrong_kind` unless the file names a known format and has the field; or "newer-format".
Format read_format(const Value& file, std::string_view required_field, MessageCode wrong_kind);

// Says which question a fault is in, unless it is an exercise's.
void within(const Value& question, const std::function<void()>& work);

// Questions that share data.
struct Exercise {
  const Value* written;
  std::size_t first_part;
  std::size_t parts;
};

class Assignment {
 public:
  // Refers to `file`. Throws if its outline is wrong.
  explicit Assignment(const Value& file);

  Format format() const { return format_; }
  const std::string& id() const { return file_["id"].text(); }
  const std::vector<Value>& questions() const { return file_["questions"].items(); }
  const Rational& points(std::size_t question) const { return points_[question]; }
  Rational max_points() const;
  // The index of the question that this one builds on, or -1.
  int used_by(std::size_t question) const { return uses_[question]; }

  const std::vector<Exercise>& exercises() const { return exercises_; }
  // The index of the exercise that it is a part of, or -1.
  int exercise_of(std::size_t question) const { return exercise_of_[question]; }
  // Null if there are none.
  const Value* conventions() const {
    return file_["conventions"].size() > 0 ? &file_["conventions"] : nullptr;
  }

  // What seeds a student's variant: their identity, or in format 1 the identifier trimmed and in lower case.
  std::string student_key(std::string_view student) const;

  // Of what format 1 passes over.
  Notes notes(const std::vector<Value>& variant) const;

 private:
  void find_parts();

  const Value& file_;
  Format format_;
  std::vector<Rational> points_;
  std::vector<int> uses_;
  std::vector<Exercise> exercises_;
  std::vector<int> exercise_of_;
};

}  // namespace codetree
