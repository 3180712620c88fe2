// Coding a Markov source: with a Huffman code for each state, or with one for whole blocks.
#pragma once

#include "codes/code_tree.hpp"
#include "markov/chain.hpp"
#include "source/text.hpp"

namespace codetree {

// Huffman's, but a law with one outcome needs no bit. A state that cannot come has no word.
using StateCode = std::vector<std::optional<std::string>>;
StateCode state_code(const Source& law);
Rational mean_length(const Source& law, const StateCode& code);
// Over the states, under the stationary law.
Rational state_codes_mean_length(const Chain& chain, const Law& stationary);

class StateCoder {
 public:
  // Refers to the chain. Without the state before the text, its first letter takes the code of the stationary
  // law.
  StateCoder(const Chain& chain, std::optional<int> start);

  // A word for each letter. Throws "impossible-step".
  Codewords encode(const Letters& text) const;
  // Throws "cut-off-bits" or "extra-digits".
  Letters decode(std::string_view bits, std::optional<std::size_t> count) const;

 private:
  const Chain& chain_;
  std::vector<StateCode> codes_;  // by state, and then the stationary law's if it is needed
  int start_;
};

struct BlockRate {
  Rational mean_length;
  double entropy;
};

// Per symbol, for blocks of 1, 2... symbols from the stationary law, for as long as they are few enough.
std::vector<BlockRate> markov_block_rates(const Chain& chain, int longest);

}  // namespace codetree
