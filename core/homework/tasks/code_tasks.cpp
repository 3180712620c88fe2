#include "homework/tasks/code_tasks.hpp"

#include "analysis/verdicts.hpp"
#include "base/limits.hpp"
#include "codes/figures.hpp"

namespace codetree {

Message echo_requested_code(const Options& question, const Value& typed) {
  const CodeRequest request(question);
  return echo_code(request.words.symbols, request.read_answer(Value::object({{"codewords", typed}})));
}

void name_request(Draft& draft) {
  draft.set("radix", draft.options().radix());
  const CodeRequest request(draft.options());
  limits::answer_bytes.check(request.words.size() * 16);
  draft.set("symbols", request.words.symbols);
}

Value codewords_answer(const Codewords& codewords) {
  return Value::object({{"codewords", Value::list(codewords, [](const std::string& word) {
                           return word.empty() ? Value() : Value(word);
                         })}});
}

Solution code_solution(const CodeRequest& request, const Codewords& codewords, Notes steps) {
  steps.push_back({"step-read-code"_code,
                   {{"length", mean_length(request.words, lengths_of(codewords)) / request.block_length}}});
  return {codewords_answer(codewords), std::move(steps)};
}

std::optional<Judgement> refuse_if_not_prefix(const Symbols& symbols, const TypedCode& code) {
  std::vector<int> ends;
  const CodeTree tree = tree_of(code.codewords, &ends);
  const auto pair = find_prefix_pair(tree, ends);
  if (!pair) return std::nullopt;
  return plainly_wrong(prefix_fault(symbols, code.codewords, code.signs, *pair), "not-prefix-free"_code);
}

std::optional<Judgement> refuse_wrong_length(const Symbols& symbols, const Codewords& codewords,
                                             const std::vector<int>& lengths, MessageCode rule) {
  for (std::size_t symbol = 0; symbol < lengths.size(); ++symbol) {
    if (lengths[symbol] == 0 || std::ssize(codewords[symbol]) == lengths[symbol]) continue;
    return wrong({{rule, {{"symbol", symbols[symbol]}, {"length", codewords[symbol].size()}}}},
                 "wrong-lengths"_code);
  }
  return std::nullopt;
}

}  // namespace codetree
