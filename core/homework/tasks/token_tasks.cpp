#include "homework/tasks/token_tasks.hpp"

#include <algorithm>
#include <functional>

#include "homework/answers/token_reading.hpp"
#include "homework/draws/texts.hpp"
#include "homework/subjects/alphabet.hpp"
#include "sequences/token_printer.hpp"
#include "values/texts.hpp"

namespace codetree {

Text draw_text(Draft& draft, const Parameter& sized, const Suits& suits) {
  const bool in_bytes = starting_bytes(draft.options()) > 0;
  if (!in_bytes) draft.set_default("alphabet", "abc");
  const Symbols alphabet = in_bytes ? Symbols{"a", "b", "c"} : alphabet_of(draft.options());
  const int usual = alphabet.size() == 2 ? 20 : 16;
  const int length = draft.size(sized, usual);
  return {alphabet, repetitive_letters(draft.random(), alphabet.size(), length,
                                       [&](const Letters& text) { return suits(text, length == usual); })};
}

void fill_text_to_encode(Draft& draft, const Suits& suits) {
  settle_alphabet(draft);
  if (draft.is_open("text")) {
    const Text text = draw_text(draft, parameters::text, suits);
    draft.set("text", join(text.alphabet, text.letters));
  } else if (!draft.has("alphabet") && starting_bytes(draft.options()) == 0) {
    draft.set("alphabet", as_one_string(default_alphabet(read_text(draft["text"]).alphabet)));
  }
}

void settle_tokens(Draft& draft, TokenForm form) {
  const TokenList list = given_tokens(draft.options(), form);
  draft.set("tokens", write_tokens(list.tokens, list.alphabet, form));
}

Message echo_tokens(const Options& question, const Value& typed, TokenForm form) {
  const Symbols alphabet = alphabet_of(question);
  return {"read-as"_code, {{"text", write_tokens(read_typed_tokens(typed, alphabet, form), alphabet, form)}}};
}

bool is_off_by_one(const Tokens& right, const Tokens& given) {
  const auto is_shifted = [&](int shift) {
    return std::equal(given.begin(), given.end(), right.begin(), right.end(),
                      [shift](const Token& typed, const Token& wanted) {
                        return typed.reference == wanted.reference + shift && typed.letter == wanted.letter;
                      });
  };
  return is_shifted(1) || is_shifted(-1);
}

Judgement judge_tokens(const Coded& right, const Tokens& given, const Options& question,
                       const std::function<bool(int)>& accepts) {
  const Tokens& wanted = right.tokens;
  const Alignment alignment{
      wanted.size(), given.size(),
      [&](std::size_t at) { return given[at] == wanted[at] || (accepts && accepts(static_cast<int>(at))); },
      [&](std::size_t at) { return given[at + given.size() - wanted.size()] == wanted[at]; }};
  const std::size_t same = alignment.right_start();
  if (same == wanted.size())
    return same == given.size()
               ? correct()
               : with_partial_credit(question, alignment, {"tokens-too-many"_code, {{"token", same + 1}}});
  const auto fault = [&](MessageCode code) {
    return with_partial_credit(
        question, alignment,
        {code, {{"token", same + 1}, {"position", right.ends.start(static_cast<int>(same)) + 1}}});
  };
  if (same == given.size())
    return fault(same + 1 == wanted.size() ? "slip-last-phrase"_code : "tokens-too-few"_code)
        .of_kind("kind-text-left"_code);
  if (right.form == TokenForm::triple && given[same].length < wanted[same].length)
    return fault("match-too-short"_code).of_kind("kind-short-match"_code);
  return fault("wrong-token"_code);
}

Solution solve_decoding(const Coded& coded) {
  const Text text = coded.as_typed();
  return {Value::object({{"text", join(text.alphabet, text.letters)}}), coded.steps("step-decode"_code)};
}

Judgement check_decoding(FindCoded find, const Options& question, const Value& answer) {
  const Coded coded = find(question);
  // Format 1 took an end mark for a letter, and those who did likewise keep their marks.
  const std::string& typed = answer["text"].text();
  const Text text = coded.as_typed();
  if (format_of(question) == Format::one && coded.form != TokenForm::index && !question.has("indexWidth")) {
    const Value literal = Value::object({{"tokens", question["tokens"]}});
    const Text with_mark = find(Options(literal)).text;
    if (with_mark.letters.size() > text.letters.size() && !typed.empty() &&
        typed.find(with_mark.alphabet[with_mark.letters.back()]) != std::string::npos)
      return judge_text(with_mark, question, answer);
  }
  return judge_text(text, question, answer);
}

}  // namespace codetree
