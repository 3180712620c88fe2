#include "analysis/sardinas_patterson.hpp"

#include <algorithm>
#include <map>
#include <unordered_set>

#include "base/limits.hpp"

namespace codetree {
namespace {

struct Shortlex {
  bool operator()(std::string_view a, std::string_view b) const {
    return a.size() != b.size() ? a.size() < b.size() : a < b;
  }
};

// Finds the codewords that start a string or that it starts. Equal codewords count as one.
class Overlaps {
 public:
  explicit Overlaps(const Codewords& codewords) : codewords_(codewords), tree_(tree_of(codewords)) {
    for (const int node : tree_.preorder()) {
      if (tree_[node].symbol >= 0) sorted_.push_back(tree_[node].symbol);
    }
  }

  const std::vector<int>& words() const { return sorted_; }
  void spend(std::size_t work) { limits::decodability_work.check(work_ += static_cast<double>(work)); }

  // visit(codeword, dangling), for each codeword that starts `text` or equals it. False if no codeword starts
  // with `text`.
  template <typename Visit>
  bool starts_of(std::string_view text, Visit visit) {
    spend(text.size());
    int node = tree_.root;
    for (std::size_t size = 1; size <= text.size(); ++size) {
      node = tree_.child(node, digit_value(text[size - 1]));
      if (node == no_node) return false;
      if (const int word = tree_[node].symbol; word >= 0)
        visit(word, Dangling{text.substr(size), codewords_[word], text, true});
    }
    return true;
  }

  template <typename Visit>
  void successors(std::string_view suffix, Visit visit) {
    if (!starts_of(suffix, visit)) return;
    auto word = std::partition_point(sorted_.begin(), sorted_.end(),
                                     [&](int each) { return codewords_[each].compare(suffix) <= 0; });
    for (; word != sorted_.end() && codewords_[*word].starts_with(suffix); ++word) {
      const std::string_view whole = codewords_[*word];
      spend(whole.size());
      visit(*word, Dangling{whole.substr(suffix.size()), suffix, whole, false});
    }
  }

 private:
  const Codewords& codewords_;
  CodeTree tree_;
  std::vector<int> sorted_;
  double work_ = 0;
};

// Two readings under way: one is ahead of the other by `suffix`, since `word` was last added to the one
// behind.
struct Race {
  std::string_view suffix;
  int previous;  // the race that this one continues; -1 for none
  int word;
  bool overtook;  // whether `word` put its reading ahead
};

Ambiguity replay(std::string digits, const std::vector<Race>& races, int last) {
  std::vector<Race> moves;
  for (int race = last; race >= 0; race = races[race].previous) moves.push_back(races[race]);
  Ambiguity ambiguity{std::move(digits)};
  int behind = 1;
  for (auto move = moves.rbegin(); move != moves.rend(); ++move) {
    ambiguity.parses[behind].push_back(move->word);
    if (move->overtook) behind = 1 - behind;
  }
  return ambiguity;
}

std::optional<Ambiguity> shortest_duplicate(const Codewords& codewords) {
  std::map<std::string_view, std::vector<int>, Shortlex> spellings;
  for (int word = 0; word < std::ssize(codewords); ++word) {
    if (!codewords[word].empty()) spellings[codewords[word]].push_back(word);
  }
  for (const auto& [digits, words] : spellings) {
    if (words.size() > 1) return Ambiguity{std::string(digits), {{{words[0]}, {words[1]}}}};
  }
  return std::nullopt;
}

}  // namespace

DanglingSets dangling_sets(const Codewords& codewords) {
  constexpr std::size_t most_sets = 200;
  constexpr std::size_t most_suffixes = 5'000;
  Overlaps overlaps(codewords);
  std::map<std::string_view, Dangling, Shortlex> next;
  for (const int word : overlaps.words()) {
    overlaps.starts_of(codewords[word], [&](int, const Dangling& dangling) {
      if (!dangling.suffix.empty()) next.emplace(dangling.suffix, dangling);
    });
  }

  DanglingSets result;
  for (std::size_t listed = 0; result.sets.size() < most_sets && listed < most_suffixes;
       listed += result.sets.back().size()) {
    std::vector<Dangling> set;
    set.reserve(next.size());
    for (const auto& [suffix, dangling] : next) set.push_back(dangling);
    const auto same =
        std::find_if(result.sets.begin(), result.sets.end(), [&set](const std::vector<Dangling>& earlier) {
          return std::equal(set.begin(), set.end(), earlier.begin(), earlier.end(),
                            [](const Dangling& a, const Dangling& b) { return a.suffix == b.suffix; });
        });
    if (set.empty()) {
      result.stop = DanglingStop::empty_set;
    } else if (set[0].suffix.empty()) {
      result.stop = DanglingStop::empty_word;
    } else if (same != result.sets.end()) {
      result.stop = DanglingStop::repeat;
      result.repeats = static_cast<int>(same - result.sets.begin()) + 1;
    }
    result.sets.push_back(std::move(set));
    if (result.stop != DanglingStop::cut_short) break;
    next.clear();
    for (const Dangling& each : result.sets.back()) {
      overlaps.successors(
          each.suffix, [&next](int, const Dangling& dangling) { next.emplace(dangling.suffix, dangling); });
    }
  }
  return result;
}

std::optional<Ambiguity> shortest_ambiguity(const Codewords& codewords) {
  // Dijkstra's search, ordered by the digits that the reading ahead has spelled.
  Overlaps overlaps(codewords);
  std::vector<Race> races;
  std::multimap<std::string, int, Shortlex> waiting;
  std::unordered_set<std::string_view> settled;
  const auto enter = [&](const std::string& digits, int previous, int word, const Dangling& dangling) {
    if (settled.contains(dangling.suffix)) return;
    overlaps.spend(digits.size());
    races.push_back({dangling.suffix, previous, word, !dangling.prefix_is_codeword});
    waiting.emplace(races.back().overtook ? digits + std::string(dangling.suffix) : digits,
                    static_cast<int>(races.size()) - 1);
  };
  for (const int longer : overlaps.words()) {
    const auto opening = static_cast<int>(races.size());
    races.push_back({codewords[longer], -1, longer, true});
    overlaps.starts_of(codewords[longer], [&](int word, const Dangling& dangling) {
      if (word != longer) enter(codewords[longer], opening, word, dangling);
    });
  }

  std::optional<Ambiguity> duplicate = shortest_duplicate(codewords);
  while (!waiting.empty() && (!duplicate || Shortlex()(waiting.begin()->first, duplicate->digits))) {
    const auto first = waiting.extract(waiting.begin());
    const std::string_view suffix = races[first.mapped()].suffix;
    if (suffix.empty()) return replay(first.key(), races, first.mapped());
    // What can follow depends on the suffix alone, so only its first arrival matters. Suffixes of codewords
    // are finitely many, so the search ends.
    if (!settled.insert(suffix).second) continue;
    overlaps.successors(suffix, [&](int word, const Dangling& dangling) {
      enter(first.key(), first.mapped(), word, dangling);
    });
  }
  return duplicate;
}

}  // namespace codetree
