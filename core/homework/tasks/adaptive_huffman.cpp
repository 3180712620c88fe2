// Adaptive Huffman coding both ways.
#include <algorithm>
#include <numeric>

#include "codes/signs.hpp"
#include "homework/draws/texts.hpp"
#include "homework/kinds/parameters.hpp"
#include "homework/subjects/alphabet.hpp"
#include "homework/tasks/families.hpp"
#include "homework/tasks/token_tasks.hpp"
#include "homework/tasks/worked_tasks.hpp"
#include "sequences/adaptive_huffman.hpp"
#include "values/texts.hpp"

namespace codetree {
namespace {

constexpr Parameter adaptive_bits{
    .name = "digits", .kind = &kinds::digits, .role = Role::data, .size = {"length", 1, 200}};

// The tree changes shape within the first three letters, and at least twice in all, so that leaving it alone
// earns little.
bool swaps_early(const Letters& text, std::size_t letters) {
  AdaptiveTree tree(letters);
  std::size_t swaps = 0;
  for (std::size_t at = 0; at < text.size(); ++at) {
    tree.count(text[at], [&swaps](int, int) { ++swaps; });
    if (at == 2 && swaps == 0) return false;
  }
  return swaps > 1;
}

Text draw_adaptive_text(Draft& draft, const Parameter& sized) {
  draft.set_default("alphabet", "abcde");
  Text text{alphabet_of(draft.options())};
  const int length = draft.size(sized, 11);
  for (int draws = 0; draws < 200 && !swaps_early(text.letters, text.alphabet.size()); ++draws) {
    Letters used(text.alphabet.size());
    std::iota(used.begin(), used.end(), 0);
    draft.random().shuffle(used);
    text.letters = varied_letters(draft.random(), std::min<std::size_t>(used.size(), 4), length);
    for (int& letter : text.letters) letter = used[letter];
  }
  return text;
}

void fill_adaptive_text(Draft& draft) {
  settle_alphabet(draft);
  if (!draft.is_open("text")) return fill_text_to_encode(draft, {});
  const Text text = draw_adaptive_text(draft, parameters::text);
  draft.set("text", join(text.alphabet, text.letters));
}

void fill_adaptive_bits(Draft& draft) {
  settle_alphabet(draft);
  if (!draft.is_open("digits")) return;
  std::string digits;
  for (const std::string& word : adaptive_huffman_words(draw_adaptive_text(draft, adaptive_bits)))
    digits += word;
  draft.set("digits", digits);
}

// Each letter's word, and then its swaps, by the branches that lead to the two nodes.
Notes adaptive_steps_of(const Text& text, MessageCode step) {
  AdaptiveTree tree(text.alphabet.size());
  Notes steps;
  for (const int letter : text.letters) {
    steps.push_back({step, {{"symbol", text.alphabet[letter]}, {"codeword", tree.codeword(letter)}}});
    tree.count(letter, [&](int node, int other) {
      steps.push_back({"step-swap"_code,
                       {{"first", tree.path(other)},
                        {"second", tree.path(node)},
                        {"weight", tree.nodes()[node].weight}}});
    });
  }
  return steps;
}

WorkedBits encode_adaptively(const Options& question) {
  const Text text =
      about("text", [&] { return with_alphabet(read_text(question["text"]), alphabet_of(question)); });
  return {symbols_of_text(text), adaptive_huffman_words(text), adaptive_steps_of(text, "step-encode"_code)};
}

WorkedText decode_adaptively(const Options& question) {
  Text text{alphabet_of(question)};
  text.letters = about("digits", [&] {
    return adaptive_huffman_decode(Signs(2).read(question["digits"].text()), text.alphabet.size());
  });
  return {text, adaptive_steps_of(text, "step-decode"_code)};
}

}  // namespace

Tasks adaptive_huffman_tasks() {
  using namespace parameters;
  return {
      bits_task<encode_adaptively>("adaptive-huffman-encode", {text, alphabet}, fill_adaptive_text),
      text_task<decode_adaptively>("adaptive-huffman-decode", {adaptive_bits, alphabet}, fill_adaptive_bits)};
}

}  // namespace codetree
