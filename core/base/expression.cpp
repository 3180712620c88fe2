#include "base/expression.hpp"

#include <cmath>
#include <numbers>
#include <utility>

#include "base/expression_reader.hpp"
#include "base/expression_signs.hpp"
#include "base/limits.hpp"
#include "base/number.hpp"
#include "base/unicode.hpp"

namespace codetree {
namespace {

// A fault makes the value NaN, which every operation passes on.
const Expression no_value{NAN};

}  // namespace

std::optional<Expression> ExpressionReader::read() {
  Expression result = sum();
  skip_spaces();
  result.percent = percents_ > 0;
  return at_ == text_.size() && !failed_ ? std::optional(result) : std::nullopt;
}

bool ExpressionReader::is_next(std::string_view word) {
  skip_spaces();
  return text_.substr(at_).starts_with(word);
}

bool ExpressionReader::take(std::string_view word) {
  const bool found = is_next(word);
  if (found) at_ += word.size();
  return found;
}

std::size_t ExpressionReader::digits_at(std::size_t ahead) const {
  std::size_t count = 0;
  while (is_digit(peek(ahead + count))) ++count;
  return count;
}

Expression ExpressionReader::refuse() {
  failed_ = true;
  return no_value;
}

Expression ExpressionReader::sum() {
  Expression total = product();
  for (;;) {
    if (take("+")) {
      echo(" + ");
      total = {total.amount + product().amount};
    } else if (take("-")) {
      echo(" − ");
      total = {total.amount - product().amount};
    } else {
      return total;
    }
  }
}

// 0.94 (15/16) says one number twice, so a bracket set apart from a number is no factor.
bool ExpressionReader::has_unwritten_factor() {
  if (is_next("log") || is_next("ln") || is_next("sqrt")) return true;
  if (vocabulary_ != nullptr) return starts_formula_factor();
  return is_next("(") && (text_[at_ - 1] != ' ' || text_[text_.find_last_not_of(' ', at_ - 1)] == ')');
}

bool ExpressionReader::take_times() {
  if (take("*") || take("times") || take("cdot")) return true;
  if (vocabulary_ == nullptr) return take("x");
  return (next_variable().size == 0 && take("x")) || (!is_digit(peek(1)) && take("."));
}

bool ExpressionReader::take_percent(Expression& number) {
  if (!take("%")) return false;
  ++percents_;
  echo(" %");
  number.amount = number.amount / Rational(100);
  if (number.last_place) *number.last_place -= 2;
  return true;
}

Expression ExpressionReader::product() {
  const int percents_before = percents_;
  const std::size_t start = formula_.bracketed.size();
  Expression total = signed_power();
  for (bool is_quotient = false; !failed_;) {
    if (take_percent(total)) continue;
    if (take("/")) {
      if (std::exchange(is_quotient, true)) bracket_from(start);
      echo(" / ");
      // 200/3 % is a percentage, and 20 % / 40 % a ratio of two.
      Expression divisor = signed_power();
      if (percents_ > percents_before) take_percent(divisor);
      total = {total.amount / divisor.amount};
    } else if (take_times() || has_unwritten_factor()) {
      if (std::exchange(is_quotient, false)) bracket_from(start);
      echo(" × ");
      const bool scales = is_next("10^") && total.last_place;
      const Amount factor = signed_power().amount;
      total = {total.amount * factor, scales && factor.exact
                                          ? std::optional(*total.last_place + leading_place(factor))
                                          : std::nullopt};
    } else {
      break;
    }
  }
  return total;
}

Expression ExpressionReader::signed_power() {
  limits::expression_depth.check(++depth_);
  Expression result;
  if (take("-")) {
    echo("−");
    result = signed_power();
    result.amount = Amount(Rational()) - result.amount;
  } else {
    take("+");
    result = operand();
    if (take("^") || take("**")) {
      echo("^");
      const std::size_t start = formula_.bracketed.size();
      result = {raised(result.amount, signed_power().amount)};
      bracket_from(start, true);
    }
  }
  --depth_;
  return result;
}

Expression ExpressionReader::operand() {
  for (const std::string_view brackets : {"()", "[]", "{}"}) {
    if (!take(brackets.substr(0, 1))) continue;
    const std::size_t start = formula_.bracketed.size();
    const Expression inside = sum();
    bracket_from(start, true);
    return take(brackets.substr(1)) ? inside : refuse();
  }
  if (const auto named = vocabulary_ == nullptr ? std::nullopt : formula_operand()) return {*named};
  if (take("log")) {
    echo("log_");
    const double base = logarithm_base();
    return {logarithm(function_argument(), base)};
  }
  if (take("ln")) return echo("ln"), Expression{logarithm(function_argument(), std::numbers::e)};
  if (take("sqrt")) return echo("√"), Expression{std::sqrt(function_argument().value)};
  if (take("frac") || take("dfrac")) {
    echo("(");
    const Amount top = argument();
    echo(" / ");
    const Amount bottom = argument();
    echo(")");
    return {top / bottom};
  }
  const std::size_t from = at_;
  Expression number = take("c(") ? binomial() : mixed_number();
  const std::size_t start = formula_.bracketed.size();
  echo(cased_.substr(from, at_ - from));
  bracket_from(start, true);
  number_end_ = at_;
  return number;
}

// What follows the bracket of C(10,3), where the comma is no decimal mark.
Expression ExpressionReader::binomial() {
  const auto take_count = [this] {
    skip_spaces();
    const std::size_t size = digits_at(0);
    at_ += size;
    return size == 0 || size > 3
               ? -1
               : static_cast<int>(parse_number(text_.substr(at_ - size, size)).value.to_double());
  };
  const int all = take_count();
  const int chosen = take(",") || take(";") ? take_count() : -1;
  if (chosen < 0 || chosen > all || !take(")")) return refuse();
  BigInt ways = 1;
  for (int taken = 0; taken < chosen; ++taken) ways = ways * BigInt(all - taken) / BigInt(taken + 1);
  return {Rational(ways)};
}

// log2(5)^2 is a square of the logarithm, and log2 5^2 the logarithm of a square.
Amount ExpressionReader::argument() {
  return (is_next("(") || is_next("{") ? bracketed_argument() : signed_power()).amount;
}
Expression ExpressionReader::bracketed_argument() {
  limits::expression_depth.check(++depth_);
  Expression inside = operand();
  --depth_;
  return inside;
}

// In log2(5) and log10 5 the digits are the base; in log3 they are the argument.
double ExpressionReader::logarithm_base() {
  if (peek() == '_' && peek(1) == '{') return ++at_, argument().value;
  const bool is_marked = peek() == '_';
  at_ += is_marked ? 1 : 0;
  const std::size_t size = digits_at(0);
  const char next = peek(size + (peek(size) == ' ' ? 1 : 0));
  if (vocabulary_ != nullptr && is_marked && size == 0) return bracketed_argument().amount.value;
  const bool has_argument = next == '(' || is_digit(next) ||
                            (vocabulary_ != nullptr && (next == '{' || next == '[' || is_ascii_letter(next)));
  if (!is_marked && (size == 0 || !has_argument)) return echo("2"), 2;
  echo(text_.substr(at_, size));
  at_ += size;
  return size == 0 ? refuse().amount.value : parse_number(text_.substr(at_ - size, size)).value.to_double();
}

// The size of the " 3/4" that makes a mixed number of the digits before it, or 0.
std::size_t ExpressionReader::mixed_part_at(std::size_t ahead) const {
  const std::size_t gap = text_.substr(at_ + ahead).find_first_not_of(' ');
  if (gap == 0 || gap == std::string_view::npos) return 0;
  const std::size_t top = digits_at(ahead + gap);
  if (top == 0 || peek(ahead + gap) == '0' || peek(ahead + gap + top) != '/' ||
      (top == 3 && spaced_ == SpacedFraction::grouped))
    return 0;
  const std::size_t size = gap + top + 1 + digits_at(ahead + gap + top + 1);
  const ParsedNumber part = parse_number(text_.substr(at_ + ahead, size));
  return part.ok() && part.value < 1 ? size : 0;
}

Expression ExpressionReader::mixed_number() {
  skip_spaces();
  const std::size_t whole = digits_at(0);
  const std::size_t part = whole == 0 ? 0 : mixed_part_at(whole);
  if (part == 0) return decimal();
  at_ += whole + part;
  const std::string_view both = text_.substr(at_ - whole - part, whole + part);
  const ParsedNumber units = parse_number(both.substr(0, whole));
  return units.ok() ? Expression{units.value + parse_number(both.substr(whole)).value} : refuse();
}

Expression ExpressionReader::decimal() {
  std::string spelling;
  std::size_t mark = std::string::npos;
  for (;; ++at_) {
    const bool has_mark = mark != std::string::npos;
    const bool joins = is_digit(peek(1));
    if ((peek() == '.' || (peek() == ',' && !commas_separate_)) && joins) {
      mark = spelling.size();
    } else if (peek() == ' ' && joins && has_mark && (spelling.size() - mark) % 3 == 1 && digits_at(1) <= 3) {
      continue;
    } else if (!is_digit(peek()) && !((peek() == ' ' || peek() == '\'') && !has_mark && digits_at(1) == 3)) {
      break;
    }
    spelling += peek();
  }
  // A mark that comes twice parts the thousands.
  const bool has_decimals = mark != std::string::npos && spelling.find(spelling[mark]) == mark;
  int last_place = has_decimals ? -static_cast<int>(spelling.size() - mark - 1) : 0;
  const std::size_t sign = peek(1) == '-' || peek(1) == '+' ? 1 : 0;
  const std::string_view exponent =
      peek() == 'e' && digits_at(1 + sign) > 0 ? text_.substr(at_, 1 + sign + digits_at(1 + sign)) : "";
  at_ += exponent.size();
  const ParsedNumber number = parse_number(spelling += exponent);
  if (number.status == ParsedNumber::Status::too_long) limits::weight_digits.refuse();
  if (!number.ok()) return refuse();
  if (!exponent.empty()) last_place += static_cast<int>(parse_number(exponent.substr(1)).value.to_double());
  return {number.value, last_place};
}

std::optional<Expression> read_expression(std::string_view text, SpacedFraction spaced) {
  limits::expression_length.check(count_code_points(text));
  const std::string plain = ascii_expression(text);
  const auto read = ExpressionReader(plain, plain, spaced, nullptr).read();
  return read && read->amount.is_finite() ? read : std::nullopt;
}

}  // namespace codetree
