// The options of LZ77 and LZSS, and their results, as the public API passes them.
#pragma once

#include "base/options.hpp"
#include "sequences/lz77.hpp"
#include "sequences/token_bits.hpp"

namespace codetree {

struct Matching {
  Matching(const Options& options, bool lzss);

  bool is_lzss;
  MatchRules rules;
  std::optional<int> first_position;  // if matches are written by where they start
  int literal_flag;
  std::optional<TokenFields> fields;
  int window;
  int lookahead;
  int shortest;
  bool has_end_mark;

  Tokens encode(const Letters& text) const;
  // Between tokens with distances and tokens as they are written.
  Tokens shown(Tokens tokens) const;
  Tokens meant(Tokens tokens) const;
  std::string written(const Tokens& tokens, const Symbols& alphabet) const;
  // These two require `fields`.
  TokenFields fields_for(const Symbols& alphabet) const;
  std::string bits(const Tokens& tokens, const Symbols& alphabet) const;
  // From `tokens`, or else `bits`; with distances.
  TokenList read(const Options& input) const;
  Value result(const Tokens& tokens, const Symbols& alphabet) const;
};

}  // namespace codetree
