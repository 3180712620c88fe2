#include "base/number.hpp"

#include <algorithm>

#include "base/expression.hpp"
#include "base/limits.hpp"
#include "base/unicode.hpp"

namespace codetree {
namespace {

using Status = ParsedNumber::Status;

constexpr std::u32string_view fraction_signs = U"½⅓⅔¼¾⅕⅖⅗⅘⅙⅚⅐⅛⅜⅝⅞⅑⅒";
constexpr std::string_view fraction_spellings[] = {"1/2", "1/3", "2/3", "1/4", "3/4", "1/5",
                                                   "2/5", "3/5", "4/5", "1/6", "5/6", "1/7",
                                                   "1/8", "3/8", "5/8", "7/8", "1/9", "1/10"};

bool all_digits(std::string_view text) { return std::all_of(text.begin(), text.end(), is_digit); }

bool take_minus(std::string_view& text) {
  const bool minus = text.starts_with('-');
  if (minus || text.starts_with('+')) text.remove_prefix(1);
  return minus;
}

// The digits of 1234567 or 1 234 567, with any one separator between groups of three.
std::optional<std::string> ungroup(std::string_view text) {
  const std::size_t first = text.find_first_of(" ',.");
  if (first == std::string_view::npos)
    return all_digits(text) ? std::optional(std::string(text)) : std::nullopt;
  if (first == 0 || first > 3 || text[0] == '0' || (text.size() - first) % 4 != 0) return std::nullopt;
  std::string digits(text.substr(0, first));
  for (std::size_t at = first; at < text.size(); at += 4) {
    if (text[at] != text[first]) return std::nullopt;
    digits += text.substr(at + 1, 3);
  }
  return all_digits(digits) ? std::optional(digits) : std::nullopt;
}

ParsedNumber parse_decimal(std::string_view text) {
  std::string_view exponent_digits = "0";
  if (const std::size_t mark = text.find_first_of("eE"); mark != std::string_view::npos) {
    exponent_digits = text.substr(mark + 1);
    text = text.substr(0, mark);
  }
  const bool negative_exponent = take_minus(exponent_digits);

  std::string_view decimals;
  if (const std::size_t mark = text.find_last_of(".,");
      mark != std::string_view::npos && text.find(text[mark]) == mark) {
    decimals = text.substr(mark + 1);
    text = text.substr(0, mark);
  }
  const auto whole = ungroup(text);
  if (!whole || !all_digits(decimals) || (whole->empty() && decimals.empty())) return {};
  if (exponent_digits.empty() || !all_digits(exponent_digits)) return {};

  const std::string digits = *whole + std::string(decimals);
  if (exponent_digits.size() > 6) return {Status::too_long};
  const auto exponent = static_cast<std::size_t>(BigInt::parse(exponent_digits).to_int64());
  if (digits.size() + exponent > limits::weight_digits.maximum) return {Status::too_long};
  return {Status::ok, Rational(BigInt::parse(digits) * power(10, negative_exponent ? 0 : exponent),
                               power(10, decimals.size() + (negative_exponent ? exponent : 0)))};
}

// Nearly every weight is like 0.35 or 12, and marking a class reads hundreds of thousands.
std::optional<Rational> short_decimal(std::string_view text) {
  std::int64_t digits = 0;
  std::int64_t scale = 0;
  if (text.empty() || text.size() > 15 || !is_digit(text.back())) return std::nullopt;
  for (const char sign : text) {
    if (sign == '.' && scale == 0) {
      scale = 1;
    } else if (is_digit(sign)) {
      digits = digits * 10 + sign - '0';
      scale *= 10;
    } else {
      return std::nullopt;
    }
  }
  return scale == 0 ? Rational(digits) : Rational(digits, scale);
}

ParsedNumber parse_fraction(std::string_view text) {
  const std::size_t slash = text.find('/');
  ParsedNumber top = parse_decimal(trim(text.substr(0, slash)));
  if (slash == std::string_view::npos || !top.ok()) return top;
  ParsedNumber bottom = parse_decimal(trim(text.substr(slash + 1)));
  if (!bottom.ok()) return bottom;
  if (bottom.value.sign() == 0) return {Status::zero_denominator};
  return {Status::ok, top.value / bottom.value};
}

}  // namespace

std::string plain_number_signs(std::string_view text) {
  std::string plain;
  for (const char32_t sign : to_code_points(text)) {
    if (const auto fraction = fraction_signs.find(sign); fraction != std::u32string_view::npos) {
      (plain += ' ') += fraction_spellings[fraction];
    } else if (is_space(sign)) {
      plain += ' ';
    } else if (sign == U'−' || sign == U'–') {
      plain += '-';
    } else if (sign == U'⁄' || sign == U'∕') {
      plain += '/';
    } else if (sign >= U'０' && sign <= U'９') {
      plain += digit_char(static_cast<int>(sign - U'０'));
    } else {
      plain += sign == U'’' ? '\'' : sign < 0x80 ? static_cast<char>(sign) : '?';
    }
  }
  return plain;
}

ParsedNumber parse_number(std::string_view text) {
  if (auto value = short_decimal(text)) return {Status::ok, std::move(*value)};
  const std::string plain = plain_number_signs(text);
  std::string_view rest = trim(plain);
  const bool percent = rest.ends_with('%');
  if (percent) rest.remove_suffix(1);
  const bool negative = take_minus(rest);
  ParsedNumber number = parse_fraction(rest);
  number.percent = percent;
  if (percent || negative) number.value = number.value * Rational(negative ? -1 : 1, percent ? 100 : 1);
  return number;
}

Rational parse_weight(std::string_view text, Fields place) {
  ParsedNumber number = parse_number(text);
  if (!number.is_numeric() && text.size() <= limits::expression_length.maximum) {
    try {
      const auto expression = read_expression(text);
      if (expression && expression->amount.exact) number = {Status::ok, *expression->amount.exact};
    } catch (const Error& error) {
      throw Error(error.message, place);
    }
  }
  if (number.ok() && number.value.sign() >= 0) return number.value;
  if (number.status == Status::too_long) limits::weight_digits.refuse(place);
  const MessageCode cause = number.ok()           ? "negative-weight"_code
                            : number.is_numeric() ? "zero-denominator"_code
                            : trim(text).empty()  ? "missing-weight"_code
                                                  : "unreadable-weight"_code;
  throw Error({cause, {{"value", excerpt(trim(text))}}}, place);
}

}  // namespace codetree
