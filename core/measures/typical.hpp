// The typical set: the sequences of length n with |-(1/n) log p - H| <= delta. And s(k, epsilon), the size of
// the smallest set of sequences of length k whose probability is at least 1 - epsilon.
#pragma once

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
};

TypicalSet typical_set(const Source& source, int length, const Rational& delta);

// The rate is infinite if a letter cannot occur. Throws "empty-text".
RatedClass rate_sequence(const Source& source, const Letters& sequence, const Rational& delta);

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

}  // namespace codetree
