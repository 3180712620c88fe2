// Codewords and strings of digits, as students type them.
#pragma once

#include "base/value.hpp"
#include "codes/signs.hpp"

namespace codetree {

// `0|10|11.` gives 01011. Throws "invalid-digit".
std::string read_typed_digits(const Value& typed, const Signs& signs);

struct TypedCode {
  Codewords codewords;  // empty where one is blank or cannot be read
  Signs signs;          // the student's own, if those are not the usual digits: any D signs make a code
  std::optional<Message> fault;
};

// One codeword for each symbol, from a list, from an object by symbol, or from typed text. Only those that
// `optional` marks may be blank. As much is read as can be.
TypedCode read_typed_codewords(const Value& typed, const Symbols& symbols, int radix,
                               const std::vector<bool>& optional = {});

// The same, but it throws the fault.
TypedCode read_whole_code(const Value& typed, const Symbols& symbols, int radix,
                          const std::vector<bool>& optional = {});

Message echo_code(const Symbols& symbols, const TypedCode& code);

}  // namespace codetree
