// Expressions with variables, as they are written by hand or in LaTeX. They have all that expression.hpp
// reads, and floor, ceil, min, max, exp, e, pi and h, the binary entropy.
//
//   2p(1-p)     −p log2 p − (1−p) log(1−p)     p log 1/p     \frac{1}{1-p}     ⌈log₂ K⌉     n 2^-n
//
// Products and quotients go from left to right, so 1/2p is (1/2)p. Without brackets, a function takes what
// follows it up to the next space, sign or function.
#pragma once

#include <string>
#include <vector>

#include "base/amount.hpp"

namespace codetree {

struct Variable {
  std::string name;  // as variable_name() gives it
  Amount value;
};

struct Vocabulary {
  std::vector<Variable> variables;
  // P stands for p, unless it is a variable too.
  bool ignores_case = false;
};

struct Formula {
  bool uses(std::string_view variable) const;

  Amount value;  // NaN if it has none
  // With every product and bracket written out: (1 / 2) × p.
  std::string bracketed;
  std::vector<std::string> variables;
  bool uses_entropy = false;
};

// Throws "unknown-variable", "unreadable-formula" or "limit".
Formula read_formula(std::string_view text, const Vocabulary& vocabulary);

// Letters, then any digits: p1 for p₁, and alpha for α. Empty if it cannot name a variable.
std::string variable_name(std::string_view written);

}  // namespace codetree
