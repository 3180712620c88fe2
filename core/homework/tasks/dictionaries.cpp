// Tasks on Tunstall's dictionaries, and on given ones.
#include <algorithm>
#include <numeric>

#include "codes/kraft.hpp"
#include "homework/answers/claims.hpp"
#include "homework/answers/keys.hpp"
#include "homework/answers/number_task.hpp"
#include "homework/answers/text_reading.hpp"
#include "homework/answers/typing.hpp"
#include "homework/draws/laws.hpp"
#include "homework/draws/trees.hpp"
#include "homework/kinds/parameters.hpp"
#include "homework/subjects/alphabet.hpp"
#include "homework/tasks/families.hpp"
#include "sequences/tunstall.hpp"
#include "values/dictionaries.hpp"
#include "values/sources.hpp"

namespace codetree {
namespace {

constexpr Parameter given_words{.name = "words", .kind = &kinds::dictionary, .role = Role::data};

constexpr Parameter tunstall_source = parameters::source.with_size(2, 8);

// Not counting the root's.
int splits_to_fill(std::size_t capacity, int letters) {
  return (static_cast<int>(capacity) - 1) / (letters - 1) - 1;
}

// The alphabet and the length suit each other, for about six splits. `most` bounds the likeliest letter, in
// percent.
void fill_tunstall_source(Draft& draft, int most) {
  const int radix = draft.options().radix();
  draft.set("radix", radix);
  if (!draft.is_open("source")) return draft.set_default("length", radix == 2 ? 3 : 2);
  int letters = draft.size(tunstall_source, 0);
  if (!draft.has("length")) {
    if (letters == 0) letters = 3;
    draft.set("length", least_codeword_length(radix, words_after(4, letters)));
  }
  const std::size_t capacity = dictionary_capacity(radix, parameters::length.integer(draft.options()));
  if (letters == 0) {
    for (letters = 2; letters < 4 && splits_to_fill(capacity, letters) > 7;) ++letters;
  }
  if (splits_to_fill(capacity, letters) < 1)
    fail("no-room-to-split"_code, {{"count", letters}, {"capacity", capacity}, {"parameter", "length"}});
  const int least = 100 / letters + 6;
  draft.set("source",
            law_of_parts(skewed_parts(draft.random(), letters, 100, least, letters == 2 ? 88 : most),
                         Lettering::small));
}

// A likelier letter would always be the one split; but rates need it, to differ enough.
void fill_tunstall_words(Draft& draft) { fill_tunstall_source(draft, 70); }
void fill_tunstall_rate(Draft& draft) { fill_tunstall_source(draft, 88); }

struct TunstallQuestion {
  explicit TunstallQuestion(const Options& question)
      : source(read_source(question["source"])),
        run(about(source.support().size() < 2 ? "source" : "length",
                  [&] { return tunstall(source, question.radix(), parameters::length.integer(question)); })) {
  }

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

Message echo_words(const Options& question, const Value& typed) {
  const Symbols alphabet = read_source(question["source"]).symbols;
  const std::vector<Letters> words = read_typed_words(typed, alphabet);
  return {"read-words"_code,
          {{"words",
            Value::list(words, [&alphabet](const Letters& word) { return spelled_out(alphabet, word); })},
           {"count", words.size()}}};
}

// A dictionary is Tunstall's, for some choice among ties, when it is as large as can be and no word is more
// probable than one that was split.
Judgement check_tunstall(const Options& question, const Value& answer) {
  const TunstallQuestion posed(question);
  Dictionary dictionary{posed.source.symbols,
                        read_typed_words(answer_field(answer, "words"), posed.source.symbols)};
  if (dictionary.words.empty()) fail("no-answer"_code);
  std::sort(dictionary.words.begin(), dictionary.words.end());
  for (const Claim& claim : dictionary_claims(dictionary, posed.source.support(), question)) {
    if (!claim.truth) return wrong({claim.reason}).of_kind("kind-not-admissible"_code);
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
                    {"keptProbability", probabilities[likeliest_word]}}}})
        .of_kind("kind-split"_code);
  }
  return possible_words < posed.run.leaves.size()
             ? wrong({{"room-for-a-split"_code, {{"count", possible_words}}}}).of_kind("kind-room"_code)
             : correct();
}

