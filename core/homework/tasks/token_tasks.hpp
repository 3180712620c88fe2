// What the tasks of the Lempel-Ziv coders share.
#pragma once

#include <functional>

#include "homework/answers/answers.hpp"
#include "homework/subjects/coded_text.hpp"

namespace codetree {

// `accepts` may allow a token other than the model's.
Judgement judge_tokens(const Coded& right, const Tokens& given, const std::function<bool(int)>& accepts = {});

// A last symbol such as ε or -, which is not a letter of the text, means "none".
Tokens read_answer_tokens(const Value& answer, const Symbols& alphabet, TokenForm form);

template <Coded (*Find)(const Options&)>
Solution solve_decoding(const Options& question) {
  const Coded coded = Find(question);
  return {Value::object({{"text", join(coded.text.alphabet, coded.text.letters)}}),
          coded.steps("step-decode"_code)};
}

template <Coded (*Find)(const Options&)>
Judgement check_decoding(const Options& question, const Value& answer) {
  const Coded coded = Find(question);
  return judge_text(coded.text.alphabet, coded.text.letters, answer);
}

}  // namespace codetree
