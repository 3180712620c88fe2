// The typical set: the sequences of length n with |-(1/n) log p - H| <= delta. And s(k, epsilon), the size of
// the smallest set of sequences of length k whose probability is at least 1 - epsilon.
#pragma once

#include "measures/chance.hpp"
#include "measures/type_classes.hpp"
#include "source/text.hpp"

namespace codetree {

struct RatedClass {
  TypeClass type;  // over the letters that can occur
  double rate;     // -(1/n) log p of each of its sequences
  bool typical;
};

struct TypicalSet {
  std::vector<RatedClass> classes;
  BigInt size;
  BigInt mass;
  BigInt scale;  // total^n, over which masses are probabilities

  Chance probability() const { return {mass, scale}; }
};

TypicalSet typical_set(const Source& source, int length, const Rational& delta);

// Base-2 logarithms of numbers of sequences, which a double could not hold.
struct TypicalSizes {
  double size;
  double lower_bound;  // P(A) 2^(n (H - delta))
  double upper_bound;  // 2^(n (H + delta))
  double all_sequences;
};

TypicalSizes log2_sizes(const Source& source, const TypicalSet& set, int length, const Rational& delta);

// The rate is infinite if a letter cannot occur. Throws "empty-text".
RatedClass rate_sequence(const Source& source, const Letters& sequence, const Rational& delta);

// |rate - H|, and exactly 0 when the two are equal.
double rate_deviation(const Source& source, const Letters& sequence);

struct TakenClass {
  Counts counts;
  BigInt size;
  BigInt taken;
  double reached;  // the set's probability so far
};

struct SmallestSet {
  BigInt size;
  double probability = 0;
  std::vector<TakenClass> classes;  // the most probable sequences first
};

SmallestSet smallest_set(const Source& source, int length, const Rational& epsilon);

// A block code that numbers the sequences of the set, and gives up on the others.
struct LossyCode {
  std::size_t bits;
  Rational rate;              // bits per letter
  std::size_t lossless_bits;  // to number every sequence that can occur
};

LossyCode lossy_code(const Source& source, const SmallestSet& set, int length);

}  // namespace codetree
