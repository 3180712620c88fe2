// The figures that differ between equally right runs of an algorithm, when it meets ties.
#pragma once

#include "source/source.hpp"

namespace codetree {

// Every mean length that a Shannon-Fano code of the source can have, rising. Past 4,096 symbols, none is
// listed.
std::vector<Rational> shannon_fano_mean_lengths(const Source& source);

// Every Kraft sum that a Huffman code can have: ties decide how deep the unused leaves lie.
std::vector<Rational> huffman_kraft_sums(const Source& source, int radix);

}  // namespace codetree
