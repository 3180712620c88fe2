// How near a number must be. The marker and the statement both take it from here.
#pragma once

#include "base/amount.hpp"
#include "homework/model/schema.hpp"

namespace codetree {

enum class Scale {
  bits,   // or digits
  kraft,  // on which side of 1 it lies matters
  share,  // at most 1, so that a much larger answer is a percentage
  count,
  end,  // of an interval, whose task judges it
};

struct Precision {
  enum class Kind { exact, significant, decimals, absolute, relative };

  Kind kind = Kind::exact;
  int digits = 0;
  Rational tolerance;
  bool is_default = false;

  bool is_rounding() const { return kind == Kind::significant || kind == Kind::decimals; }
  Amount slack(const Amount& value) const;
  Message rule() const;
};

inline constexpr int default_digits = 3;

Precision precision_of(const Options& question, Scale scale);

// Half a unit of the last of that many significant digits; 0 for zero and infinity.
Rational half_unit(const Amount& value, int digits);

// What format 1 allowed, and still does, since its marks must not fall.
Rational format_1_tolerance(const Options& question, Scale scale);

}  // namespace codetree
