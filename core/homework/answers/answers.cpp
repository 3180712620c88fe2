#include "homework/answers/answers.hpp"

#include <algorithm>

#include "base/json.hpp"
#include "base/number.hpp"
#include "base/unicode.hpp"
#include "homework/kinds/lists.hpp"
#include "values/texts.hpp"

namespace codetree {
namespace {

std::optional<bool> read_yes_or_no(const Value& field) {
  if (field.is_boolean()) return field.number() != 0;
  if (is_blank(field)) return std::nullopt;
  const std::string word = to_lower(trim(field.text()));
  if (word == "yes" || word == "oui" || word == "true") return true;
  if (word == "no" || word == "non" || word == "false") return false;
  fail("unreadable-choice"_code, {{"value", excerpt(to_json(field))}});
}

// What follows the last `=` or `≈`, less the unit after it.
std::string_view bare_number(std::string_view text) {
  for (const std::string_view sign : {"=", "≈", "≃", "~"}) {
    if (const std::size_t at = text.rfind(sign); at != std::string_view::npos)
      text.remove_prefix(at + sign.size());
  }
  text = trim(text);
  for (const std::string_view unit : {"bit", "sh", "nat", "digit", "chiffre", "trit", "symbol", "lettre",
                                      "letter", "sequence", "séquence", "suite", "b/"}) {
    const std::size_t at = text.find(unit);
    if (at != std::string_view::npos && text.find_first_of("0123456789", at) == std::string_view::npos)
      text = trim(text.substr(0, at));
  }
  if (text.ends_with("…")) text.remove_suffix(std::string_view("…").size());
  while (text.ends_with('.')) text.remove_suffix(1);
  return text;
}

}  // namespace

bool is_blank(const Value& answer) {
  if (answer.is_array() || answer.is_object())
    return std::all_of(answer.items().begin(), answer.items().end(), is_blank);
  return answer.is_null() || (answer.is_string() && trim(answer.text()).empty());
}

const Value& answer_field(const Value& answer, std::string_view name) {
  if (is_blank(answer[name])) fail("no-answer"_code);
  return answer[name];
}

Codewords read_answer_codewords(const Value& answer, const Symbols& symbols, const Signs& signs,
                                const std::vector<bool>& optional) {
  const Value& typed = answer_field(answer, "codewords");
  Value words = typed.is_string() ? Value(read_items(typed, "codewords")) : typed;
  if (typed.is_object())
    words = Value::list(symbols, [&typed](const std::string& symbol) { return typed[symbol]; });
  if (read_list(words, "codewords").size() != symbols.size())
    fail("codeword-count"_code, {{"symbols", symbols.size()}, {"codewords", words.size()}});
  Codewords codewords;
  for (std::size_t index = 0; index < symbols.size(); ++index) {
    const Value& word = words.at(index);
    codewords.push_back(
        word.is_null() ? "" : signs.read(to_lower(read_spelling(word, "codewords")), {{"row", index + 1}}));
    if (codewords.back().empty() && (optional.empty() || !optional[index]))
      fail("blank-codeword"_code, {{"symbol", symbols[index]}});
  }
  return codewords;
}

bool says_impossible(const Value& answer) {
  return read_yes_or_no(answer["impossible"]).value_or(false) ||
         to_lower(trim(answer["codewords"].text())) == "impossible";
}

TypedNumber read_typed_number(const Value& typed, bool is_count) {
  const std::string lowered = to_lower(read_spelling(typed, "value"));
  std::string text(bare_number(lowered));
  if (text.starts_with('+')) text.erase(0, 1);
  if (text == "∞" || text == "inf" || text.starts_with("infini")) return {0, true};
  if (const std::size_t mark = text.find_first_of(".,");
      is_count && mark >= 1 && mark <= 3 && text.size() == mark + 4 && text[0] != '0')
    text[mark] = ' ';
  const ParsedNumber number = parse_number(text);
  if (!number.ok()) fail("unreadable-number"_code, {{"value", excerpt(trim(typed.text()))}});
  return {number.value, false, number.percent};
}

Judgement judge_claims(const std::vector<Claim>& claims, const Value& answer) {
  Notes feedback;
  std::size_t answered = 0;
  for (const Claim& claim : claims) {
    const std::optional<bool> said = read_yes_or_no(answer[claim.field]);
    answered += said ? 1 : 0;
    if (said != claim.truth) feedback.push_back(said ? claim.reason : Message("unanswered-part"_code));
  }
  if (answered == 0) fail("no-answer"_code);
  if (feedback.empty()) return correct();
  const std::size_t right = claims.size() - feedback.size();
  return {Rational(right, claims.size()), right == 0 ? "wrong"_code : "partly-correct"_code,
          std::move(feedback)};
}

Solution solve_claims(const std::vector<Claim>& claims) {
  Solution solution{Value::object()};
  for (const Claim& claim : claims) {
    solution.answer.set(claim.field, claim.truth);
    solution.steps.push_back(claim.reason);
  }
  return solution;
}

Judgement judge_text(const Symbols& alphabet, const Letters& expected, const Value& answer) {
  const Value& field = answer["text"];
  std::string typed = field.is_array()  ? read_items(std::vector{field}, "text")[0]
                      : field.is_null() ? ""
                                        : read_spelling(field, "text");
  std::string right = join(alphabet, expected);
  if (typed == right) return correct();
  if (is_blank(typed)) fail("no-answer"_code);

  Symbols folded;
  for (const std::string& symbol : alphabet) folded.push_back(to_lower(symbol));
  const bool ignores_case = read_text(folded).alphabet.size() == alphabet.size();
  const bool ignores_spaces = without_spaces(right) == right;
  const auto tidy = [&](const std::string& text) {
    std::u32string signs = to_code_points(ignores_case ? to_lower(text) : text);
    std::replace(signs.begin(), signs.end(), U'␣', U' ');
    if (ignores_spaces)
      std::erase_if(signs, [&right](char32_t sign) {
        return is_space(sign) || (sign == ',' && right.find(',') == std::string::npos);
      });
    return signs;
  };
  const std::u32string given = tidy(typed);
  const std::u32string wanted = tidy(right);
  if (given == wanted) return correct();
  const std::size_t same =
      std::mismatch(given.begin(), given.end(), wanted.begin(), wanted.end()).first - given.begin();
  if (same == given.size()) return wrong({{"text-too-short"_code, {{"count", same}}}});
  return wrong({{same == wanted.size() ? "text-too-long"_code : "wrong-symbol"_code,
                 {{"position", same + 1}, {"symbol", to_utf8(given[same])}}}});
}

Judgement judge_digits(const Symbols& names, const Codewords& pieces, const Signs& signs,
                       const Value& typed) {
  std::string written = read_spelling(typed, "digits");
  const Symbols digits_of_code = signs.list();
  // Students often mark the cuts.
  std::erase_if(written, [&](char sign) {
    return std::string_view("|,;-.").find(sign) != std::string_view::npos &&
           std::count(digits_of_code.begin(), digits_of_code.end(), std::string{sign}) == 0;
  });
  const std::string digits = signs.read(written);
  std::size_t at = 0;
  for (std::size_t index = 0; index < pieces.size(); at += pieces[index++].size()) {
    if (digits.compare(at, pieces[index].size(), pieces[index]) == 0) continue;
    return wrong({{at == digits.size() ? "digits-too-short"_code : "wrong-digits"_code,
                   {{"position", at + 1}, {"number", index + 1}, {"symbol", names[index]}}}});
  }
  return at == digits.size() ? correct() : wrong({{"digits-too-long"_code, {{"position", at + 1}}}});
}

}  // namespace codetree
