#include "values/coder_results.hpp"

#include <algorithm>
#include <set>

#include "base/json.hpp"
#include "base/limits.hpp"
#include "sequences/adaptive_huffman.hpp"
#include "sequences/lz78.hpp"
#include "sequences/rans.hpp"

namespace codetree {
namespace {

constexpr std::size_t most_steps = 200;

Value adaptive_tree_value(const AdaptiveTree& tree, int root_number) {
  const auto index_or_null = [](int index) { return index < 0 ? Value() : Value(index); };
  const std::vector<AdaptiveTree::Node>& nodes = tree.nodes();
  Value listed = stream(nodes.size(), [&](std::size_t index) {
    const AdaptiveTree::Node& node = nodes[index];
    const int digit = node.parent < 0                                             ? -1
                      : nodes[node.parent].children[0] == static_cast<int>(index) ? 0
                                                                                  : 1;
    return Value::object({{"parent", index_or_null(node.parent)},
                          {"digit", index_or_null(digit)},
                          {"symbol", index_or_null(node.letter)},
                          {"probability", nullptr},
                          {"weight", node.weight},
                          {"number", root_number - node.place}});
  });
  return Value::object({{"root", 0}, {"nodes", std::move(listed)}});
}

Value adaptive_step(AdaptiveTree& tree, int letter, int root_number) {
  Value step = Value::object({{"symbol", letter},
                              {"path", tree.path(tree.leaf_of(letter))},
                              {"fixed", tree.has_seen(letter) ? Value() : Value(tree.fixed_code(letter))},
                              {"leaf", tree.leaf_of(letter)}});
  Value split;
  if (!tree.has_seen(letter)) {
    tree.give_leaf(letter);
    split = adaptive_tree_value(tree, root_number);
  }
  step.set("split", std::move(split));
  Value swaps = Value::array();
  tree.count(letter, [&](int node, int other) {
    const std::vector<AdaptiveTree::Node>& nodes = tree.nodes();
    swaps.push(Value::object(
        {{"nodes", std::vector{node, other}},
         {"numbers", std::vector{root_number - nodes[other].place, root_number - nodes[node].place}},
         {"weight", nodes[node].weight},
         {"tree", adaptive_tree_value(tree, root_number)}}));
  });
  return std::move(step.set({{"swaps", std::move(swaps)}, {"tree", adaptive_tree_value(tree, root_number)}}));
}

Value rate_value(std::size_t bits, std::size_t letters) {
  return letters == 0 ? Value() : Value(Rational(bits, letters));
}

std::string joined_items(const Symbols& items, std::string_view joint) {
  std::string all;
  for (const std::string& item : items) (all += &item == items.data() ? "" : joint) += item;
  return all;
}

}  // namespace

RunSize size_of_runs(const Runs& runs, const RunFormat& format, const Options& options) {
  int longest = format.longest.value_or(1);
  for (const LetterRun& run : runs.runs) longest = std::max(longest, run.count);
  const bool is_bits = default_alphabet(runs.alphabet) == Symbols{"0", "1"};
  RunSize size{options.integer("countBits", static_cast<int>(ceil_log(2, BigInt(longest) + 1)), 1, 31),
               options.integer("symbolBits", is_bits ? 1 : 8, 1, 32), 0};
  for (const LetterRun& run : runs.runs) {
    if (run.count >> size.count_bits != 0)
      fail("field-too-narrow"_code, {{"token", &run - runs.runs.data() + 1},
                                     {"field", "length-field"_code.name()},
                                     {"value", run.count},
                                     {"bits", size.count_bits}});
    const bool is_plain = !format.escape.empty() && !format.first_bit && !format.is_escaped(runs, run);
    const int symbols = format.first_bit ? 0 : is_plain ? run.count : format.escape.empty() ? 1 : 2;
    size.bits += symbols * size.symbol_bits + (is_plain ? 0 : size.count_bits);
  }
  return size;
}

Value runs_value(const Runs& runs, const RunFormat& format, const Options& options) {
  const RunSize size = size_of_runs(runs, format, options);
  const Symbols items = format.write(runs);
  std::vector<int> ends;
  for (const LetterRun& run : runs.runs) ends.push_back((ends.empty() ? 0 : ends.back()) + run.count);
  Value listed = stream(runs.runs.size(), [&runs](std::size_t index) {
    return Value::object(
        {{"symbol", runs.alphabet[runs.runs[index].letter]}, {"count", runs.runs[index].count}});
  });
  return Value::object({{"runs", std::move(listed)},
                        {"ends", stream(ends)},
                        {"items", stream(items)},
                        {"written", joined_items(items, " ")},
                        {"compact", joined_items(items, format.first_bit ? " " : "")},
                        {"countBits", size.count_bits},
                        {"symbolBits", size.symbol_bits},
                        {"bitCount", size.bits},
                        {"rate", rate_value(size.bits, ends.empty() ? 0 : ends.back())},
                        {"plainBits", (ends.empty() ? 0 : ends.back()) * size.symbol_bits}});
}

Value integers_value(const std::vector<std::int64_t>& numbers, const IntegerCode& code) {
  std::vector<IntegerWord> words;
  Symbols codewords;
  std::size_t digits = 0;
  for (const std::int64_t number : numbers) {
    try {
      codewords.push_back(words.emplace_back(code.encode(number)).joined());
    } catch (const Error& error) {
      throw Error(error.message, {{"token", words.size() + 1}});
    }
    limits::text_length.check(digits += codewords.back().size());
  }
  return Value::object(
      {{"numbers", stream(numbers)},
       {"codewords", stream(codewords)},
       {"digits", joined_items(codewords, "")},
       {"parts", stream(words.size(), [&words](std::size_t index) { return Value(words[index].parts); })},
       {"terms", stream(words.size(), [&words](std::size_t index) { return Value(words[index].terms); })},
       {"suited", stream(words.size(),
                         [&codewords](std::size_t index) {
                           return Rational(1, BigInt(1) << codewords[index].size());
                         })},
       {"method", integer_method_names[static_cast<int>(code.method)]},
       {"m", code.m},
       {"unary", code.repeated == '0' ? "zeros" : "ones"},
       {"first", code.first()}});
}

Value adaptive_huffman_value(const Text& text, bool detail) {
  const Symbols words = adaptive_huffman_words(text);
  const std::string digits = joined_items(words, "");
  Value result = Value::object({{"digits", digits},
                                {"rate", rate_value(digits.size(), words.size())},
                                {"count", words.size()},
                                {"alphabet", text.alphabet}});
  if (!detail) return result;
  // As in the books, unless the leaf of the unseen letters outlasts them all and needs two numbers more.
  const bool uses_all = std::set(text.letters.begin(), text.letters.end()).size() == text.alphabet.size();
  const int root_number = 2 * static_cast<int>(text.alphabet.size()) + (uses_all ? 1 : -1);
  AdaptiveTree tree(text.alphabet.size());
  result.set({{"codewords", stream(words)},
              {"steps", stream(std::min(words.size(), most_steps), [&](std::size_t index) {
                 return adaptive_step(tree, text.letters[index], root_number);
               })}});
  for (std::size_t index = most_steps; index < words.size(); ++index) tree.count(text.letters[index]);
  return std::move(result.set("tree", adaptive_tree_value(tree, root_number)));
}

Value rans_value(const Source& counts, const Letters& text, const BigInt& start, bool detail) {
  const Rans coder(counts);
  const BigInt last = coder.encode(start, text);
  double information = 0;
  for (const int letter : text) information += log2_ratio(counts.total, counts.weights[letter]);
  Value result = Value::object({{"state", last},
                                {"start", start},
                                {"digits", last.to_string(2)},
                                {"count", text.size()},
                                {"information", information},
                                {"rate", rate_value(last.to_string(2).size(), text.size())},
                                {"alphabet", counts.symbols},
                                {"counts", counts.weights},
                                {"cumulative", coder.cumulative()}});
  if (!detail) return result;
  constexpr std::size_t most_bits = 200;
  Value steps = Value::array();
  for (BigInt state = start; steps.size() < text.size() && state.bit_length() <= most_bits;) {
    const int letter = text[steps.size()];
    const BigInt &count = counts.weights[letter], after = coder.push(state, letter);
    steps.push(Value::object({{"symbol", letter},
                              {"before", state},
                              {"quotient", state / count},
                              {"remainder", state % count},
                              {"slot", after % counts.total},
                              {"after", after}}));
    state = after;
  }
  return std::move(result.set("steps", std::move(steps)));
}

}  // namespace codetree
