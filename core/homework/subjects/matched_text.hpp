// A text with its LZSS tokens, or with LZ77's under the conventions that courses vary.
#pragma once

#include "homework/kinds/parameters.hpp"
#include "homework/model/task.hpp"
#include "values/matching.hpp"

namespace codetree {

namespace parameters {

inline constexpr Parameter overlap{.name = "overlap", .kind = &kinds::flag, .fallback = "true"};
inline constexpr std::string_view match_places[] = {"distance", "absolute"};
inline constexpr Parameter positions{
    .name = "positions", .kind = &kinds::choice, .fallback = R"("distance")", .choices = match_places};
inline constexpr Parameter first_position{
    .name = "firstPosition", .kind = &kinds::integer, .fallback = "0", .minimum = 0, .maximum = 1};
// Three widths, which make the question one about bits.
inline constexpr Parameter token_fields{.name = "fields", .kind = &kinds::widths};
inline constexpr Parameter min_match{
    .name = "minMatch", .kind = &kinds::integer, .fallback = "2", .minimum = 1};
inline constexpr Parameter literal_flag{
    .name = "literalFlag", .kind = &kinds::integer, .fallback = "1", .minimum = 0, .maximum = 1};

}  // namespace parameters

struct MatchedText {
  Matching matching;
  Text text;
  Tokens tokens;  // with distances

  // Each token as it is written, or its bits.
  Symbols items() const;
  Symbols phrases() const;
  std::string written() const;
};

// Whether an LZ77 question departs from overlapping triples of distances.
bool has_other_matching(const Options& question);
// In bits, a symbol is its ASCII code if its field has 7 bits or more, and else its rank in the alphabet.
Matching matching_of(const Options& question, bool is_lzss);
// Writes the window and the look-ahead into the question.
void settle_window(Draft& draft, bool is_lzss);
MatchedText match_text(const Matching& matching, Text text);
MatchedText matches_of_text(const Options& question, bool is_lzss);
MatchedText matches_of_tokens(const Options& question, bool is_lzss);

Message echo_matches(const MatchedText& right, const Value& typed);
// Any of the longest matches is right.
Judgement judge_matches(const MatchedText& right, const Options& question, const Value& typed);

}  // namespace codetree
