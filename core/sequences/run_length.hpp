// Run-length coding: each run of one letter is sent as that letter and its length.
//
//   AAAAABBBB gives 5A 4B
#pragma once

#include "source/text.hpp"

namespace codetree {

struct LetterRun {
  int letter = 0;
  int count = 0;

  friend bool operator==(const LetterRun&, const LetterRun&) = default;
};

struct Runs {
  std::vector<LetterRun> runs;
  Symbols alphabet;
};

enum class RunOrder { count_symbol, symbol_count };

struct RunFormat {
  std::optional<RunOrder> order;  // when reading, found from the first run if it is absent
  bool writes_ones = true;
  std::optional<int> longest;
  std::string escape;  // if there is one, runs below `shortest` stay as they are
  int shortest = 4;
  std::optional<int> first_bit;  // for lengths alone, which then alternate from this bit

  // With `first_bit`, the text's alphabet is 0, 1, and some runs may be empty.
  Runs encode(const Text& text) const;
  bool is_escaped(const Runs& runs, const LetterRun& run) const;
  // One item for each run.
  Symbols write(const Runs& runs) const;
  // Throws "unreadable-token".
  Runs read(std::string_view typed) const;
};

// Throws "limit".
Letters expand_runs(const std::vector<LetterRun>& runs);
std::size_t count_runs(const Letters& text);

}  // namespace codetree
