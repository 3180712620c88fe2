// Reading answers as students write them, and the judgements that several tasks share.
#pragma once

#include "codes/signs.hpp"
#include "homework/model/task.hpp"
#include "source/text.hpp"

namespace codetree {

// Null, blank text, or a list or object of nothing else.
bool is_blank(const Value& answer);

// Throws "no-answer" if the field is blank.
const Value& answer_field(const Value& answer, std::string_view name);

// One codeword for each symbol, from a list, from an object by symbol, or from typed text. Only those that
// `optional` marks may be blank.
Codewords read_answer_codewords(const Value& answer, const Symbols& symbols, const Signs& signs,
                                const std::vector<bool>& optional = {});

bool says_impossible(const Value& answer);

struct TypedNumber {
  Rational value;
  bool infinite = false;
  bool percent = false;
};

// `2,38`, `19/8`, `98.5 %`, `H = 2.38 bits`, `∞`. For a count, `1,234` is a thousand and more.
TypedNumber read_typed_number(const Value& typed, bool is_count = false);

struct Claim {
  std::string_view field;
  bool truth;
  Message reason;
};

// Yes or no to each; every right one earns its share.
Judgement judge_claims(const std::vector<Claim>& claims, const Value& answer);
Solution solve_claims(const std::vector<Claim>& claims);

// Names the first symbol that differs. Spaces and case count only if the right text has them.
Judgement judge_text(const Symbols& alphabet, const Letters& expected, const Value& answer);

// `pieces` spell the right digits, one for each symbol or token, which `names` name.
Judgement judge_digits(const Symbols& names, const Codewords& pieces, const Signs& signs, const Value& typed);

}  // namespace codetree
