// An answer that is a formula. Two formulas are the same if they agree at seeded points inside the ranges of
// their variables: exactly where both are rational, and otherwise to nine digits.
#pragma once

#include "base/formula.hpp"
#include "homework/answers/variable_ranges.hpp"
#include "homework/model/task.hpp"

namespace codetree {

class ExpectedFormula {
 public:
  // Throws if it cannot be read.
  ExpectedFormula(std::string_view written, std::vector<VariableRange> ranges);

  // Throws "formula-undefined", which names a point where it has no value. With `anywhere`, only if it has
  // almost none; answers are compared where it has one.
  void require_values(bool anywhere) const;
  // Without a name before it or a unit after it.
  const std::string& text() const { return text_; }
  Notes rules() const;
  // Both throw if the answer cannot be read.
  Message echo(const Value& typed) const;
  Judgement judge(const Value& typed) const;

 private:
  std::vector<Vocabulary> points() const;
  Formula read_typed(const std::string& stated, Vocabulary point) const;

  std::vector<VariableRange> ranges_;
  Vocabulary names_;
  std::string text_;
  bool uses_entropy_;
};

}  // namespace codetree
