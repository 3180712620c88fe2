// One student's questions, each posed when it is first asked for. A question on its own depends only on the
// assignment's id, its own id and parameters, and the student's key. An exercise's data also depends on its
// parts, since it is drawn again until it suits them all.
#pragma once

#include "homework/assignment.hpp"

namespace codetree {

class Variant {
 public:
  // Refers to the assignment.
  Variant(const Assignment& assignment, std::string key);

  // Throws the fault of the question, or of its exercise.
  const Value& question(std::size_t index);
  // Every question, each worked through to see that it is sound.
  const std::vector<Value>& questions();
  // With their data as drawn.
  const std::vector<Value>& exercises();

 private:
  struct Attempt;

  Random random_for(const std::string& name) const;
  Value pose(std::size_t index, const Value& written, Random& random, const Value* used) const;
  void pose_part(std::size_t index, Attempt& attempt);
  void pose_exercise(std::size_t index);

  const Assignment& assignment_;
  std::string key_;
  std::vector<Value> questions_;
  std::vector<Value> exercises_;
};

}  // namespace codetree
