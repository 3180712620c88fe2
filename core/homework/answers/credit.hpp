// Partial credit, for long answers and for sets of claims.
#pragma once

#include <functional>

#include "homework/model/task.hpp"

namespace codetree {

// In the order of the parameter's choices.
enum class Credit { none, parts, start };

// Format 2 credits the right start of a long answer, and marks claims as a whole. Format 1 does the reverse.
Credit long_answer_credit(const Options& question);
Credit claim_credit_of(const Options& question);
Notes long_answer_rules(const Options& question);

// An answer in parts against the right one: symbols, codewords, tokens or sets.
struct Alignment {
  std::size_t expected = 0;
  std::size_t given = 0;
  // Whether the right answer's part with this index is given, when the two are laid out from their starts, or
  // from their ends. The second may be empty.
  std::function<bool(std::size_t)> matches;
  std::function<bool(std::size_t)> matches_from_end;

  std::size_t right_start() const;
};

// For an answer that is not wholly right.
Judgement with_partial_credit(const Options& question, const Alignment& alignment, Message first_fault);

}  // namespace codetree
