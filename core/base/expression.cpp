#include "base/expression.hpp"

#include <cmath>
#include <numbers>

#include "base/limits.hpp"
#include "base/normal_forms.hpp"
#include "base/number.hpp"
#include "base/unicode.hpp"

namespace codetree {
namespace {

// French writes 2.10^-3 for 2×10^-3, and a copy from a PDF flattens that to 2×10-3.
std::string with_plain_powers_of_ten(std::string formula) {
  for (std::size_t at = 1; (at = formula.find("10", at)) != std::string::npos; at += 2) {
    const std::string_view rest = std::string_view(formula).substr(at + 2);
    const std::size_t before = formula.find_last_not_of(' ', at - 1);
    if (before == std::string::npos || before == 0) continue;
    const bool is_flattened = rest.size() > 1 && rest[0] == '-' &&
                              rest.find_first_not_of("0123456789", 1) == std::string_view::npos;
    if (formula[before] == '.' && rest.starts_with('^')) formula[before] = '*';
    if ((formula[before] == '*' || formula[before] == 'x') && is_flattened) formula.insert(at + 2, "^");
  }
  return formula;
}

// Everything in lower-case ASCII: ² as ^(2), ₂ as _2, and LaTeX without its backslashes.
std::string ascii_formula(std::string_view text) {
  constexpr std::u32string_view raised_signs = U"⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺";
  std::string formula;
  bool was_raised = false;
  bool was_lowered = false;
  for (const char32_t sign : to_code_points(to_lower(plain_signs(text)))) {
    const std::size_t raised_place = raised_signs.find(sign);
    const bool is_raised = raised_place != std::u32string_view::npos;
    const bool is_lowered = sign >= U'₀' && sign <= U'₉';
    if (is_raised != was_raised) formula += is_raised ? "^(" : ")";
    if (is_lowered != was_lowered) formula += is_lowered ? '_' : ' ';
    was_raised = is_raised;
    was_lowered = is_lowered;
    if (is_raised) {
      formula += "0123456789-+"[raised_place];
    } else if (is_lowered) {
      formula += digit_char(static_cast<int>(sign - U'₀'));
    } else if (std::u32string_view(U"×·⋅∙∗").find(sign) != std::u32string_view::npos) {
      formula += '*';
    } else if (sign == U'÷' || sign == U'√' || sign == U'∞') {
      formula += sign == U'÷' ? "/" : sign == U'√' ? "sqrt " : "inf";
    } else if (sign != '\\' && sign != '$') {
      formula += is_space(sign) ? " " : plain_number_signs(to_utf8(sign));
    }
  }
  return with_plain_powers_of_ten(was_raised ? formula + ')' : formula);
}

// A fault makes the value NaN, which every operation passes on.
const Expression no_value{NAN};

Expression logarithm_of(const Amount& argument, double base) {
  if (argument.sign() <= 0 || base <= 0 || base == 1) return no_value;
  const double bits = argument.exact ? log2_ratio(argument.exact->numerator(), argument.exact->denominator())
                                     : std::log2(argument.value);
  return {bits / std::log2(base)};
}

class ExpressionReader {
 public:
  ExpressionReader(std::string_view formula, SpacedFraction spaced) : text_(formula), spaced_(spaced) {}

  std::optional<Expression> read() {
    Expression result = sum();
    skip_spaces();
    result.percent = percents_ > 0;
    const bool has_value = result.amount.exact || std::isfinite(result.amount.value);
    return at_ == text_.size() && has_value && !failed_ ? std::optional(result) : std::nullopt;
  }

 private:
  char peek(std::size_t ahead = 0) const { return at_ + ahead < text_.size() ? text_[at_ + ahead] : '\0'; }
  void skip_spaces() {
    while (peek() == ' ') ++at_;
  }
  bool is_next(std::string_view word) {
    skip_spaces();
    return text_.substr(at_).starts_with(word);
  }
  bool take(std::string_view word) {
    const bool found = is_next(word);
    if (found) at_ += word.size();
    return found;
  }
  std::size_t digits_at(std::size_t ahead) const {
    std::size_t count = 0;
    while (is_digit(peek(ahead + count))) ++count;
    return count;
  }
  Expression refuse() {
    failed_ = true;
    return no_value;
  }

  Expression sum() {
    Expression total = product();
    for (;;) {
      if (take("+")) {
        total = {total.amount + product().amount};
      } else if (take("-")) {
        total = {total.amount - product().amount};
      } else {
        return total;
      }
    }
  }

