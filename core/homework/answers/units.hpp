// The unit after a number: bits or bytes, with or without a prefix, and perhaps per something.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace codetree {

struct Unit {
  int power = 0;  // of ten: 3 for kbit
  bool is_bytes = false;

  friend bool operator==(const Unit&, const Unit&) = default;
};

// From a word in lower case, such as "kbit" or "octets". Times and frequencies count as plain units.
std::optional<Unit> unit_named(std::string_view word);

struct WithUnit {
  std::string number;  // all that comes before the unit
  Unit unit;

  // An expression for the same amount in another unit.
  std::string in(Unit other) const;
};

// These take text in lower case, with plain signs.
std::optional<WithUnit> split_unit(std::string_view text);
// "bit.s-1" as "bit.s", so that the exponent is not taken for part of the number.
std::string without_unit_exponent(std::string text);
// The two halves of "100 bits, soit 12,5 octets", if they are one amount in two units.
std::optional<std::pair<WithUnit, WithUnit>> in_two_units(std::string_view text);

}  // namespace codetree
