#include "base/instant.hpp"

#include <algorithm>

#include "base/unicode.hpp"

namespace codetree {
namespace {

bool take_one_of(std::string_view& text, std::string_view signs) {
  const bool found = !text.empty() && signs.find(text[0]) != std::string_view::npos;
  if (found) text.remove_prefix(1);
  return found;
}

std::optional<int> take_digits(std::string_view& text, std::size_t count) {
  if (text.size() < count || !std::all_of(text.begin(), text.begin() + count, is_digit)) return std::nullopt;
  int number = 0;
  for (; count > 0; --count, text.remove_prefix(1)) number = number * 10 + text[0] - '0';
  return number;
}

// hh, hh:mm or hh:mm:ss.fff, with or without the colons.
double take_seconds(std::string_view& text) {
  double seconds = 0;
  for (const int unit : {3600, 60, 1}) {
    take_one_of(text, ":");
    seconds += unit * take_digits(text, 2).value_or(0);
  }
  double unit = take_one_of(text, ".,") ? 1 : 0;
  while (const auto digit = take_digits(text, 1)) seconds += *digit * (unit /= 10);
  return seconds;
}

// Years start in March here, which puts the leap day last; five months then always have 153 days.
int days_since_1970(int year, int month, int day) {
  if (month <= 2) --year;
  return 365 * year + year / 4 - year / 100 + year / 400 + (153 * ((month + 9) % 12) + 2) / 5 + day - 719'469;
}

}  // namespace

std::optional<double> read_instant(std::string_view text) {
  text = trim(text);
  const auto year = take_digits(text, 4);
  take_one_of(text, "-");
  const auto month = take_digits(text, 2);
  take_one_of(text, "-");
  const auto day = take_digits(text, 2);
  if (!year || !month || !day) return std::nullopt;
  double seconds = 86'400.0 * days_since_1970(*year, *month, *day);
  if (take_one_of(text, "Tt ")) seconds += take_seconds(text);
  take_one_of(text, " ");
  if (take_one_of(text, "+")) {
    seconds -= take_seconds(text);
  } else if (take_one_of(text, "-")) {
    seconds += take_seconds(text);
  }
  take_one_of(text, "Zz");
  return text.empty() ? std::optional(seconds) : std::nullopt;
}

}  // namespace codetree
