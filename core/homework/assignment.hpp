// Assignments, students' variants of them, and marking. docs/formats.md describes the files.
#pragma once

#include "homework/question.hpp"

namespace codetree {

// What identifies a student: the identifier in lower case, without the spaces around it.
std::string student_key(std::string_view student);

class Assignment {
 public:
  // Refers to `file`. Throws if its outline is wrong; validate() also works through every question.
  explicit Assignment(const Value& file);

  const std::string& id() const { return file_["id"].text(); }
  const std::vector<Value>& questions() const { return file_["questions"].items(); }
  const Rational& points(std::size_t question) const { return points_[question]; }
  Rational max_points() const;

  // The completed questions. Each depends only on the assignment's id, its own id and the student's key.
  std::vector<Value> variant(std::string_view student) const;
  static void validate(const std::vector<Value>& variant);

  // Marks the answers and nothing else of a submission. `student`, if given, replaces the one that it names.
  Value mark(const Value& submission, const Value& student = {}) const;

 private:
  Value fill(std::size_t index, const std::string& key, const Value& inherited) const;

  const Value& file_;
  std::vector<Rational> points_;
  std::vector<int> uses_;  // the index of the question that each builds on, or -1
};

}  // namespace codetree
