// The recursive descent behind expression.hpp and formula.hpp, which evaluates as it reads. expression.cpp
// has the grammar of numbers, and formula.cpp what a vocabulary adds to it.
#pragma once

#include "base/expression.hpp"
#include "base/formula.hpp"

namespace codetree {

class ExpressionReader {
 public:
  // `text` is `cased` in lower case. Without a vocabulary, only numbers are read.
  ExpressionReader(std::string_view text, std::string_view cased, SpacedFraction spaced,
                   const Vocabulary* vocabulary)
      : text_(text), cased_(cased), spaced_(spaced), vocabulary_(vocabulary) {}

  // Nothing if the text is no expression. One that has no value is NaN.
  std::optional<Expression> read();
  // What has been read, but for its value.
  const Formula& formula() const { return formula_; }

 private:
  struct Match {
    const Variable* variable = nullptr;
    std::size_t size = 0;
  };

  char peek(std::size_t ahead = 0) const { return at_ + ahead < text_.size() ? text_[at_ + ahead] : '\0'; }
  void skip_spaces() {
    while (peek() == ' ') ++at_;
  }
  bool is_next(std::string_view word);
  bool take(std::string_view word);
  std::size_t digits_at(std::size_t ahead) const;
  Expression refuse();

  Expression sum();
  bool has_unwritten_factor();
  bool take_times();
  bool take_percent(Expression& number);
  Expression product();
  Expression signed_power();
  Expression operand();
  Expression binomial();
  Amount argument();
  Expression bracketed_argument();
  double logarithm_base();
  std::size_t mixed_part_at(std::size_t ahead) const;
  Expression mixed_number();
  Expression decimal();

  void echo(std::string_view signs);
  void bracket_from(std::size_t start, bool unless_plain = false);
  Match next_variable();
  std::string_view next_word();
  bool starts_formula_factor();
  Amount function_argument();
  Amount extremum(int side);
  bool take_entropy();
  std::optional<Amount> formula_operand();

  std::string_view text_;
  std::string_view cased_;
  SpacedFraction spaced_;
  const Vocabulary* vocabulary_;
  Formula formula_;
  std::size_t at_ = 0;
  std::size_t number_end_ = 0;
  int depth_ = 0;
  bool failed_ = false;
  bool commas_separate_ = false;
  int percents_ = 0;
};

}  // namespace codetree
