// All the ways to cut a string of digits into codewords, counted from the end of the string so that each
// can be listed without backtracking. Time is the number of digits times, at worst, the longest codeword.
#pragma once

#include "codes/code_tree.hpp"

namespace codetree {

class Readings {
 public:
  static constexpr std::uint64_t most_counted = 1'000'000'000'000'000;

  // Refers to `digits`, which must outlive it.
  Readings(const Codewords& codewords, std::string_view digits);

  // Stops at most_counted.
  std::uint64_t count() const { return counts_[0]; }
  // The length of the longest start of the digits that can be read.
  std::size_t readable() const;
  // Codeword indices. Readings that take a shorter word first come first.
  std::vector<int> nth(std::uint64_t index) const;

 private:
  // Calls visit(codeword, end) for each codeword found at `start`, until it returns true.
  template <typename Visit>
  void match(std::size_t start, Visit visit) const;

  std::string_view digits_;
  CodeTree tree_;
  std::vector<int> next_equal_;        // by codeword, the next one spelled the same
  std::vector<std::uint64_t> counts_;  // by position, the readings of the digits from there on
};

}  // namespace codetree
