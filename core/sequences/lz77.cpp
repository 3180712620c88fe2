#include "sequences/lz77.hpp"

#include <algorithm>
#include <bit>
#include <utility>

#include "base/limits.hpp"
#include "base/progress.hpp"

namespace codetree {
namespace {

// Chains the positions of the window that start with the same few letters, nearest first.
class MatchChain {
 public:
  MatchChain(const Letters& text, int key_length, int window)
      : text_(text),
        key_length_(key_length),
        window_(window),
        latest_(std::bit_ceil(4U * window), -1),
        earlier_(std::bit_ceil(window + 1U)) {}

  void add(int position) {
    if (position + key_length_ > std::ssize(text_)) return;
    earlier_[position & (earlier_.size() - 1)] = std::exchange(latest(position), position);
  }

  // One of the longest matches of `key_length` letters at least and `most` at most, if there is one.
  Token find(int position, int most, MatchRules rules) {
    Token best;
    if (most < key_length_) return best;
    for (int from = latest(position); from >= 0 && position - from <= window_;
         from = earlier_[from & (earlier_.size() - 1)]) {
      // To beat the best, a match must also agree on the letter after it: a quick test that most fail.
      const int needed = std::max(key_length_, best.length + (rules.earliest ? 0 : 1));
      if (text_[from + needed - 1] != text_[position + needed - 1]) continue;
      const int room = rules.overlap ? most : std::min(most, position - from);
      int length = 0;
      while (length < room && text_[from + length] == text_[position + length]) ++length;
      if (length >= needed) best = {position - from, length};
      if (best.length == most && !rules.earliest) break;
    }
    return best;
  }

 private:
  int& latest(int position) {
    std::uint32_t hash = 0;
    for (int offset = 0; offset < key_length_; ++offset)
      hash = (hash + text_[position + offset] + 1) * 0x9E3779B1U;
    return latest_[(hash ^ hash >> 15) & (latest_.size() - 1)];
  }

  const Letters& text_;
  int key_length_;
  int window_;
  std::vector<int> latest_;  // by hash, the last position that had it
  std::vector<int>
      earlier_;  // by position, the one before it in its chain; a ring, as only the window counts
};

// Calls token_at(position, longest match) from phrase to phrase. A match leaves `kept` letters of the text.
template <typename MakeToken>
Tokens cut_at_matches(const Letters& text, int window, int longest, int kept, MatchRules rules,
                      MakeToken token_at) {
  const auto size = static_cast<int>(text.size());
  window = std::clamp(size, 1, window);
  limits::window.check(window);
  // A shorter chain is asked only when the longer has nothing.
  MatchChain chains[] = {{text, 3, window}, {text, 2, window}, {text, 1, window}};
  Tokens tokens;
  for (int position = 0; position < size;) {
    const int most = std::min(longest, size - position - kept);
    Token match;
    for (int chain = 0; chain < 3 && match.length == 0; ++chain)
      match = chains[chain].find(position, chain == 0 ? most : std::min(most, 3 - chain), rules);
    const Token& token = tokens.emplace_back(token_at(position, match));
    if (tokens.size() % 65536 == 0) report_progress(position, size);
    for (const int end = position + token.length + (token.letter == no_letter ? 0 : 1); position < end;
         ++position) {
      for (MatchChain& chain : chains) chain.add(position);
    }
  }
  return tokens;
}

}  // namespace

Tokens lz77_encode(const Letters& text, int window, int lookahead, MatchRules rules) {
  return cut_at_matches(text, window, lookahead - 1, 1, rules, [&text](int position, Token match) {
    return Token{match.reference, match.length, text[position + match.length]};
  });
}

Tokens lzss_encode(const Letters& text, int window, int longest, int shortest, MatchRules rules) {
  return cut_at_matches(text, window, longest, 0, rules, [&text, shortest](int position, Token match) {
    return match.length >= shortest ? match : Token{.letter = text[position]};
  });
}

Tokens with_positions(Tokens tokens, int first) {
  int position = first;
  for (Token& token : tokens) {
    token.reference = token.length == 0 ? 0 : position - token.reference;
    position += token.length + (token.letter == no_letter ? 0 : 1);
  }
  return tokens;
}

Tokens with_distances(Tokens tokens, int first) {
  PhraseEnds ends;
  for (Token& token : tokens) {
    if (token.length > 0 && (token.reference < first || token.reference - first >= ends.last()))
      fail("position-not-reached"_code, {{"token", ends.all().size() + 1},
                                         {"start", token.reference},
                                         {"count", ends.last()},
                                         {"first", first}});
    token.reference = token.length == 0 ? 0 : ends.last() - (token.reference - first);
    ends.add(token.length + (token.letter == no_letter ? 0 : 1));
  }
  return tokens;
}

PhraseEnds lz77_ends(const Tokens& tokens, std::optional<int> window) {
  PhraseEnds ends;
  for (const auto& [distance, length, letter] : tokens) {
    const auto fail_token = [&, distance = distance](MessageCode code, int maximum) {
      fail(code, {{"token", ends.all().size() + 1},
                  {"position", ends.last() + 1},
                  {"distance", distance},
                  {"maximum", maximum}});
    };
    if (distance > ends.last()) fail_token("distance-before-start"_code, ends.last());
    if (window && distance > *window) fail_token("distance-past-window"_code, *window);
    if (distance == 0 && length > 0) fail_token("zero-distance"_code, 0);
    ends.add(length + (letter == no_letter ? 0 : 1));
  }
  return ends;
}

Letters lz77_decode(const Tokens& tokens, std::optional<int> window) {
  Letters text;
  text.reserve(lz77_ends(tokens, window).last());
  for (const auto& [distance, length, letter] : tokens) {
    copy_letters(text, static_cast<int>(text.size()) - distance, length);
    if (letter != no_letter) text.push_back(letter);
  }
  return text;
}

}  // namespace codetree
