// Whether a code is optimal, a Huffman code or a Shannon-Fano code, whatever was chosen among ties and
// however the branches are labelled. Each function gives nothing for "yes", and the reason for "no". Every
// symbol that can occur must have a codeword; the words of the others count only against optimality.
#pragma once

#include "analysis/classes.hpp"
#include "codes/signs.hpp"

namespace codetree {

// For a uniquely decodable code: a change that shortens it.
std::optional<Message> find_improvement(const Source& source, const Codewords& codewords, const Signs& signs);

// For a prefix code: the first merge that no run of Huffman's algorithm makes.
std::optional<Message> find_wrong_merge(const Source& source, const Codewords& codewords, const Signs& signs);

// For a binary prefix code: the first cut that Fano's rule does not allow.
std::optional<Message> find_wrong_cut(const Source& source, const Codewords& codewords, const Signs& signs);

// Says which word starts which.
Message prefix_fault(const Symbols& symbols, const Codewords& codewords, const Signs& signs,
                     std::pair<int, int> pair);

// For each of the three, the reason for "no".
struct CodeFaults {
  std::optional<Message> optimal;
  std::optional<Message> huffman;
  std::optional<Message> shannon_fano;  // judged only in binary
};

// For any code: one that is ambiguous, or not prefix-free, fails for that reason.
CodeFaults find_faults(const Source& source, const Codewords& codewords, const Signs& signs,
                       const CodeClasses& classes);

}  // namespace codetree
