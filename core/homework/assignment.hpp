// Assignments, and students' variants of them. docs/tasks.md describes the files.
#pragma once

#include <functional>

#include "homework/model/task.hpp"

namespace codetree {

// One student, however they spell their identifier: without case, doubled spaces or differences of Unicode
// form.
std::string identity_of(std::string_view student);

// Throws `wrong_kind` unless the file names a known format and has the field; or "newer-format".
Format read_format(const Value& file, std::string_view required_field, MessageCode wrong_kind);

// Says which question a fault is in.
void within(const Value& question, const std::function<void()>& work);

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

  // What seeds a student's variant: their identity, or in format 1 the identifier trimmed and in lower case.
  std::string student_key(std::string_view student) const;

  // A posed question depends only on the assignment's id, its own id and parameters, and the student's key.
  // `used` may save posing again the question that it builds on.
  Value pose(std::size_t question, const std::string& key, const Value* used = nullptr) const;

  // Every question, each worked through to see that it is sound.
  std::vector<Value> variant(const std::string& key) const;

  // Of what format 1 passes over.
  Notes notes(const std::vector<Value>& variant) const;

 private:
  const Value& file_;
  Format format_;
  std::vector<Rational> points_;
  std::vector<int> uses_;
};

}  // namespace codetree
