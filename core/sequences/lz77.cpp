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

  // The nearest of the longest matches of `key_length` letters at least and `most` at most, if there is one.
  Token find(int position, int most) {
    Token best;
    if (most < key_length_) return best;
    for (int from = latest(position); from >= 0 && position - from <= window_;
         from = earlier_[from & (earlier_.size() - 1)]) {
      // To beat the best, a match must also agree on the letter after it: a quick test that most fail.
      if (text_[from + best.length] != text_[position + best.length]) continue;
      int length = 0;
      while (length < most && text_[from + length] == text_[position + length]) ++length;
      if (length >= key_length_ && length > best.length) best = {position - from, length};
      if (best.length == most) break;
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

}  // namespace

Tokens lz77_encode(const Letters& text, int window, int lookahead) {
  const auto size = static_cast<int>(text.size());
  window = std::clamp(size, 1, window);
  limits::window.check(window);
  // A shorter chain is asked only when the longer has nothing, so its first hit is the answer.
  MatchChain chains[] = {{text, 3, window}, {text, 2, window}, {text, 1, window}};
  Tokens tokens;
  for (int position = 0; position < size;) {
    // One letter is kept back, for the token to end with.
    const int most = std::min(lookahead, size - position) - 1;
    Token token = chains[0].find(position, most);
    if (token.length == 0) token = chains[1].find(position, std::min(most, 2));
    if (token.length == 0) token = chains[2].find(position, std::min(most, 1));
    token.letter = text[position + token.length];
    tokens.push_back(token);
    if (tokens.size() % 65536 == 0) report_progress(position, size);
    for (const int end = position + token.length + 1; position < end; ++position) {
      for (MatchChain& chain : chains) chain.add(position);
    }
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