  // 0.94 (15/16) says one number twice, so a bracket set apart from a number is no factor.
  bool has_unwritten_factor() {
    if (is_next("log") || is_next("ln") || is_next("sqrt")) return true;
    return is_next("(") && (text_[at_ - 1] != ' ' || text_[text_.find_last_not_of(' ', at_ - 1)] == ')');
  }

  bool take_percent(Expression& number) {
    if (!take("%")) return false;
    ++percents_;
    number.amount = number.amount / Rational(100);
    if (number.last_place) *number.last_place -= 2;
    return true;
  }

  Expression product() {
    const int percents_before = percents_;
    Expression total = signed_power();
    while (!failed_) {
      if (take_percent(total)) continue;
      if (take("/")) {
        // 200/3 % is a percentage, and 20 % / 40 % a ratio of two.
        Expression divisor = signed_power();
        if (percents_ > percents_before) take_percent(divisor);
        total = {total.amount / divisor.amount};
      } else if (take("*") || take("x") || take("times") || take("cdot") || has_unwritten_factor()) {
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

  Expression signed_power() {
    limits::expression_depth.check(++depth_);
    Expression result;
    if (take("-")) {
      result = signed_power();
      result.amount = Amount(Rational()) - result.amount;
    } else {
      take("+");
      result = operand();
      if (take("^") || take("**")) result = {raised(result.amount, signed_power().amount)};
    }
    --depth_;
    return result;
  }

  Expression operand() {
    for (const std::string_view brackets : {"()", "[]", "{}"}) {
      if (!take(brackets.substr(0, 1))) continue;
      const Expression inside = sum();
      return take(brackets.substr(1)) ? inside : refuse();
    }
    if (take("log")) {
      const double base = logarithm_base();
      return logarithm_of(argument(), base);
    }
    if (take("ln")) return logarithm_of(argument(), std::numbers::e);
    if (take("sqrt")) return {std::sqrt(argument().value)};
    if (take("frac") || take("dfrac")) {
      const Amount top = argument();
      return {top / argument()};
    }
    if (take("c(")) return binomial();
    return mixed_number();
  }

  // What follows the bracket of C(10,3), where the comma is no decimal mark.
  Expression binomial() {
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
  Amount argument() { return (is_next("(") || is_next("{") ? bracketed_argument() : signed_power()).amount; }
  Expression bracketed_argument() {
    limits::expression_depth.check(++depth_);
    Expression inside = operand();
    --depth_;
    return inside;
  }

  // In log2(5) and log10 5 the digits are the base; in log3 they are the argument.
  double logarithm_base() {
    if (peek() == '_' && peek(1) == '{') return ++at_, argument().value;
    const bool is_marked = peek() == '_';
    at_ += is_marked ? 1 : 0;
    const std::size_t size = digits_at(0);
    const char next = peek(size + (peek(size) == ' ' ? 1 : 0));
    if (!is_marked && (size == 0 || !(next == '(' || is_digit(next)))) return 2;
    at_ += size;
    return size == 0 ? refuse().amount.value : parse_number(text_.substr(at_ - size, size)).value.to_double();
  }

  // The size of the " 3/4" that makes a mixed number of the digits before it, or 0.
  std::size_t mixed_part_at(std::size_t ahead) const {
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

  Expression mixed_number() {
    skip_spaces();
    const std::size_t whole = digits_at(0);
    const std::size_t part = whole == 0 ? 0 : mixed_part_at(whole);
    if (part == 0) return decimal();
    at_ += whole + part;
    const std::string_view both = text_.substr(at_ - whole - part, whole + part);
    const ParsedNumber units = parse_number(both.substr(0, whole));
    return units.ok() ? Expression{units.value + parse_number(both.substr(whole)).value} : refuse();
  }

  Expression decimal() {
    std::string spelling;
    std::size_t mark = std::string::npos;
    for (;; ++at_) {
      const bool has_mark = mark != std::string::npos;
      const bool joins = is_digit(peek(1));
      if ((peek() == '.' || peek() == ',') && joins) {
        mark = spelling.size();
      } else if (peek() == ' ' && joins && has_mark && (spelling.size() - mark) % 3 == 1 &&
                 digits_at(1) <= 3) {
        continue;
      } else if (!is_digit(peek()) &&
                 !((peek() == ' ' || peek() == '\'') && !has_mark && digits_at(1) == 3)) {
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

  std::string_view text_;
  SpacedFraction spaced_;
  std::size_t at_ = 0;
  int depth_ = 0;
  bool failed_ = false;
  int percents_ = 0;
};

}  // namespace

std::optional<Expression> read_expression(std::string_view text, SpacedFraction spaced) {
  limits::expression_length.check(count_code_points(text));
  return ExpressionReader(ascii_formula(text), spaced).read();
}

}  // namespace codetree
