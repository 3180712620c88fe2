#include "analysis/huffman_shape.hpp"

#include <algorithm>

namespace codetree {

std::optional<Message> find_wrong_shape(const Codewords& codewords, const Signs& signs) {
  const CodeTree tree = tree_of(codewords);
  if (tree.size() == 2) return std::nullopt;  // a lone symbol needs its one digit
  std::size_t longest = 0;
  for (const std::string& word : codewords) longest = std::max(longest, word.size());
  std::optional<std::string> unused;
  for (int node = 0; node < tree.size(); ++node) {
    const std::vector<int> children = tree.children(node);
    if (children.empty() || std::ssize(children) == signs.radix()) continue;
    if (children.size() == 1)
      return Message("shape-lone-branch"_code, {{"path", signs.write(tree.path(children[0]))}});
    int digit = 0;
    while (tree.child(node, digit) != no_node) ++digit;
    const std::string branch = tree.path(node) + digit_char(digit);
    if (branch.size() < longest) return Message("shape-high-gap"_code, {{"path", signs.write(branch)}});
    if (unused)
      return Message("shape-two-gaps"_code,
                     {{"first", signs.write(*unused)}, {"second", signs.write(branch)}});
    unused = branch;
  }
  return std::nullopt;
}

}  // namespace codetree
