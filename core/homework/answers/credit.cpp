#include "homework/answers/credit.hpp"

#include <algorithm>

#include "homework/kinds/parameters.hpp"

namespace codetree {
namespace {

// A part left out or added shifts the rest, which then counts from the end.
std::size_t right_parts(const Alignment& alignment) {
  const std::size_t shared = std::min(alignment.expected, alignment.given);
  std::size_t in_place = 0;
  for (std::size_t part = 0; part < shared; ++part) in_place += alignment.matches(part) ? 1 : 0;
  std::size_t at_ends = alignment.right_start();
  for (std::size_t part = alignment.expected;
       at_ends < shared && alignment.matches_from_end && alignment.matches_from_end(--part);)
    ++at_ends;
  return std::max(in_place, at_ends);
}

}  // namespace

Credit long_answer_credit(const Options& question) {
  if (question.has("partialCredit")) return parameters::partial_credit.choice<Credit>(question);
  return format_of(question) == Format::two ? Credit::start : Credit::none;
}

Credit claim_credit_of(const Options& question) {
  if (question.has("partialCredit")) return parameters::claim_credit.choice<Credit>(question);
  return format_of(question) == Format::two ? Credit::none : Credit::parts;
}

Notes long_answer_rules(const Options& question) {
  const Credit credit = long_answer_credit(question);
  return {credit == Credit::none    ? "rule-all-or-nothing"_code
          : credit == Credit::start ? "rule-right-start"_code
                                    : "rule-right-parts"_code};
}

std::size_t Alignment::right_start() const {
  std::size_t count = 0;
  while (count < std::min(expected, given) && matches(count)) ++count;
  return count;
}

Judgement with_partial_credit(const Options& question, const Alignment& alignment, Message first_fault) {
  const Credit credit = long_answer_credit(question);
  const std::size_t right = credit == Credit::none    ? 0
                            : credit == Credit::start ? alignment.right_start()
                                                      : right_parts(alignment);
  if (right == 0) return wrong({std::move(first_fault)});
  // Whatever is too much counts as a part, so that no wrong answer earns full marks.
  return {Rational(right, std::max({alignment.expected, alignment.given, right + 1})),
          "partly-correct"_code,
          {std::move(first_fault)}};
}

}  // namespace codetree
