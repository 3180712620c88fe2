// Follow-through on numbers. While a part of an exercise is judged on what the student found in an earlier
// one, it carries those values as `own`:
//
//   H       the entropy in bits        size    the coded text's size in bits
//   L       the mean length            before  its size before coding
//
// A Lempel-Ziv code comes as `tokens`, which is the student's whole answer, and a stationary law as `law`.
// The student's `counts` replace the question's `source`, which moves to `own.counts`; and their `code` comes
// as with `uses`.
#pragma once

#include "base/amount.hpp"
#include "base/options.hpp"

namespace codetree {

// The student's value, if the question carries one that can stand for the right one; or else that.
Amount own_value(const Options& question, std::string_view name, const Amount& right);

// How far from a mistaken value the student's calculator may have been, which they then went on with.
double own_drift(const Options& question, std::string_view name, const Amount& right);

}  // namespace codetree
