#include "analysis/classes.hpp"

#include <algorithm>

#include "base/limits.hpp"
#include "codes/kraft.hpp"

namespace codetree {

CodeClasses classify(const Codewords& codewords, int radix) {
  double digits = 0;
  for (const std::string& word : codewords) {
    limits::codeword_length.check(word.size());
    limits::analyzed_digits.check(digits += static_cast<double>(word.size()));
  }
  std::vector<int> ends;
  const CodeTree tree = tree_of(codewords, &ends);
  CodeClasses classes{.prefix_pair = find_prefix_pair(tree, ends),
                      .kraft_sum = kraft_sum(lengths_of(codewords), radix)};
  for (int word = 0; word < std::ssize(ends) && !classes.equal_words; ++word) {
    if (ends[word] != no_node && tree[ends[word]].symbol != word)
      classes.equal_words = {tree[ends[word]].symbol, word};
  }
  // A prefix code is uniquely decodable, so it needs no search.
  if (classes.prefix_pair) classes.ambiguity = shortest_ambiguity(codewords);
  return classes;
}

std::optional<std::pair<int, int>> find_suffix_pair(const Codewords& codewords) {
  std::vector<int> ends;
  const CodeTree tree = tree_of(mirrored(codewords), &ends);
  return find_prefix_pair(tree, ends);
}

Codewords mirrored(Codewords codewords) {
  for (std::string& word : codewords) std::reverse(word.begin(), word.end());
  return codewords;
}

}  // namespace codetree
