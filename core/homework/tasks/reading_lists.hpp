// Several readings of one string of digits, as students type them: one to a line, or on one line with marks
// between them. Each is written in symbols, or as the digits cut into codewords.
//
//   ABC, DE      A B C ou D E      (A,B,C) (D,E)      1) 0|10|1
#pragma once

#include "homework/subjects/given_code.hpp"
#include "source/text.hpp"

namespace codetree {

// In the order typed, each once. Throws "foreign-symbol" or "no-answer".
std::vector<Letters> read_typed_readings(const Value& typed, const GivenCode& code);

}  // namespace codetree
