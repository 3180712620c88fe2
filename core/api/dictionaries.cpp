// Tunstall's dictionaries, and typed ones.
#include <algorithm>
#include <cmath>
#include <numeric>

#include "api/call.hpp"
#include "base/json.hpp"
#include "base/progress.hpp"
#include "base/text_buffer.hpp"
#include "codes/figures.hpp"
#include "codes/huffman.hpp"
#include "measures/entropy.hpp"
#include "sequences/dictionary.hpp"
#include "sequences/tunstall.hpp"
#include "source/blocks.hpp"
#include "values/code_steps.hpp"
#include "values/dictionaries.hpp"
#include "values/sources.hpp"
#include "values/texts.hpp"

namespace codetree {
namespace {

// A large dictionary spells a million symbols, so each word is written by extending its parent's text.
Value tunstall_words(const Symbols& alphabet, const TunstallRun& run) {
  const SymbolWriter writer(alphabet);
  std::vector<std::size_t> text_sizes(run.order.size());
  TextBuffer word;
  TextBuffer json;
  for (const int node : run.order) {
    const TreeNode& each = run.tree[node];
    if (each.parent == no_node) continue;
    word.truncate(text_sizes[each.parent]);
    text_sizes[node] = (word += writer.quoted(each.digit)).size();
    if (each.symbol >= 0)
      ((json += each.symbol == 0 ? "[[" : ",[") += word.view().substr(0, word.size() - 1)) += ']';
  }
  json += ']';
  return Value::serialized(json.take());
}

Value rank_codewords(std::size_t count, int radix, int length) {
  return stream(count, [&](std::size_t rank) { return BigInt(rank).to_string(radix, length); });
}

void add_rate(Value& result, const Source& source, const Rational& mean_word_length, int radix, int length) {
  const double bits = entropy(source);
  result.set({{"meanWordLength", mean_word_length},
              {"rate", Rational(length) / mean_word_length},
              {"entropy", bits},
              {"wordEntropy", bits * mean_word_length.to_double()},
              {"lowerBound", bits / std::log2(radix)}});
}

Value tunstall_code(Call& call) {
  const Source source = read_source(call[0]);
  const Options options = call.options(1);
  const int radix = options.radix();
  const int length = read_integer(options.required("length"), "length", 1);
  const TunstallRun run = tunstall(source, radix, length);

  const int rarest = source.by_falling_weight().back();
  const double spread = log2_ratio(source.weights[rarest] * run.leaves.size(), source.total);
  Value result =
      Value::object({{"alphabet", source.symbols},
                     {"words", tunstall_words(source.symbols, run)},
                     {"codewords", rank_codewords(run.leaves.size(), radix, length)},
                     {"radix", radix},
                     {"length", length},
                     {"leastProbability", source.probability(rarest)},
                     {"upperBound", spread > 0 ? Value(entropy(source) * length / spread) : Value()},
                     {"notes", with_zero_weight_notes(source)}});
  add_rate(result, source, run.mean_word_length, radix, length);
  if (options.flag("detail", true)) {
    const std::vector<Rational> probabilities = word_probabilities(source, run.tree);
    result.set({{"tree", tree_value(run.tree, [&](int node) { return Value(probabilities[node]); })},
                {"steps", stream(run.splits.size(), [&](std::size_t step) {
                   return Value::object({{"node", run.splits[step].node}, {"tie", run.splits[step].tie}});
                 })}});
  }
  return result;
}

// Beside each rate, Huffman's on the longest blocks that make a table no larger.
Value tunstall_rates(Call& call) {
  const Source source = read_source(call[0]);
  const Options options = call.options(1);
  const int radix = options.radix();
  const int longest = read_integer(options.required("length"), "length", 1);
  dictionary_capacity(radix, longest);
  const Source letters = make_source(source.weights_of(source.support()));

  Value points = Value::array();
  for (int length = std::clamp(static_cast<int>(ceil_log(radix, letters.size())), 1, longest);
       length <= longest; ++length) {
    const Rational rate = Rational(length) / tunstall(letters, radix, length).mean_word_length;
    const auto block_length =
        static_cast<int>(ceil_log(static_cast<int>(letters.size()), power(radix, length) + 1)) - 1;
    const Source blocks = block_source(letters, block_length);
    const Rational huffman_rate =
        mean_length(blocks, lengths_of(huffman(blocks, {.radix = radix}).codewords)) / block_length;
    points.push(Value::object({{"length", length},
                               {"rate", rate},
                               {"blockLength", block_length},
                               {"huffmanRate", huffman_rate},
                               {"lowerBound", entropy(source) / std::log2(radix)}}));
    report_progress(length, longest);
  }
  return points;
}

Value analyze_dictionary(Call& call) {
  const Options options = call.options(1);
  const int radix = options.radix();
  std::optional<Source> source;
  std::optional<Symbols> alphabet;
  if (options.has("alphabet")) alphabet = read_alphabet(options["alphabet"]);
  if (options.has("source")) alphabet = source.emplace(read_source(options["source"])).symbols;
  const Dictionary dictionary = read_dictionary(call[0], alphabet);
  const std::size_t size = dictionary.words.size();
  const int length = options.integer("length", std::max(1, static_cast<int>(ceil_log(radix, size))), 1);

  std::vector<int> letters(dictionary.alphabet.size());
  std::iota(letters.begin(), letters.end(), 0);
  const DictionaryVerdict verdict =
      judge_dictionary(dictionary, source ? source->support() : letters, radix, length);
  const auto& pair = verdict.prefix_pair;
  const SymbolWriter writer(dictionary.alphabet);
  Value result = Value::object(
      {{"alphabet", dictionary.alphabet},
       {"words", Value::list(dictionary.words, [&writer](const Letters& word) { return writer.list(word); })},
       {"codewords", verdict.fits ? rank_codewords(size, radix, length) : Value::array()},
       {"radix", radix},
       {"length", length},
       {"capacity", dictionary_capacity(radix, length)},
       {"valid", !verdict.uncovered},
       {"instantaneous", !pair},
       {"admissible", verdict.admissible()},
       {"uncovered", verdict.uncovered ? writer.list(*verdict.uncovered) : Value()},
       {"prefixPair", pair ? Value(std::vector{pair->first, pair->second}) : Value()}});
  if (source && verdict.admissible())
    add_rate(result, *source, mean_word_length(*source, dictionary), radix, length);
  if (options.flag("detail", true)) {
    const CodeTree trie = trie_of(dictionary.words);
    const std::vector<Rational> probabilities =
        source ? word_probabilities(*source, trie) : std::vector<Rational>();
    result.set("tree",
               tree_value(trie, [&](int node) { return source ? Value(probabilities[node]) : Value(); }));
  }
  return result;
}

}  // namespace

Operations dictionary_operations() {
  static constexpr Operation operations[] = {{"tunstall", tunstall_code},
                                             {"tunstallRates", tunstall_rates},
                                             {"analyzeDictionary", analyze_dictionary}};
  return operations;
}

}  // namespace codetree
