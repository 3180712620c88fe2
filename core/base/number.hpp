// Numbers as people write them: 0.35, 0,35, 35 %, 7 / 20, ½, 3.5e-1, 5 000, 1,234.5.
// A lone comma or point is always the decimal mark.
#pragma once

#include "base/message.hpp"

namespace codetree {

struct ParsedNumber {
  enum class Status { ok, unreadable, zero_denominator, too_long };
  Status status = Status::unreadable;
  Rational value;
  bool percent = false;

  // Whether the text has the form of a number, even an unusable one.
  bool is_numeric() const { return status != Status::unreadable; }
  bool ok() const { return status == Status::ok; }
};

ParsedNumber parse_number(std::string_view text);

// Typographic signs become ASCII. A fraction sign gets a space before it, so that 1½ is not read as 11/2.
std::string plain_number_signs(std::string_view text);

// A number that is at least 0, or an expression with such a value, exactly. Errors carry the fields of
// `place`, such as the row.
Rational parse_weight(std::string_view text, Fields place);

}  // namespace codetree
