#include "homework/subjects/matched_text.hpp"

#include <algorithm>

#include "homework/answers/code_reading.hpp"
#include "homework/answers/long_answers.hpp"
#include "homework/answers/text_reading.hpp"
#include "homework/answers/token_reading.hpp"
#include "homework/answers/typing.hpp"
#include "homework/subjects/alphabet.hpp"
#include "homework/subjects/coded_text.hpp"
#include "values/texts.hpp"
#include "values/tokens.hpp"

namespace codetree {
namespace {

// As they are written, over the text's alphabet, and without an end mark.
Tokens typed_matches(const MatchedText& right, const Value& typed) {
  const Matching& matching = right.matching;
  const Symbols& alphabet = right.text.alphabet;
  if (!matching.fields && !matching.is_lzss) return read_typed_tokens(typed, alphabet, TokenForm::triple);
  const TextReader reader(alphabet);
  const Value spaced = typed.is_string()
                           ? Value(with_spaces_between_items(
                                 typed.text(), [&reader](char32_t sign) { return reader.uses(sign); }))
                           : typed;
  TokenList list = matching.fields
                       ? ranked_tokens(matching.fields_for(alphabet).read(read_typed_digits(typed, Signs(2))))
                       : read_lzss_tokens(spaced, matching.literal_flag);
  if (!list.tokens.empty() && list.tokens.back() == Token()) list.tokens.pop_back();
  for (Token& token : list.tokens) {
    if (token.letter == no_letter) continue;
    const std::string& symbol = list.alphabet[token.letter];
    const auto found = reader.find(symbol);
    if (matching.fields ? !found || alphabet[*found] != symbol : !found)
      fail("foreign-symbol"_code,
           {{"symbol", excerpt(symbol)}, {"symbols", alphabet}, {"token", &token - list.tokens.data() + 1}});
    token.letter = found.value_or(no_letter);
  }
  return list.tokens;
}

bool is_allowed_match(const MatchedText& right, int start, const Token& token) {
  const Matching& matching = right.matching;
  const int distance =
      matching.first_position ? start - (token.reference - *matching.first_position) : token.reference;
  const auto phrase = right.text.letters.begin() + start;
  return distance >= 1 && distance <= std::min(start, matching.window) &&
         (matching.rules.overlap || token.length <= distance) &&
         std::equal(phrase, phrase + token.length, phrase - distance);
}

}  // namespace

Symbols MatchedText::items() const {
  Matching plain = matching;
  plain.first_position.reset();
  Symbols items;
  for (const Token& token : matching.shown(tokens)) {
    try {
      items.push_back(matching.fields ? plain.bits({token}, text.alphabet)
                                      : plain.written({token}, text.alphabet));
    } catch (const Error& error) {
      throw Error(error.message, {{"token", items.size() + 1}, {"parameter", "fields"}});
    }
  }
  return items;
}

Symbols MatchedText::phrases() const {
  const PhraseEnds ends = lz77_ends(tokens);
  Symbols phrases;
  for (int token = 0; token < std::ssize(tokens); ++token)
    phrases.push_back(join(text.alphabet, {text.letters.begin() + ends.start(token),
                                           text.letters.begin() + ends.start(token + 1)}));
  return phrases;
}

std::string MatchedText::written() const {
  std::string all;
  for (const std::string& item : items()) (all += all.empty() ? "" : " ") += item;
  return all;
}

bool has_other_matching(const Options& question) {
  return question.has("fields") || !question.flag("overlap", true) ||
         question["positions"].text() == "absolute";
}

Matching matching_of(const Options& question, bool is_lzss) {
  Value options = Value::object({{"window", parameters::window.integer(question)},
                                 {"lookahead", parameters::lookahead.integer(question)}});
  for (const char* name : {"overlap", "positions", "firstPosition", "fields", "minMatch", "literalFlag"})
    options.set(name, question[name]);
  if (question.has("alphabet") && question.has("fields") && question["fields"].at(2).number() < 7)
    options.set("alphabet", alphabet_of(question));
  Matching matching = about("fields", [&] { return Matching(Options(options), is_lzss); });
  // A default gives way to what the fields can hold.
  if (matching.fields && !matching.first_position && !question.has("window"))
    matching.window = std::min(matching.window, (1 << matching.fields->reference_bits) - 1);
  if (matching.fields && !question.has("lookahead"))
    matching.lookahead =
        std::min(matching.lookahead, (1 << matching.fields->length_bits) - (is_lzss ? 1 : 0));
  return matching;
}

void settle_window(Draft& draft, bool is_lzss) {
  if (draft.has("fields")) settle_alphabet(draft);
  const Matching matching = matching_of(draft.options(), is_lzss);
  draft.set("window", matching.window);
  draft.set("lookahead", matching.lookahead);
}

MatchedText match_text(const Matching& matching, Text text) {
  Tokens tokens = matching.encode(text.letters);
  return {matching, std::move(text), std::move(tokens)};
}

MatchedText matches_of_text(const Options& question, bool is_lzss) {
  return match_text(matching_of(question, is_lzss), about("text", [&] {
                      return with_alphabet(read_text(question["text"]), alphabet_of(question));
                    }));
}

MatchedText matches_of_tokens(const Options& question, bool is_lzss) {
  const Matching matching = matching_of(question, is_lzss);
  return about("tokens", [&] {
    const Value input = Value::object({{matching.fields ? "bits" : "tokens", question["tokens"]},
                                       {"fields", question["fields"]},
                                       {"alphabet", question["alphabet"]}});
    TokenList list = matching.read(Options(input));
    if (!list.tokens.empty() && list.tokens.back() == Token()) list.tokens.pop_back();
    return MatchedText{matching, {list.alphabet, lz77_decode(list.tokens)}, list.tokens};
  });
}

Message echo_matches(const MatchedText& right, const Value& typed) {
  if (right.matching.fields) return echo_digits(Signs(2), typed);
  Matching plain = right.matching;
  plain.first_position.reset();
  return {"read-as"_code, {{"text", plain.written(typed_matches(right, typed), right.text.alphabet)}}};
}

Judgement judge_matches(const MatchedText& right, const Options& question, const Value& typed) {
  Tokens given;
  try {
    given = typed_matches(right, typed);
  } catch (const Error&) {
    if (!right.matching.fields) throw;
    // Bits that spell no tokens are wrong, not unreadable.
    return judge_digits(right.phrases(), right.items(), read_typed_digits(typed, Signs(2)), question);
  }
  const PhraseEnds ends = lz77_ends(right.tokens);
  const auto is_right = [&](std::size_t at) {
    const Token& wanted = right.tokens[at];
    return given[at].length == wanted.length && given[at].letter == wanted.letter &&
           (wanted.length == 0 || is_allowed_match(right, ends.start(static_cast<int>(at)), given[at]));
  };
  return judge_items(right.tokens.size(), given.size(), is_right, question);
}

}  // namespace codetree
