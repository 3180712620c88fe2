#include "homework/answers/keys.hpp"

#include <algorithm>
#include <set>

#include "base/unicode.hpp"
#include "homework/answers/credit.hpp"

namespace codetree {
namespace {

// The parts with each separator in turn. Platforms drop the spaces around what is typed.
AnswerKey spelled_key(std::string_view field, const std::vector<std::string>& parts,
                      const std::vector<std::string_view>& separators, bool ignores_case, Message rule) {
  FieldKey key{.field = field, .ignores_case = ignores_case};
  for (const std::string_view separator : separators) {
    std::string whole;
    for (std::size_t index = 0; index < parts.size(); ++index)
      (whole += index == 0 ? "" : separator) += parts[index];
    const std::string spelling(trim(whole));
    const auto is_control = [](unsigned char byte) { return byte < ' ' || byte == 0x7F; };
    if (spelling.empty() || std::any_of(whole.begin(), whole.end(), is_control))
      return {.obstacle = "key-cannot-be-typed"_code};
    if (std::find(key.spellings.begin(), key.spellings.end(), spelling) == key.spellings.end())
      key.spellings.push_back(spelling);
  }
  Notes rules{std::move(rule)};
  if (!ignores_case) rules.emplace_back("key-case"_code);
  rules.emplace_back("rule-all-or-nothing"_code);
  return {{std::move(key)}, std::move(rules)};
}

}  // namespace

AnswerKey claims_key(const std::vector<Claim>& claims, const Options& question) {
  const bool as_a_whole = claim_credit_of(question) == Credit::none;
  AnswerKey key{.rules = {as_a_whole ? "rule-all-or-nothing"_code : "rule-right-parts"_code},
                .is_all_or_nothing = as_a_whole};
  for (const Claim& claim : claims) key.fields.push_back({.field = claim.field, .truth = claim.truth});
  return key;
}

AnswerKey text_key(const Text& right) {
  std::vector<std::string> symbols;
  symbols.reserve(right.letters.size());
  for (const int letter : right.letters) symbols.push_back(right.alphabet[letter]);
  // A sign that is part of a symbol cannot also set symbols apart.
  std::vector<std::string_view> separators{""};
  for (const std::string_view separator : {" ", ",", ", "}) {
    const auto holds_it = [separator](const std::string& symbol) {
      return symbol.find_first_of(separator) != std::string::npos;
    };
    if (std::none_of(right.alphabet.begin(), right.alphabet.end(), holds_it)) separators.push_back(separator);
  }
  return spelled_key("text", symbols, separators, is_caseless(right.alphabet), "key-text"_code);
}

AnswerKey digits_key(std::string_view field, const std::vector<std::string>& pieces, const Signs& signs) {
  std::vector<std::string> written;
  written.reserve(pieces.size());
  for (const std::string& piece : pieces) written.push_back(signs.write(piece));
  return spelled_key(field, written, {"", " "}, signs.is_plain(), "key-digits"_code);
}

AnswerKey list_key(std::string_view field, const std::vector<std::string>& items, bool ignores_case,
                   Message rule) {
  return spelled_key(field, items, {" ", ", ", ",", "; ", ";"}, ignores_case, std::move(rule));
}

bool is_caseless(const Symbols& alphabet) {
  std::set<std::string> folded;
  for (const std::string& symbol : alphabet) folded.insert(to_lower(symbol));
  return folded.size() == alphabet.size();
}

}  // namespace codetree
