#include "homework/draws/claimed_codes.hpp"

#include <algorithm>
#include <map>
#include <numeric>

#include "analysis/classes.hpp"
#include "codes/huffman.hpp"
#include "homework/draws/puzzling_codes.hpp"
#include "homework/draws/trees.hpp"

namespace codetree {
namespace {

// The places of candidates, by their answers.
class AnswerGroups {
 public:
  void add(const std::vector<Claim>& claims) {
    int answers = 0;
    for (const Claim& claim : claims) answers = 2 * answers + (claim.truth ? 1 : 0);
    groups_[answers].push_back(count_++);
  }
  int pick(Random& random) const {
    const auto group = static_cast<std::ptrdiff_t>(random.below(groups_.size()));
    const std::vector<int>& places = std::next(groups_.begin(), group)->second;
    return places[random.below(places.size())];
  }

 private:
  std::map<int, std::vector<int>> groups_;
  int count_ = 0;
};

// Each fork turns its digits by an amount that depends on the path to it.
Codewords with_turned_forks(Random& random, Codewords words, int radix) {
  const std::string seed = std::to_string(random.next());
  for (std::string& word : words) {
    for (std::size_t at = word.size(); at-- > 0;) {
      const auto turn = static_cast<int>(Random(seed + word.substr(0, at)).below(radix));
      word[at] = digit_char((digit_value(word[at]) + turn) % radix);
    }
  }
  return words;
}

// Two words change places, of the same length or of different lengths, if any are.
Codewords with_a_swap(Random& random, Codewords words, bool same_length) {
  for (int draw = 0; draw < 20; ++draw) {
    const std::size_t first = random.below(words.size());
    const std::size_t second = random.below(words.size());
    if (first == second || (words[first].size() == words[second].size()) != same_length) continue;
    std::swap(words[first], words[second]);
    break;
  }
  return words;
}

// The lengths, and so the Kraft sum, stay as they were.
Codewords with_a_wrong_digit(Random& random, Codewords words, int radix) {
  std::string& word = words[random.below(words.size())];
  char& digit = word[random.below(word.size())];
  digit = digit_char((digit_value(digit) + 1) % radix);
  return words;
}

// Neither end of a word is another word, if such a code comes up.
Codewords free_at_both_ends(Random& random, int count, int radix) {
  Codewords words;
  for (int draw = 0; draw < 60; ++draw) {
    words = random_words(random, count, radix);
    if (!find_suffix_pair(words) && !find_suffix_pair(mirrored(words))) break;
  }
  return words;
}

// Near D^-length, each changed by a factor of up to `spread` percent either way.
std::vector<int> weights_near_lengths(Random& random, const GivenCode& code, int spread) {
  std::vector<int> weights;
  for (const std::string& word : code.codewords) {
    int weight = 100'000;
    for (std::size_t depth = 0; depth < word.size(); ++depth) weight /= code.signs.radix();
    weights.push_back(1 + weight * random.between(100 - spread, 100 + spread) / 100);
  }
  const int total = std::accumulate(weights.begin(), weights.end(), 0);
  const int shared = 100 - static_cast<int>(weights.size());
  int left = 100;
  for (int& weight : weights) left -= weight = 1 + shared * weight / total;
  *std::max_element(weights.begin(), weights.end()) += left;
  return weights;
}

}  // namespace

Codewords code_for_claims(Random& random, const CodeClaims& asked, const Source& source, int radix) {
  const auto count = static_cast<int>(source.size());
  // A symbol that never occurs has no word of Huffman's.
  const bool is_weighted = needs_source(asked) && source.support().size() == source.size();
  const Codewords best = is_weighted
                             ? with_turned_forks(random, huffman(source, {.radix = radix}).codewords, radix)
                             : random_prefix_code(random, count, radix);
  Codewords roomy = random_prefix_code(random, count + 1, radix);
  roomy.pop_back();
  Codewords longer = best;
  std::string& lengthened = longer[random.below(count)];
  lengthened += digit_char(random.between(0, radix - 1));

  std::vector<Codewords> codes{best, mirrored(best), roomy, mirrored(roomy), longer, mirrored(longer)};
  codes.push_back(free_at_both_ends(random, count, radix));
  for (int round = 0; round < 4; ++round) {
    codes.push_back(with_a_swap(random, best, true));
    if (round % 2 == 0) codes.push_back(with_a_wrong_digit(random, best, radix));
  }
  codes.push_back(with_a_swap(random, best, false));
  codes.push_back(mirrored(codes.back()));
  codes.push_back(roomy);
  codes.back()[random.below(count - 1) + 1] = roomy[0];
  // The class of these takes the test, which is worth setting only where it is asked for.
  if (radix <= 4 && count >= 4 && count <= 8 &&
      std::count(asked.begin(), asked.end(), CodeClaim::uniquely_decodable) > 0) {
    for (const bool decodable : {true, false})
      codes.push_back(puzzling_code(random, count, radix, decodable));
  }

  // Equal words would settle every other claim at a glance.
  const bool may_be_singular = asked[0] == CodeClaim::non_singular;
  std::erase_if(codes, [&](const Codewords& words) {
    return !may_be_singular && !classify(words, radix).non_singular();
  });
  AnswerGroups groups;
  for (const Codewords& words : codes)
    groups.add(settle_claims(asked, {source.symbols, words, Signs(radix)}, source));
  return codes[groups.pick(random)];
}

std::vector<int> weights_for_claims(Random& random, const CodeClaims& asked, const GivenCode& code) {
  std::vector<std::vector<int>> laws;
  AnswerGroups groups;
  for (int spread = 10; spread < 100; spread += 5) {
    laws.push_back(weights_near_lengths(random, code, spread));
    if (spread == 95) random.shuffle(laws.back());
    groups.add(
        settle_claims(asked, code, make_source(std::vector<BigInt>(laws.back().begin(), laws.back().end()))));
  }
  return laws[groups.pick(random)];
}

}  // namespace codetree
