// Tunstall's code with 16-bit codewords. Only the frequencies are stored: both sides grow the same dictionary
// from them, in integer arithmetic so that no machine can round differently.
#include <queue>
#include <vector>

#include "files/byte_coder.hpp"

namespace codetree {
namespace {

constexpr std::size_t most_words = 1 << 16;

struct WordNode {
  std::uint32_t parent = 0;
  std::uint32_t length = 0;
  std::uint64_t head = 0;  // the word's first eight bytes
  std::uint8_t last = 0;
};

// Nodes are numbered as they are made, a node's children in a row; codewords number the leaves in that order.
struct ByteDictionary {
  explicit ByteDictionary(const ByteCounts& frequencies) {
    for (int value = 0; value < 256; ++value) {
      ranks[value] = static_cast<std::uint8_t>(letters.size());
      if (frequencies[value] != 0) letters.push_back(static_cast<std::uint8_t>(value));
    }
    if (letters.size() > 1) grow(frequencies);
  }

  void grow(const ByteCounts& frequencies) {
    // A key is a 46-bit probability above the node's number, inverted so that the older of two equals comes
    // first.
    constexpr int node_bits = 17;
    constexpr std::uint64_t node_mask = (1 << node_bits) - 1;
    std::priority_queue<std::uint64_t> unsplit;
    unsplit.push(std::uint64_t{1} << (46 + node_bits) | node_mask);
    nodes.emplace_back();
    links.resize(2 * most_words);
    // A split adds K - 1 words to the 1 that the root is. The nodes then number under 2^17.
    for (std::size_t splits = (most_words - 1) / (letters.size() - 1); splits > 0; --splits) {
      const std::uint64_t key = unsplit.top();
      unsplit.pop();
      const auto parent = static_cast<std::uint32_t>(~key & node_mask);
      const WordNode word = nodes[parent];
      links[parent] = static_cast<std::int32_t>(nodes.size());
      for (const std::uint8_t letter : letters) {
        // The probability times frequency / 2^16, rounded down; 46 + 16 bits cannot overflow.
        unsplit.push((key >> node_bits) * frequencies[letter] >> frequency_bits << node_bits |
                     (~nodes.size() & node_mask));
        nodes.push_back({parent, word.length + 1,
                         word.length < 8 ? word.head | std::uint64_t{letter} << 8 * word.length : word.head,
                         letter});
      }
    }
    for (std::uint32_t node = 0; node < nodes.size(); ++node) {
      if (links[node] != 0) continue;
      links[node] = ~static_cast<std::int32_t>(leaves.size());
      leaves.push_back(node);
    }
  }

  std::vector<std::uint8_t> letters;
  std::array<std::uint8_t, 256> ranks{};
  std::vector<WordNode> nodes;
  std::vector<std::int32_t> links;  // by node: its first child, or its codeword inverted
  std::vector<std::uint32_t> leaves;
};

std::size_t encode_tunstall(ByteView input, std::uint8_t* const output) {
  const ByteCounts frequencies = scale_counts(count_bytes(input), input.size());
  const ByteDictionary dictionary(frequencies);
  std::uint8_t* next = write_frequencies(frequencies, output);
  if (dictionary.leaves.empty()) return next - output;

  const std::int32_t* const links = dictionary.links.data();
  std::int32_t children = links[0];
  for_each_run(input.size(), [&](std::size_t start, std::size_t end) {
    for (const std::uint8_t value : input.subspan(start, end - start)) {
      // Without a branch: where a word ends cannot be predicted.
      const std::int32_t link = links[children + dictionary.ranks[value]];
      store(next, static_cast<std::uint16_t>(~link));
      next += link < 0 ? 2 : 0;
      // After a word, start again from the root's children, which are the nodes from 1 on.
      children = link < 0 ? 1 : link;
    }
    return static_cast<std::size_t>(next - output) < input.size();
  });
  if (children == links[0]) return next - output;
  // The file ends inside a word: any word that starts so will do.
  while (children >= 0) children = links[children];
  store(next, static_cast<std::uint16_t>(~children));
  return next + 2 - output;
}

void decode_tunstall(ByteView payload, ByteSpan output) {
  const ByteDictionary dictionary(read_frequencies(payload));
  std::size_t read = 0;
  std::size_t done = 0;
  if (dictionary.leaves.empty()) {
    std::fill(output.begin(), output.end(), dictionary.letters[0]);
    done = output.size();
  }
  for_each_run(output.size(), [&](std::size_t, std::size_t end) {
    for (; done < end; read += 2) {
      if (read + 2 > payload.size()) fail_damaged();
      const auto codeword = load<std::uint16_t>(payload.data() + read);
      if (codeword >= dictionary.leaves.size()) fail_damaged();
      const WordNode* word = &dictionary.nodes[dictionary.leaves[codeword]];
      const std::size_t length = word->length;
      const bool head_fits = done + 8 <= output.size();
      if (head_fits) store(output.data() + done, word->head);
      for (; word->length > (head_fits ? 8U : 0U); word = &dictionary.nodes[word->parent]) {
        if (done + word->length <= output.size()) output[done + word->length - 1] = word->last;
      }
      done += length;
    }
    return true;
  });
  if (read != payload.size()) fail_damaged();
}

}  // namespace

const ByteCoder tunstall_coder{encode_tunstall, decode_tunstall};

}  // namespace codetree
