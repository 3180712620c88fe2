// LZ77's and LZSS's tokens in fields of stated widths.
#pragma once

#include "sequences/token_parser.hpp"

namespace codetree {

struct TokenFields {
  int reference_bits = 0;
  int length_bits = 0;
  int symbol_bits = 0;
  std::optional<int> literal_flag;  // for LZSS
  Symbols ranked;                   // a symbol is its rank here; or its code point, if this is empty

  // Each token's fields. Throws "field-too-narrow".
  std::vector<Symbols> write(const Tokens& tokens, const Symbols& alphabet) const;
  // An end mark of LZSS ends the reading. Throws "cut-off-bits" or "unused-letter".
  std::vector<TypedToken> read(std::string_view bits) const;
};

}  // namespace codetree
