// Tunstall's dictionaries, and typed ones.
#include <numeric>

#include "api/call.hpp"
#include "base/json.hpp"
#include "base/text_buffer.hpp"
#include "sequences/dictionary.hpp"
#include "sequences/dictionary_rates.hpp"
#include "sequences/tunstall.hpp"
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
  return stream(count, [&](std::size_t rank) { return rank_codeword(rank, radix, length); });
}

void add_rate(Value& result, const DictionaryFigures& figures) {
  result.set({{"meanWordLength", figures.mean_word_length},
              {"rate", figures.rate},
              {"entropy", figures.entropy},
              {"wordEntropy", figures.word_entropy},
              {"lowerBound", figures.lower_bound}});
}

Value tunstall_code(Call& call) {
  const Source source = read_source(call[0]);
  const Options options = call.options(1);
  const int radix = options.radix();
  const int length = read_integer(options.required("length"), "length", 1);
  const TunstallRun run = tunstall(source, radix, length);
  const TunstallBound bound = tunstall_bound(source, run.leaves.size(), length);
  Value result = Value::object({{"alphabet", source.symbols},
                                {"words", tunstall_words(source.symbols, run)},
                                {"codewords", rank_codewords(run.leaves.size(), radix, length)},
                                {"radix", radix},
                                {"length", length},
                                {"capacity", dictionary_capacity(radix, length)},
                                {"leastProbability", bound.least_probability},
                                {"upperBound", bound.rate},
                                {"notes", with_zero_weight_notes(source)}});
  add_rate(result, dictionary_figures(source, run.mean_word_length, radix, length));
  if (options.flag("detail", true)) {
    const std::vector<Rational> probabilities = word_probabilities(source, run.tree);
    const std::size_t letters = source.support().size();
    result.set({{"tree", tree_value(run.tree, [&](int node) { return Value(probabilities[node]); })},
                {"steps", stream(run.splits.size(), [&](std::size_t step) {
                   return Value::object({{"node", run.splits[step].node},
                                         {"tie", run.splits[step].tie},
                                         {"words", words_after(step + 1, letters)}});
                 })}});
  }
  return result;
}

Value list_tunstall_rates(Call& call) {
  const Source source = read_source(call[0]);
  const Options options = call.options(1);
  const int radix = options.radix();
  const int longest = read_integer(options.required("length"), "length", 1);
  return Value::list(tunstall_rates(source, radix, longest), [](const TunstallRate& point) {
    return Value::object({{"length", point.length},
                          {"rate", point.figures.rate},
                          {"blockLength", point.block_length},
                          {"huffmanRate", point.huffman_rate},
                          {"lowerBound", point.figures.lower_bound}});
  });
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
  const int length = options.integer("length", least_codeword_length(radix, size), 1);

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
    add_rate(result, dictionary_figures(*source, mean_word_length(*source, dictionary), radix, length));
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
                                             {"tunstallRates", list_tunstall_rates},
                                             {"analyzeDictionary", analyze_dictionary}};
  return operations;
}

}  // namespace codetree
