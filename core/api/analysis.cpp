// Everything that the course can say about a typed code.
#include <algorithm>

#include "analysis/classes.hpp"
#include "analysis/verdicts.hpp"
#include "api/call.hpp"
#include "base/json.hpp"
#include "codes/kraft.hpp"
#include "values/code_steps.hpp"
#include "values/codes.hpp"
#include "values/sources.hpp"

namespace codetree {
namespace {

struct InspectedCode {
  Symbols symbols;
  Codewords codewords;
  Signs signs;
  std::optional<Source> source;
};

InspectedCode read_typed_code(const Value& typed, const Options& options) {
  const Symbols written = read_written_codewords(typed.is_object() ? Value(typed.items()) : typed);
  const Signs signs =
      Signs::of(written, options.has("radix") ? std::optional(options.radix()) : std::nullopt);
  InspectedCode code{typed.keys(), signs.read_codewords(written), signs};
  if (options.has("source")) code.source = read_source(options["source"]);
  if (code.source && typed.is_object()) code.source = aligned_with({code.symbols}, *code.source);

  if (code.source) {
    code.symbols = code.source->symbols;
  } else if (options.has("symbols")) {
    code.symbols.clear();
    for (const Value& symbol : read_list(options["symbols"], "symbols"))
      code.symbols.push_back(read_spelling(symbol, "symbols"));
  } else if (!typed.is_object()) {
    code.symbols = generated_symbols(written.size());
  }
  check_symbols(code.symbols);
  if (code.symbols.size() != written.size())
    fail("codeword-count"_code, {{"symbols", code.symbols.size()}, {"codewords", written.size()}});
  for (std::size_t index = 0; index < written.size(); ++index) {
    const bool needed = code.source ? !code.source->weights[index].is_zero() : !written[index].empty();
    if (needed && code.codewords[index].empty()) fail("empty-codeword"_code, {{"row", index + 1}});
  }
  if (std::all_of(written.begin(), written.end(), [](const std::string& word) { return word.empty(); }))
    fail("no-rows"_code);
  return code;
}

Value pair_value(const std::optional<std::pair<int, int>>& pair) {
  return pair ? Value(std::vector{pair->first, pair->second}) : Value();
}

void add_dangling_sets(Value& result, const InspectedCode& code, bool detail) {
  const DanglingSets dangling = dangling_sets(code.codewords);
  const auto each_suffix = [&](const std::function<Value(const Dangling&)>& convert) {
    return stream(dangling.sets.size(),
                  [&](std::size_t index) { return Value::list(dangling.sets[index], convert); });
  };
  constexpr std::string_view stops[] = {"empty-word", "empty-set", "repeat", "cut-short"};
  result.set(
      {{"danglingSets", each_suffix([&](const Dangling& each) { return code.signs.write(each.suffix); })},
       {"danglingStop", stops[static_cast<int>(dangling.stop)]},
       {"danglingRepeats", dangling.repeats > 0 ? Value(dangling.repeats) : Value()}});
  if (!detail) return;
  result.set("danglingOrigins", each_suffix([&](const Dangling& each) {
               return Value::object({{"prefix", code.signs.write(each.prefix)},
                                     {"prefixIsCodeword", each.prefix_is_codeword}});
             }));
}

void add_verdicts(Value& result, const InspectedCode& code, const Source& source,
                  const CodeClasses& classes) {
  const int radix = code.signs.radix();
  const std::vector<int> lengths = lengths_of(code.codewords);
  add_figures(result, code_figures(source, source, lengths, radix, 1));
  const RedundancySplit split = split_redundancy(source, lengths, radix);
  const auto [optimal, merge, cut] = find_faults(source, code.codewords, code.signs, classes);
  result.set({{"probabilities", probabilities_value(source)},
              {"bestMeanLength", best_mean_length(source, radix)},
              {"impliedLaw", stream(split.implied_law)},
              {"mismatch", split.mismatch},
              {"unusedRoom", split.unused_room},
              {"optimal", !optimal},
              {"huffman", !merge},
              {"shannonFano", radix == 2 ? Value(!cut) : Value()},
              {"reasons", Value::object({{"optimal", optimal}, {"huffman", merge}, {"shannonFano", cut}})},
              {"notes", source.notes}});
}

Value analyze_code(Call& call) {
  const Options options = call.options(1);
  const InspectedCode code = read_typed_code(call[0], options);
  const int radix = code.signs.radix();
  const CodeClasses classes = classify(code.codewords, radix);
  std::vector<int> ends;
  const CodeTree tree = tree_of(code.codewords, &ends);
  const auto branch = classes.kraft_sum < 1 ? free_branch(tree, radix) : std::nullopt;
  const auto& ambiguity = classes.ambiguity;

  Value result = Value::object(
      {{"symbols", stream(code.symbols)},
       {"codewords", codewords_value(code.codewords, code.signs)},
       {"radix", radix},
       {"signs", code.signs.list()},
       {"nonSingular", classes.non_singular()},
       {"uniquelyDecodable", classes.uniquely_decodable()},
       {"prefixFree", classes.prefix_free()},
       {"suffixFree", !find_suffix_pair(code.codewords)},
       {"complete", classes.complete()},
       {"kraftSum", classes.kraft_sum},
       {"kraftComparison", (classes.kraft_sum - 1).sign()},
       {"equalWords", pair_value(classes.equal_words)},
       {"prefixPair", pair_value(classes.prefix_pair)},
       {"freeBranch", branch ? Value(code.signs.write(*branch)) : Value()},
       {"ambiguity",
        ambiguity ? Value::object({{"digits", code.signs.write(ambiguity->digits)},
                                   {"parses", std::vector{ambiguity->parses[0], ambiguity->parses[1]}}})
                  : Value()},
       {"notes", Value::array()}});
  const bool detail = options.flag("detail", true);
  add_dangling_sets(result, code, detail);
  if (code.source) add_verdicts(result, code, *code.source, classes);
  if (detail)
    result.set("tree", code.source ? tree_value(tree, node_weights(tree, ends, code.source->weights),
                                                code.source->total)
                                   : tree_value(tree));
  return result;
}

}  // namespace

Operations analysis_operations() {
  static constexpr Operation operations[] = {{"analyzeCode", analyze_code}};
  return operations;
}

}  // namespace codetree
