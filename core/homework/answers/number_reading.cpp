#include "homework/answers/number_reading.hpp"

#include <algorithm>
#include <cmath>

#include "base/expression_signs.hpp"
#include "base/normal_forms.hpp"
#include "base/options.hpp"
#include "base/unicode.hpp"
#include "homework/answers/typing.hpp"
#include "homework/answers/units.hpp"

namespace codetree {
namespace {

// The colon of 4:1 and 88 : 23 divides. That of "H2: 1.5" and "1: 0.5" does not.
std::string with_plain_ratios(std::string text) {
  for (const std::string_view ending : {" pour 1", " to 1", " fois", " times"}) {
    if (text.ends_with(ending)) text.resize(text.size() - ending.size());
  }
  for (std::size_t at = 1; (at = text.find(':', at)) != std::string::npos; ++at) {
    const std::size_t gap = text[at - 1] == ' ' ? 1 : 0;
    if (at <= gap || at + 1 + gap >= text.size() || (gap == 1 && text[at + 1] != ' ')) continue;
    const std::size_t before = text.find_last_not_of("0123456789.,", at - 1 - gap);
    const bool ends_a_name =
        before != std::string::npos && (is_ascii_letter(text[before]) || text[before] == '_');
    if (is_digit(text[at - 1 - gap]) && is_digit(text[at + 1 + gap]) && !ends_a_name) text[at] = '/';
  }
  return text;
}

// The bits of "100 bits, soit 12,5 octets".
std::string in_plain_unit(std::string text) {
  text = without_unit_exponent(std::move(text));
  const auto both = in_two_units(text);
  return both && both->first.unit == Unit() ? both->first.number : text;
}

// Every way to say "equals" becomes =, and every comparison <.
std::string with_plain_relations(std::string text) {
  for (const std::string_view sign : {"<=", ">=", "=<", "=>", "≤", "≥", "⩽", "⩾", "⇒"})
    text = replaced(std::move(text), sign, "<");
  for (const std::string_view sign :
       {"->", "→", "≈", "≃", "≅", "~", "\\approx", ":", " is ", " equals ", " vaut ", " est ", "soit "})
    text = replaced(std::move(text), sign, "=");
  for (const std::string_view word :
       {"supérieure à", "supérieur à", "inférieure à", "inférieur à", "plus grand que", "plus petit que",
        "greater than", "less than", "more than", " above ", " below "})
    text = replaced(std::move(text), word, "<");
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

// The 3 of "0.81 units of base 3" is no part of the value.
std::string without_base_of_unit(std::string text) {
  for (const std::string_view name : {"of base ", "de base ", "in base ", "en base ", "in radix "}) {
    const std::size_t at = text.find(name);
    if (at == std::string::npos || text.find("log") != std::string::npos) continue;
    const std::size_t number = at + name.size();
    text.erase(number, text.find_first_not_of("0123456789", number) - number);
  }
  return text;
}

// A word that a sentence can put beside a number without making it another.
bool is_idle_word(std::string_view word) {
  const std::size_t start = word.find_first_not_of("(,"), end = word.find_last_not_of(").,");
  if (start == std::string_view::npos || end == std::string_view::npos || end < start) return false;
  word = word.substr(start, end + 1 - start);
  static const std::vector<std::string_view> operative = split_at(
      "not no non pas ne minus moins plus times fois over sur or ou negative négatif least most inverse half "
      "halves demi demis "
      "under below above up sous jusqu'à max maximum min minimum quarts quarters opposite opposé "
      "moitié double twice third thirds tiers quarter quart root racine square squared carré cube cubed "
      "power "
      "puissance log ln lg exp sqrt sin cos tan pi inf hundred cent cents thousand mille million millions "
      "milliard milliards billion byte bytes octet octets ko kb kbit kbits factorial factorielle",
      " ");
  const std::u32string signs = to_code_points(word);
  const auto is_wordlike = [](char32_t sign) {
    return (sign >= 'a' && sign <= 'z') || (sign >= U'à' && sign <= U'œ' && sign != U'÷');
  };
  if (signs.size() == 1) return std::u32string_view(U"aàiy").find(signs[0]) != std::u32string_view::npos;
  if (word.ends_with("ths") || word.find("ième") != std::string_view::npos) return false;
  return is_wordlike(signs[0]) && std::find(operative.begin(), operative.end(), word) == operative.end() &&
         std::all_of(signs.begin(), signs.end(), [&](char32_t sign) {
           return is_wordlike(sign) || std::u32string_view(U"'./-").find(sign) != std::u32string_view::npos;
         });
}

// What "there are 26 sequences" says.
std::string_view without_sentence(std::string_view text) {
  for (std::size_t space = 0;
       (space = text.find(' ')) != std::string_view::npos && is_idle_word(text.substr(0, space));)
    text = trim(text.substr(space));
  for (std::size_t space = 0;
       (space = text.rfind(' ')) != std::string_view::npos && is_idle_word(text.substr(space + 1));)
    text = trim(text.substr(0, space));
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
    if (auto plain = read_bare(without_hedges(trim(typed)))) return plain;
    const auto in_sentence = read_bare(without_sentence(trim(typed)));
    return in_sentence ? in_sentence : read_said_twice(typed);
  }

  // "0.558 (55.8%)" and "5/9 or 0.556": the finer of the two, if the other is a rounding of it.
  std::optional<Expression> read_said_twice(std::string_view typed) const {
    for (const std::string_view joint : {" (", " or ", " ou "}) {
      const std::size_t at = typed.rfind(joint);
      if (at == std::string_view::npos) continue;
      auto finer = read_bare(trim(typed.substr(0, at)));
      auto rougher = read_bare(trim(typed.substr(at + joint.size())));
      if (!finer || !rougher) continue;
      if (finer->last_place > rougher->last_place) std::swap(finer, rougher);
      const bool is_rounded = rougher->last_place && *rougher->last_place < 0;
      if (is_within(finer->amount, rougher->amount,
                    is_rounded ? power_of_ten(*rougher->last_place) / 2 : Rational()))
        return finer;
    }
    return std::nullopt;
  }

  std::optional<Expression> read_bare(std::string_view typed) const {
    std::string term(without_wrapping(without_unit(typed)));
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

  const std::string statement = with_plain_relations(
      with_plain_ratios(in_plain_unit(without_base_of_unit(to_lower(plain_signs(text))))));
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