Quantity find_tunstall_rate(const Options& question, Notes* steps) {
  const TunstallQuestion posed(question);
  const CodeTree& tree = posed.run.tree;
  const Rational& mean = posed.run.mean_word_length;
  const int length = parameters::length.integer(question);
  const Rational rate = Rational(length) / mean;
  if (steps != nullptr) {
    *steps = posed.steps();
    steps->push_back({"step-tunstall-rate"_code, {{"mean", mean}, {"length", length}, {"rate", rate}}});
  }
  std::vector<int> depths(tree.size());
  double letters = 0;
  for (int node = 1; node < tree.size(); ++node) depths[node] = depths[tree[node].parent] + 1;
  for (const int leaf : posed.run.leaves) letters += depths[leaf];

  // E is the sum over the split words, or that of the words' lengths weighted by their probabilities.
  const auto route = [&](bool by_leaves) -> Route {
    return [by_leaves, tree, depths, length,
            law = approximate_law(posed.source.weights, posed.source.total)](const Rounding& by) {
      std::vector<double> probabilities(tree.size(), 1);
      double sum = 0;
      for (int node = 0; node < tree.size(); ++node) {
        if (node > 0)
          probabilities[node] = by.probability(probabilities[tree[node].parent] * law[tree[node].digit]);
        if ((tree[node].symbol >= 0) == by_leaves)
          sum += by.term(probabilities[node]) * (by_leaves ? depths[node] : 1);
      }
      return length / by.result(sum);
    };
  };
  return {rate,
          {{"slip-inverted"_code, 1 / rate.to_double()},
           {"slip-word-length"_code, mean.to_double()},
           {"slip-unweighted"_code, length * static_cast<double>(posed.run.leaves.size()) / letters}},
          {route(false), route(true)}};
}

// Admissible, too large (and only just), not valid, not instantaneous, or neither. Counting the words finds
// the first two, so those are the rarer.
Codewords random_dictionary(Random& random, int letters, std::size_t capacity) {
  constexpr int outcomes[] = {0, 1, 2, 2, 3, 3, 4, 4};
  const int outcome = outcomes[random.below(std::size(outcomes))];
  const bool lacks_a_word = outcome == 2 || outcome == 4;
  const bool has_inner_word = outcome >= 3;
  const bool is_too_large = outcome == 1 || (outcome > 1 && random.below(3) == 0);
  const int splits =
      std::max(2, splits_to_fill(std::min<std::size_t>(capacity, 27), letters) + (is_too_large ? 2 : 1));
  Codewords words = random_prefix_code(random, static_cast<int>(words_after(splits, letters)), letters);
  if (lacks_a_word) words.pop_back();
  if (has_inner_word) words.push_back(words[0] + digit_char(random.between(0, letters - 1)));
  random.shuffle(words);
  return words;
}

void fill_dictionary(Draft& draft) {
  const int radix = draft.options().radix();
  draft.set("radix", radix);
  settle_alphabet(draft);
  if (draft.is_open("words")) {
    if (!draft.has("alphabet")) draft.set("alphabet", draft.random().below(2) == 0 ? "ab" : "abc");
    const Symbols alphabet = alphabet_of(draft.options());
    const int letters = read_integer(alphabet.size(), "alphabet", 2, 8);
    draft.set_default("length",
                      least_codeword_length(radix, std::max<std::size_t>(7, words_after(2, letters))));
    const std::size_t capacity = dictionary_capacity(radix, parameters::length.integer(draft.options()));
    draft.set("words", Value::list(random_dictionary(draft.random(), letters, capacity),
                                   [&alphabet](const std::string& digits) {
                                     Letters word(digits.size());
                                     std::transform(digits.begin(), digits.end(), word.begin(), digit_value);
                                     return join(alphabet, word);
                                   }));
  }
  if (!draft.has("alphabet"))
    draft.set("alphabet", as_one_string(read_dictionary(draft["words"], std::nullopt).alphabet));
  draft.set_default("length", least_codeword_length(radix, draft["words"].size()));
}

std::vector<Claim> given_dictionary_claims(const Options& question) {
  const Dictionary dictionary =
      about("words", [&] { return read_dictionary(question["words"], alphabet_of(question)); });
  std::vector<int> letters(dictionary.alphabet.size());
  std::iota(letters.begin(), letters.end(), 0);
  return dictionary_claims(dictionary, letters, question);
}

Solution solve_judgement(const Options& question) { return solve_claims(given_dictionary_claims(question)); }

Judgement check_judgement(const Options& question, const Value& answer) {
  return judge_claims(given_dictionary_claims(question), question, answer);
}

}  // namespace

Tasks dictionaries_tasks() {
  using namespace parameters;
  return {
      {.name = "tunstall",
       .parameters = {tunstall_source, length, radix},
       .answer = {{"words", "words", echo_words}},
       .fill = fill_tunstall_words,
       .solve = solve_tunstall,
       .check = check_tunstall},
      {.name = "judge-dictionary",
       .parameters = {given_words, alphabet, length, radix, claim_credit},
       .answer = {claim_field("valid"), claim_field("instantaneous"), claim_field("admissible")},
       .fill = fill_dictionary,
       .solve = solve_judgement,
       .check = check_judgement,
       .key =
           [](const Options& question) { return claims_key(given_dictionary_claims(question), question); }},
      number_task<find_tunstall_rate, Scale::bits, fill_tunstall_rate>("tunstall-rate",
                                                                       {tunstall_source, length, radix})};
}

}  // namespace codetree
