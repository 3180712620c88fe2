#include "homework/tasks/token_tasks.hpp"

#include <algorithm>
#include <functional>

#include "values/tokens.hpp"

namespace codetree {

Judgement judge_tokens(const Coded& right, const Tokens& given, const std::function<bool(int)>& accepts) {
  for (int index = 0; index < std::ssize(right.tokens); ++index) {
    const Fields place = {{"token", index + 1}, {"position", right.ends.start(index) + 1}};
    if (index == std::ssize(given))
      return wrong(
          {{index + 1 == std::ssize(right.tokens) ? "slip-last-phrase"_code : "tokens-too-few"_code, place}});
    if (given[index] == right.tokens[index] || (accepts && accepts(index))) continue;
    const bool is_short = right.form == TokenForm::triple && given[index].length < right.tokens[index].length;
    return wrong({{is_short ? "match-too-short"_code : "wrong-token"_code, place}});
  }
  return given.size() > right.tokens.size()
             ? wrong({{"tokens-too-many"_code, {{"token", right.tokens.size() + 1}}}})
             : correct();
}

Tokens read_answer_tokens(const Value& answer, const Symbols& alphabet, TokenForm form) {
  TokenList list = read_tokens(answer_field(answer, "tokens"), form);
  if (!list.tokens.empty() && list.tokens.back().letter != no_letter) {
    const std::string& last = list.alphabet[list.tokens.back().letter];
    const Symbols nothing = split_names("ε ϵ λ - – _ # ø Ø");
    if (std::count(nothing.begin(), nothing.end(), last) > std::count(alphabet.begin(), alphabet.end(), last))
      list.tokens.back().letter = no_letter;
  }
  return tokens_over(list, alphabet);
}

}  // namespace codetree
