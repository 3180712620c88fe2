// The signs that codewords are written in: the digits 0-9a-z, or any others, such as Morse's dot and dash.
// Algorithms only ever see digits; the n-th sign stands for the digit n.
#pragma once

#include "codes/code_tree.hpp"

namespace codetree {

class Signs {
 public:
  // The first `radix` digits.
  explicit Signs(int radix);
  explicit Signs(std::u32string signs);

  // Decimal digits stand for themselves, as do letters that the given radix covers; other signs are ranked
  // in code-point order. Without a radix, the least that fits is taken.
  static Signs of(const Symbols& written, std::optional<int> radix);

  int radix() const { return static_cast<int>(signs_.size()); }
  // Whether each digit stands for itself.
  bool is_plain() const { return is_plain_; }
  Symbols list() const;
  std::string write(std::string_view digits) const;
  // Passes over spaces that are not signs. Throws "invalid-digit", with the fields of `place`.
  std::string read(std::string_view written, Fields place = {}) const;
  Codewords read_codewords(const Symbols& written) const;

 private:
  std::u32string signs_;
  bool is_plain_ = true;
};

}  // namespace codetree
