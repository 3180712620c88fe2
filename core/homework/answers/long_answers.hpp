// The judgements of a decoded text and of a string of digits.
#pragma once

#include "codes/signs.hpp"
#include "homework/model/task.hpp"
#include "source/text.hpp"

namespace codetree {

Message echo_text(const Symbols& alphabet, const Value& typed);
// Names the first symbol that differs.
Judgement judge_text(const Text& right, const Options& question, const Value& answer);

// For any other list. `is_right` says whether the item given at that place will do.
Judgement judge_items(std::size_t expected, std::size_t given,
                      const std::function<bool(std::size_t)>& is_right, const Options& question);

Message echo_digits(const Signs& signs, const Value& typed);
// `pieces` spell the right digits, one for each symbol or token, which `names` name.
Judgement judge_digits(const Symbols& names, const Codewords& pieces, const std::string& digits,
                       const Options& question);

}  // namespace codetree
