#include "homework/answers/number_reading.hpp"

#include <algorithm>
#include <cmath>

#include "base/normal_forms.hpp"
#include "base/options.hpp"
#include "base/unicode.hpp"
#include "homework/answers/typing.hpp"

namespace codetree {
namespace {

// Every way to say "equals" becomes =, and every comparison <.
std::string with_plain_relations(std::string text) {
  for (const std::string_view sign : {"<=", ">=", "=<", "=>", "≤", "≥", "⩽", "⩾", "⇒"})
    text = replaced(std::move(text), sign, "<");
  for (const std::string_view sign :
       {"->", "→", "≈", "≃", "≅", "~", "\\approx", ":", " is ", " equals ", " vaut ", " est ", "soit "})
    text = replaced(std::move(text), sign, "=");
  for (const std::string_view word : {"percent", "per cent", "pourcent", "pour cent"})
    text = replaced(std::move(text), word, "%");
  return replaced(std::move(text), ">", "<");
}

std::string_view without_hedges(std::string_view text) {
  for (const std::string_view word :
       {"de ", "d'", "égale à", "égal à", "about", "approximately", "approximativement", "approx.", "approx",
        "around", "roughly", "environ", "env.", "à peu près", "ca.", "exactly", "exactement"}) {
    if (text.starts_with(word)) text = trim(text.substr(word.size()));
  }
  return text;
}

// From the first word that names a unit on, provided that no figure follows.
std::string_view without_unit(std::string_view text) {
  const auto is_letter = [](char sign) { return sign >= 'a' && sign <= 'z'; };
  const std::size_t last_digit = text.find_last_of("0123456789");
  for (std::size_t at = last_digit == std::string_view::npos ? 1 : last_digit + 1; at < text.size(); ++at) {
    if (is_letter(text[at - 1])) continue;
    const std::string_view rest = text.substr(at);
    if (rest[0] == 'b' && (rest.size() == 1 || !is_letter(rest[1]))) return text.substr(0, at);
    for (const std::string_view unit :
         {"bit",     "bps",      "sh",       "nat",     "hartley", "digit",  "chiffre", "trit",
          "binar",   "binair",   "ternar",   "ternair", "symbol",  "lettre", "letter",  "caract",
          "charact", "sequence", "séquence", "suite",   "string",  "word",   "mot",     "element",
          "élément", "code",     "per ",     "par ",    "environ", "approx"}) {
      if (rest.starts_with(unit)) return text.substr(0, text.find_last_not_of(" /", at - 1) + 1);
    }
  }
  return text;
}

// Closing stops, quotes, and the bracket of an interval.
std::string_view without_wrapping(std::string_view text) {
  const auto lacks = [&text](std::string_view signs) {
    return text.find_first_of(signs) == std::string_view::npos;
  };
  for (std::size_t size = 0; size != text.size();) {
    size = text.size();
    text = trim(text);
    if (text.ends_with("…")) text.remove_suffix(std::string_view("…").size());
    if (text.empty()) break;
    if (std::string_view(".,;\"'([").find(text.back()) != std::string_view::npos ||
        (text.back() == ')' && lacks("(")) || (text.back() == ']' && lacks("["))) {
      text.remove_suffix(1);
    } else if (text[0] == '"' || text[0] == '\'' || text[0] == ']' || (text[0] == '[' && lacks("]")) ||
               (text[0] == '(' && lacks(")"))) {
      text.remove_prefix(1);
    }
  }
  return text;
}

class StatementReader {
 public:
  StatementReader(SpacedFraction spaced, bool groups_thousands)
      : spaced_(spaced), groups_thousands_(groups_thousands) {}

  // Of `0 ≤ K = 15/16 < 1`, the one member that is neither a name nor a bound.
  std::optional<Expression> read(std::string_view statement) const {
    const std::vector<std::string_view> members = split_at(statement, "<");
    std::vector<Expression> stated;
    std::optional<Expression> first;
    for (std::size_t index = 0; index < members.size(); ++index) {
      const auto value = read_equalities(members[index]);
      if (index == 0) first = value;
      if (!value) continue;
      const bool is_named = members[index].find('=') != std::string_view::npos;
      const bool is_bound = value->last_place == 0 && (value->amount.value == 0 || value->amount.value == 1);
      // "K < 0.95" states no value.
      const bool only_bounds_a_name = index == 1 && members.size() == 2 && !first;
      if (is_named || !(is_bound || only_bounds_a_name)) stated.push_back(*value);
    }
    return stated.empty() ? first : stated.size() == 1 ? std::optional(stated[0]) : std::nullopt;
  }

 private:
  // The last term, unless it is only a rough rounding of the one before: 15/16 ≈ 0.9.
  std::optional<Expression> read_equalities(std::string_view chain) const {
    const std::vector<std::string_view> terms = split_at(chain, "=");
    auto last = read_term(terms.back());
    if (!last || !last->last_place || terms.size() < 2 || significant_digits_of(*last) > 2 ||
        groups_thousands_)
      return last;
    const auto finer = read_term(terms[terms.size() - 2]);
    return finer && *last->last_place < 0 &&
                   is_within(finer->amount, last->amount, power_of_ten(*last->last_place) / 2)
               ? finer
               : last;
  }

  std::optional<Expression> read_term(std::string_view typed) const {
    std::string term(without_wrapping(without_unit(without_hedges(trim(typed)))));
    const std::string_view unsigned_term = trim(std::string_view(term).substr(term.starts_with('+') ? 1 : 0));
    for (const std::string_view infinity :
         {"∞", "inf", "infini", "infinie", "infinite", "infinity", "l'infini", "\\infty"}) {
      if (unsigned_term == infinity) return Expression{INFINITY};
    }
    if (const std::size_t mark = term.find_first_of(".,"); groups_thousands_ && mark >= 1 && mark <= 3 &&
                                                           term.size() == mark + 4 && term[0] != '0' &&
                                                           std::all_of(term.end() - 3, term.end(), is_digit))
      term[mark] = ' ';
    return read_expression(term, spaced_);
  }

  SpacedFraction spaced_;
  bool groups_thousands_;
};

}  // namespace

int significant_digits_of(const Expression& number) {
  return number.last_place && number.amount.sign() != 0
             ? leading_place(number.amount) - *number.last_place + 1
             : 0;
}

std::vector<Expression> read_stated_number(const Value& typed, bool is_count) {
  const std::string& text = read_spelling(typed, "value");
  const bool is_bare = text.find_first_not_of(is_count ? "0123456789" : "0123456789.,/") == std::string::npos;
  if (const auto bare = is_bare ? read_expression(text) : std::nullopt) return {*bare};

  const std::string statement = with_plain_relations(to_lower(plain_signs(text)));
  std::vector<Expression> readings;
  for (const StatementReader& reader :
       {StatementReader(SpacedFraction::mixed, is_count), StatementReader(SpacedFraction::grouped, false)}) {
    const auto reading = statement.find("!=") == std::string::npos ? reader.read(statement) : std::nullopt;
    if (reading && (readings.empty() || reading->amount.value != readings[0].amount.value))
      readings.push_back(*reading);
    if (readings.empty()) fail("unreadable-number"_code, {{"value", excerpt(trim(text))}});
  }
  return readings;
}

}  // namespace codetree
