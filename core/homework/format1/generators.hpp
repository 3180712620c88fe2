// Random material that a person can work through by hand. Students' variants depend on every draw made here:
// none of it may change. Each draw is a statement of its own, since C++ leaves the order of arguments open.
#pragma once

#include "codes/code_tree.hpp"
#include "homework/model/task.hpp"
#include "source/text.hpp"

namespace codetree::format1 {

// `count` positive whole numbers that sum to `total`, not all equal unless they must be.
std::vector<int> random_parts(Random& random, int count, int total);

// "0.35" for 35.
std::string hundredths(int count);

// If the parameter is open: round probabilities that sum to 1, for the symbols A, B, C... `coarse` keeps to
// tenths and names them a, b, c..., for work that multiplies probabilities and spells words.
void fill_source(Draft& draft, std::string_view name, int symbols, bool coarse = false);

// The leaves of a random tree, in random order. It is full when `count` allows.
Codewords random_prefix_code(Random& random, int count, int radix);

// Different words, each of at most `longest` digits.
Codewords random_words(Random& random, int count, int radix, int longest);

// If `text` is open: a text over the alphabet, in which runs and repeats are common.
void fill_text(Draft& draft, const Symbols& alphabet, int length);
Letters random_letters(Random& random, std::size_t letters, int length);

}  // namespace codetree::format1
