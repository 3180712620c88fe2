// Tasks on Tunstall's dictionaries, and on given ones.
#include <numeric>

#include "homework/answers/answers.hpp"
#include "homework/answers/numbers.hpp"
#include "homework/format1/fills.hpp"
#include "homework/kinds/lists.hpp"
#include "homework/kinds/parameters.hpp"
#include "homework/tasks/families.hpp"
#include "sequences/tunstall.hpp"
#include "values/dictionaries.hpp"
#include "values/sources.hpp"
#include "values/texts.hpp"

namespace codetree {
namespace {

constexpr Parameter given_words{.name = "words", .kind = &kinds::dictionary, .role = Role::data};

struct TunstallQuestion {
  explicit TunstallQuestion(const Options& question)
      : source(read_source(question["source"])),
        run(tunstall(source, question.radix(), parameters::length.integer(question))) {}

  std::string word_at(const CodeTree& tree, int node) const {
    return join(source.symbols, tree.letters(node));
  }

  Notes steps() const {
    const std::vector<Rational> probabilities = word_probabilities(source, run.tree);
    Notes list{{"step-letters"_code, {{"count", run.leaves.size()}}}};
    for (const auto& [node, tie] : run.splits) {
      if (node != run.tree.root)
        list.push_back({tie ? "step-tied-split"_code : "step-split"_code,
                        {{"text", word_at(run.tree, node)}, {"probability", probabilities[node]}}});
    }
    return list;
  }

  Source source;
  TunstallRun run;
};

Solution solve_tunstall(const Options& question) {
  const TunstallQuestion posed(question);
  return {
      Value::object({{"words", Value::list(posed.run.leaves,
                                           [&](int leaf) { return posed.word_at(posed.run.tree, leaf); })}}),
      posed.steps()};
}

std::vector<Claim> dictionary_claims(const Dictionary& dictionary, const std::vector<int>& letters,
                                     const Options& question) {
  const DictionaryVerdict verdict =
      judge_dictionary(dictionary, letters, question.radix(), parameters::length.integer(question));
  const auto word = [&dictionary](int index) { return join(dictionary.alphabet, dictionary.words[index]); };
  const Message size(
      verdict.fits ? verdict.admissible() ? "dictionary-fits"_code : "dictionary-unsound"_code
                   : "too-many-words"_code,
      {{"count", dictionary.words.size()},
       {"capacity", dictionary_capacity(question.radix(), parameters::length.integer(question))}});
  return {
      {"valid", !verdict.uncovered,
       verdict.uncovered
           ? Message("uncovered-text"_code, {{"text", join(dictionary.alphabet, *verdict.uncovered)}})
           : "every-text-covered"_code},
      {"instantaneous", !verdict.prefix_pair,
       verdict.prefix_pair ? Message("word-starts-word"_code, {{"first", word(verdict.prefix_pair->first)},
                                                               {"second", word(verdict.prefix_pair->second)}})
                           : "no-word-starts-another"_code},
      {"admissible", verdict.admissible(), size}};
}

// A dictionary is Tunstall's, for some choice among ties, when it is as large as can be and no word is more
// probable than one that was split.
Judgement check_tunstall(const Options& question, const Value& answer) {
  const TunstallQuestion posed(question);
  const Dictionary dictionary =
      read_dictionary(read_items(answer_field(answer, "words"), "words"), posed.source.symbols);
  for (const Claim& claim : dictionary_claims(dictionary, posed.source.support(), question)) {
    if (!claim.truth) return wrong({claim.reason});
  }
  const CodeTree trie = trie_of(dictionary.words);
  const std::vector<Rational> probabilities = word_probabilities(posed.source, trie);
  int rarest_split = trie.root;
  int likeliest_word = no_node;
  std::size_t possible_words = 0;
  for (int node = 0; node < trie.size(); ++node) {
    if (trie[node].symbol < 0) {
      if (probabilities[node] < probabilities[rarest_split]) rarest_split = node;
      continue;
    }
    possible_words += probabilities[node].sign();
    if (likeliest_word == no_node || probabilities[node] > probabilities[likeliest_word])
      likeliest_word = node;
  }
  if (probabilities[likeliest_word] > probabilities[rarest_split]) {
    return wrong({{"wrong-split"_code,
                   {{"split", posed.word_at(trie, rarest_split)},
                    {"splitProbability", probabilities[rarest_split]},
                    {"kept", posed.word_at(trie, likeliest_word)},
                    {"keptProbability", probabilities[likeliest_word]}}}});
  }
  return possible_words < posed.run.leaves.size()
             ? wrong({{"room-for-a-split"_code, {{"count", possible_words}}}})
             : correct();
}

Quantity find_tunstall_rate(const Options& question) {
  const TunstallQuestion posed(question);
  const Rational& mean = posed.run.mean_word_length;
  const int length = parameters::length.integer(question);
  const Rational rate = Rational(length) / mean;
  double letters = 0;
  for (const int leaf : posed.run.leaves) letters += static_cast<double>(posed.run.tree.letters(leaf).size());
  Notes steps = posed.steps();
  steps.push_back({"step-tunstall-rate"_code, {{"mean", mean}, {"length", length}, {"rate", rate}}});
  return exact_quantity(
      Scale::bits, rate, std::move(steps),
      {{"slip-inverted"_code, 1 / rate.to_double()},
       {"slip-word-length"_code, mean.to_double()},
       {"slip-unweighted"_code, length * static_cast<double>(posed.run.leaves.size()) / letters}});
}

std::vector<Claim> given_dictionary_claims(const Options& question) {
  const Dictionary dictionary = read_dictionary(question["words"], read_alphabet(question["alphabet"]));
  std::vector<int> letters(dictionary.alphabet.size());
  std::iota(letters.begin(), letters.end(), 0);
  return dictionary_claims(dictionary, letters, question);
}

Solution solve_judgement(const Options& question) { return solve_claims(given_dictionary_claims(question)); }

Judgement check_judgement(const Options& question, const Value& answer) {
  return judge_claims(given_dictionary_claims(question), answer);
}

}  // namespace

Tasks dictionaries_tasks() {
  using namespace parameters;
  return {{.name = "tunstall",
           .parameters = {source.with_size(2, 8), length, radix},
           .answer = {{"words", "words"}},
           .fill = format1::fill_tunstall,
           .solve = solve_tunstall,
           .check = check_tunstall},
          {.name = "judge-dictionary",
           .parameters = {given_words, alphabet, length, radix},
           .answer = {{"valid", "yes-no"}, {"instantaneous", "yes-no"}, {"admissible", "yes-no"}},
           .fill = format1::fill_dictionary,
           .solve = solve_judgement,
           .check = check_judgement},
          number_task<find_tunstall_rate>("tunstall-rate", {source.with_size(2, 8), length, radix, tolerance},
                                          format1::fill_tunstall)};
}

}  // namespace codetree
