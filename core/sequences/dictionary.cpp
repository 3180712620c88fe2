#include "sequences/dictionary.hpp"

#include "sequences/tunstall.hpp"

namespace codetree {

DictionaryVerdict judge_dictionary(const Dictionary& dictionary, const std::vector<int>& letters, int radix,
                                   int length) {
  std::vector<int> ends;
  const CodeTree trie = trie_of(dictionary.words, &ends);
  return {find_free_branch(trie, letters), find_prefix_pair(trie, ends),
          dictionary.words.size() <= dictionary_capacity(radix, length)};
}

Rational mean_word_length(const Source& source, const Dictionary& dictionary) {
  const CodeTree trie = trie_of(dictionary.words);
  const std::vector<Rational> probabilities = word_probabilities(source, trie);
  // A word has one letter for each inner node above it, so each inner node adds its own probability.
  Rational sum;
  for (int node = 0; node < trie.size(); ++node) {
    if (trie[node].first_child != no_node) sum = sum + probabilities[node];
  }
  return sum;
}

}  // namespace codetree
