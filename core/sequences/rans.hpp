// Range asymmetric numeral systems (Duda, 2013), on one unbounded number. A letter of count f, after counts
// that sum to c, out of M in all, takes the state x to floor(x / f) M + c + x mod f. Decoding gives the
// letters back from the last.
//
//   with the counts 3, 3, 2, the letters 2 0 1 0 take 0 to 6, 16, 44 and 114
#pragma once

#include "source/text.hpp"

namespace codetree {

class Rans {
 public:
  // Refers to the source, whose weights are the counts.
  explicit Rans(const Source& counts);

  const std::vector<BigInt>& cumulative() const { return cumulative_; }
  BigInt push(const BigInt& state, int letter) const;
  // Throws "no-codeword" or "limit".
  BigInt encode(BigInt state, const Letters& text) const;
  // Takes `count` letters off the state, or else as many as bring it down to `start`, and gives them in the
  // text's order. Throws "start-not-reached" or "limit".
  Letters decode(BigInt& state, const BigInt& start, std::optional<std::size_t> count) const;

 private:
  const Source& counts_;
  std::vector<BigInt> cumulative_;
};

}  // namespace codetree
