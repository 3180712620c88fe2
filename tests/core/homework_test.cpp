#include "enumerations.hpp"
#include "homework/posing.hpp"
#include "homework/question.hpp"
#include "source/text.hpp"

using namespace codetree;

namespace {

Value weights_question(std::string_view task, const Weights& weights, Fields more = {}) {
  Value question = Value::object(
      {{"task", task}, {"source", Value::list(weights, [](int weight) { return std::to_string(weight); })}});
  return pose_question(parse_json(to_json(question.set(more))));
}

std::string verdict_on(const Value& question, std::string_view field, const std::vector<std::string>& words) {
  return std::string(check_answer(question, Value::object({{field, words}}), {}).verdict.name());
}

// Every dictionary that `splits` more splits can make, of any word or only of a most probable one.
void grow_dictionaries(const Weights& weights, const std::map<std::string, double>& words, int splits,
                       bool greedy, std::set<Symbols>& found) {
  Symbols spelled;
  double most = 0;
  for (const auto& [word, probability] : words) spelled.push_back(word), most = std::max(most, probability);
  if (splits == 0) found.insert(spelled);
  for (const auto& [word, probability] : words) {
    if (splits == 0 || (greedy && probability < most * (1 - 1e-12))) continue;
    std::map<std::string, double> grown = words;
    grown.erase(word);
    for (std::size_t letter = 0; letter < weights.size(); ++letter)
      grown[word + static_cast<char>('A' + letter)] = probability * weights[letter] / weight_of(weights, ~0U);
    grow_dictionaries(weights, grown, splits - 1, greedy, found);
  }
}

}  // namespace

TEST_CASE("every tie variant of a small source earns full marks") {
  Random random(10);
  for (int trial = 0; trial < 60; ++trial) {
    const int count = random.between(2, 6);
    const int radix = 2 + trial % 3;
    const Weights weights = random_weights(random, count, 3);
    const Value huffman = weights_question("huffman", weights, {{"radix", radix}});
    for (const Shape& shape : huffman_shapes(weights, radix))
      CHECK(verdict_on(huffman, "codewords", label_shape(shape, count, radix, random)) == "correct");
    const Value fano = weights_question("shannon-fano", weights);
    for (const Shape& shape : shannon_fano_shapes(weights))
      CHECK(verdict_on(fano, "codewords", label_shape(shape, count, 2, random)) == "correct");
  }
}

TEST_CASE("a dictionary earns full marks exactly when some run of Tunstall's algorithm makes it") {
  for (const Weights& weights :
       std::vector<Weights>{{7, 3}, {1, 1}, {2, 1}, {1, 1, 1}, {2, 1, 1}, {4, 2, 1}}) {
    const int splits = 7 / static_cast<int>(weights.size() - 1);
    std::set<Symbols> all;
    std::set<Symbols> greedy;
    grow_dictionaries(weights, {{"", 1}}, splits, false, all);
    grow_dictionaries(weights, {{"", 1}}, splits, true, greedy);
    const Value question = weights_question("tunstall", weights, {{"length", 3}});
    for (const Symbols& words : all)
      CHECK((verdict_on(question, "words", words) == "correct") == greedy.contains(words));
  }
}
