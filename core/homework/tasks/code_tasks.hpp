// What the tasks that ask for a code share.
#pragma once

#include "homework/subjects/own_code.hpp"

namespace codetree {

Message echo_requested_code(const Options& question, const Value& typed);

// Fills in `radix`, and the `symbols` to find words for.
void name_request(Draft& draft);

Value codewords_answer(const Codewords& codewords);
Solution code_solution(const CodeRequest& request, const Codewords& codewords, Notes steps);

std::optional<Judgement> refuse_if_not_prefix(const Symbols& symbols, const TypedCode& code);
// `rule` names the first word whose length is not the one listed; 0 allows any.
std::optional<Judgement> refuse_wrong_length(const Symbols& symbols, const Codewords& codewords,
                                             const std::vector<int>& lengths, MessageCode rule);

}  // namespace codetree
