// The room that a question's text takes once coded, without the code's own table.
#pragma once

#include "homework/answers/quantity.hpp"
#include "homework/kinds/kinds.hpp"

namespace codetree {

enum class Coder { lz78, lzw, lz77, run_length };

namespace parameters {

inline constexpr std::string_view coders[] = {"lz78", "lzw", "lz77", "run-length"};
inline constexpr Parameter coder{.name = "coder", .kind = &kinds::choice, .choices = coders};
inline constexpr Parameter token_bits{
    .name = "bitsPerToken", .kind = &kinds::integer, .minimum = 1, .maximum = 128};

}  // namespace parameters

struct TextLength {
  int symbols = 0;
  int spaces = 0;
};

// Of a counted text, by the student's own counts if the question carries them.
TextLength length_of_text(const Options& question);

struct TextSize {
  int symbols = 0;
  Amount digits;
  std::vector<Amount> tied;  // by other choices among ties
  std::vector<Slip> slips;
};

// By the question's `coder`, or else its code. Adds to `steps`, unless that is null.
TextSize size_of_text(const Options& question, Notes* steps);

}  // namespace codetree
