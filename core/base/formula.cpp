#include "base/formula.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "base/expression_reader.hpp"
#include "base/expression_signs.hpp"
#include "base/limits.hpp"
#include "base/unicode.hpp"

namespace codetree {
namespace {

constexpr std::string_view reserved_words[] = {"log", "ln",  "sqrt", "frac", "dfrac", "floor", "ceil",
                                               "min", "max", "exp",  "pi",   "times", "cdot"};

Amount negated(const Amount& amount) { return Amount(Rational()) - amount; }

Amount entropy_of_coin(const Amount& p) {
  const auto term = [](const Amount& share) {
    return share.value == 0 ? 0 : -(share * logarithm(share, 2)).value;
  };
  return term(p) + term(Amount(Rational(1)) - p);
}

bool is_one_bracket(std::string_view text) {
  int depth = 0;
  for (std::size_t at = 0; at < text.size(); ++at) {
    depth += text[at] == '(' ? 1 : text[at] == ')' ? -1 : 0;
    if (depth == 0) return at > 0 && at + 1 == text.size();
  }
  return false;
}

}  // namespace

void ExpressionReader::echo(std::string_view signs) {
  if (vocabulary_ != nullptr) formula_.bracketed += signs;
}

void ExpressionReader::bracket_from(std::size_t start, bool unless_plain) {
  if (vocabulary_ == nullptr) return;
  const std::string_view part = std::string_view(formula_.bracketed).substr(start);
  const bool is_plain = std::all_of(part.begin(), part.end(), [](char sign) {
    return is_ascii_letter(sign) || is_digit(sign) || sign == '.' || sign == ',';
  });
  if (is_one_bracket(part) || (unless_plain && is_plain)) return;
  formula_.bracketed.insert(start, "(") += ')';
}

std::string_view ExpressionReader::next_word() {
  for (const std::string_view word : reserved_words) {
    if (is_next(word)) return word;
  }
  return {};
}

// The longest name wins, so that "ln" is no product. p1 may be written p_1 or p_{1}.
ExpressionReader::Match ExpressionReader::next_variable() {
  Match best{nullptr, next_word().size()};
  const auto consider = [&](const Variable& variable, std::string_view text, const std::string& name) {
    const std::size_t letters = std::min(name.find_first_of("0123456789"), name.size());
    const std::string stem = name.substr(0, letters), index = name.substr(letters);
    if (!text.substr(at_).starts_with(stem)) return;
    for (const std::string& tail : {index, "_" + index, "_{" + index + "}"}) {
      const std::size_t size = letters + tail.size();
      if (size > best.size && text.substr(at_ + letters).starts_with(tail)) best = {&variable, size};
      if (index.empty()) break;
    }
  };
  for (const Variable& each : vocabulary_->variables) consider(each, cased_, each.name);
  if (vocabulary_->ignores_case) {
    for (const Variable& each : vocabulary_->variables) consider(each, text_, ascii_lower(each.name));
  }
  return best.variable == nullptr ? Match() : best;
}

// n 2^n and (1-p)2 are products. 2 3 is not, nor is p2, which may be a square that lost its place.
bool ExpressionReader::starts_formula_factor() {
  skip_spaces();
  if (!is_digit(peek())) return is_ascii_letter(peek()) || peek() == '(' || peek() == '[' || peek() == '{';
  if (text_.find_last_not_of(' ', at_ - 1) + 1 == number_end_) return false;
  return !is_ascii_letter(text_[at_ - 1]) || peek(digits_at(0)) == '^';
}

Amount ExpressionReader::function_argument() {
  if (vocabulary_ == nullptr) return argument();
  const std::size_t start = formula_.bracketed.size();
  const bool is_bracketed = is_next("(") || is_next("{") || is_next("[");
  Amount value = (is_bracketed ? bracketed_argument() : signed_power()).amount;
  // Nobody means log(1) by log 1/p.
  if (!is_bracketed && formula_.bracketed.substr(start) == "1" && take("/")) {
    echo(" / ");
    value = value / signed_power().amount;
  }
  while (!is_bracketed && !failed_ && (next_variable().size > 0 || peek() == '(') && text_[at_ - 1] != ' ') {
    echo(" × ");
    value = value * signed_power().amount;
  }
  bracket_from(start);
  return value;
}

// In max(1,2p) the comma parts the two; beside a semicolon or a spaced comma, it is a decimal mark.
Amount ExpressionReader::extremum(int side) {
  const std::string_view closing = take("(") ? ")" : take("{") ? "}" : "";
  if (closing.empty()) return refuse().amount;
  const std::string_view rest = text_.substr(at_);
  const bool did_separate = commas_separate_;
  commas_separate_ = rest.find(';') == std::string_view::npos && rest.find(", ") == std::string_view::npos;
  echo("(");
  Amount best = sum().amount;
  while (take(",") || take(";")) {
    echo("; ");
    const Amount other = sum().amount;
    if (std::isnan(other.value) || (other - best).sign() == side) best = other;
  }
  echo(")");
  commas_separate_ = did_separate;
  return take(closing) ? best : refuse().amount;
}

bool ExpressionReader::take_entropy() {
  if (!take("h")) return false;
  const std::size_t after_letter = at_;
  for (const std::string_view index : {"", "2", "b", "_2", "_b", "_{2}", "_{b}"}) {
    at_ = after_letter;
    if (take(index) && is_next("(")) return true;
  }
  at_ = after_letter - 1;
  return false;
}

// Nothing for what the grammar of numbers reads.
std::optional<Amount> ExpressionReader::formula_operand() {
  if (const auto [variable, size] = next_variable(); variable != nullptr) {
    at_ += size;
    echo(variable->name);
    if (!formula_.uses(variable->name)) formula_.variables.push_back(variable->name);
    return variable->value;
  }
  if (take("floor")) return echo("floor"), floor_of(function_argument());
  if (take("ceil")) return echo("ceil"), negated(floor_of(negated(function_argument())));
  if (take("min")) return echo("min"), extremum(-1);
  if (take("max")) return echo("max"), extremum(1);
  if (take("exp")) return echo("exp"), std::exp(function_argument().value);
  if (take("pi")) return echo("π"), std::numbers::pi;
  if (!is_ascii_letter(peek()) || !next_word().empty() || is_next("c(")) return std::nullopt;
  if (cased_[at_] == 'e') return ++at_, echo("e"), std::numbers::e;
  if (take_entropy()) {
    formula_.uses_entropy = true;
    return echo("h"), entropy_of_coin(function_argument());
  }
  std::size_t start = at_, end = at_;
  while (start > 0 && is_ascii_letter(text_[start - 1])) --start;
  while (end < text_.size() && is_ascii_letter(text_[end])) ++end;
  fail("unknown-variable"_code,
       {{"letter", excerpt(cased_.substr(start, end - start))},
        {"choices", Value::list(vocabulary_->variables, [](const Variable& each) { return each.name; })}});
}

bool Formula::uses(std::string_view variable) const {
  return std::find(variables.begin(), variables.end(), variable) != variables.end();
}

Formula read_formula(std::string_view text, const Vocabulary& vocabulary) {
  limits::expression_length.check(count_code_points(text));
  const std::string cased = ascii_formula(text), lower = ascii_lower(cased);
  ExpressionReader reader(lower, cased, SpacedFraction::mixed, &vocabulary);
  const std::optional<Expression> read = reader.read();
  if (!read) fail("unreadable-formula"_code, {{"value", excerpt(trim(text))}});
  Formula formula = reader.formula();
  formula.value = read->amount;
  return formula;
}

std::string variable_name(std::string_view written) {
  std::string name = ascii_formula(trim(written));
  std::erase_if(name, [](char sign) { return sign == '_' || sign == '{' || sign == '}'; });
  name = std::string(trim(name));
  const auto index = std::find_if_not(name.begin(), name.end(), is_ascii_letter);
  const bool is_reserved = std::find(std::begin(reserved_words), std::end(reserved_words),
                                     ascii_lower(name)) != std::end(reserved_words);
  constexpr std::size_t longest = 16;
  return index == name.begin() || !std::all_of(index, name.end(), is_digit) || is_reserved ||
                 name.size() > longest
             ? ""
             : name;
}

}  // namespace codetree
