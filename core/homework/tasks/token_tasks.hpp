// What the tasks of the Lempel-Ziv coders share.
#pragma once

#include <functional>

#include "homework/answers/credit.hpp"
#include "homework/answers/keys.hpp"
#include "homework/answers/long_answers.hpp"
#include "homework/subjects/coded_text.hpp"

namespace codetree {

// Whether a text makes a good question. `is_usual` says that it has the usual length, for which the work is
// known.
using Suits = std::function<bool(const Letters& text, bool is_usual)>;

// A text over the question's alphabet, by default abc, of the length that `sized` asks for.
Text draw_text(Draft& draft, const Parameter& sized, const Suits& suits);
// Draws `text` if it is open, and else fills in its alphabet.
void fill_text_to_encode(Draft& draft, const Suits& suits);
// The same with each coder's own conditions and defaults, for any task that asks about a text.
void fill_lz78_text(Draft& draft);
void fill_lzw_text(Draft& draft);
// Whether LZW sends some of the entries that it adds, which few real words make it do.
bool reuses_entries(const Options& question);
// The encoder's work on a text, phrase by phrase, with the entry that each adds.
Notes lzw_steps(const Coded& coded, const LzwFormat& format);
// Writes typed pairs or triples in their one form.
void settle_tokens(Draft& draft, TokenForm form);

Message echo_tokens(const Options& question, const Value& typed, TokenForm form);

// Whether the tokens are right but for a dictionary numbered from one more, or one less.
bool is_off_by_one(const Tokens& right, const Tokens& given);

// `accepts` may allow a token other than the model's.
Judgement judge_tokens(const Coded& right, const Tokens& given, const Options& question,
                       const std::function<bool(int)>& accepts = {});

using FindCoded = Coded (*)(const Options& question);
Solution solve_decoding(const Coded& coded);
Judgement check_decoding(FindCoded find, const Options& question, const Value& answer);

template <FindCoded Find>
Task decoding_task(std::string_view name, std::vector<Parameter> own, void (*fill)(Draft&)) {
  own.push_back(parameters::partial_credit);
  const auto echo = [](const Options& question, const Value& typed) {
    return echo_text(Find(question).as_typed().alphabet, typed);
  };
  return {name,
          std::move(own),
          {{"text", "text", echo, long_answer_rules}},
          fill,
          [](const Options& question) { return solve_decoding(Find(question)); },
          [](const Options& question, const Value& answer) { return check_decoding(Find, question, answer); },
          false,
          nullptr,
          [](const Options& question) { return text_key(Find(question).as_typed()); }};
}

}  // namespace codetree
