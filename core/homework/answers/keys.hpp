// Answer keys for each kind of answer.
#pragma once

#include "codes/signs.hpp"
#include "homework/answers/claims.hpp"
#include "homework/answers/quantity.hpp"
#include "source/text.hpp"

namespace codetree {

// Takes what judge_quantity() takes, as far as that depends on a number's value and not on how it is written.
AnswerKey quantity_key(const Quantity& quantity, Scale scale, const Options& question);

AnswerKey claims_key(const std::vector<Claim>& claims, const Options& question);
AnswerKey text_key(const Text& right);
// `pieces` spell the right digits, one for each symbol or token.
AnswerKey digits_key(std::string_view field, const std::vector<std::string>& pieces, const Signs& signs);
// For a list in one order, which `rule` states. No item may hold a space.
AnswerKey list_key(std::string_view field, const std::vector<std::string>& items, bool ignores_case,
                   Message rule);

// Whether no two symbols differ by case alone.
bool is_caseless(const Symbols& alphabet);

}  // namespace codetree
