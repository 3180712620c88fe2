// The final interval of arithmetic coding.
#include <algorithm>

#include "homework/answers/number_reading.hpp"
#include "homework/answers/number_task.hpp"
#include "homework/answers/typing.hpp"
#include "homework/draws/laws.hpp"
#include "homework/draws/texts.hpp"
#include "homework/kinds/parameters.hpp"
#include "homework/tasks/families.hpp"
#include "sequences/arithmetic.hpp"
#include "values/sources.hpp"
#include "values/texts.hpp"

namespace codetree {
namespace {

constexpr Parameter interval_source = parameters::source.with_size(2, 8);

// Sorting the symbols first, or reading the text backwards, gives another interval.
void fill_interval(Draft& draft) {
  constexpr int most_draws = 20;
  if (draft.is_open("source")) {
    const int count = draft.size(interval_source, 3);
    std::vector<int> parts;
    do {
      parts = random_parts(draft.random(), count, 10);
    } while (std::is_sorted(parts.rbegin(), parts.rend()));
    draft.set("source", law_of_parts(parts, Lettering::small));
  }
  if (!draft.is_open("text")) return;
  const Source source = read_source(draft["source"]);
  Symbols possible;
  for (const int letter : source.support()) possible.push_back(source.symbols[letter]);
  Letters text;
  for (int draw = 0; draw < most_draws && std::equal(text.begin(), text.end(), text.rbegin()); ++draw)
    text = varied_letters(draft.random(), possible.size(), draft.size(parameters::message, 4));
  draft.set("text", as_message(possible, text));
}

Solution solve_interval(const Options& question) {
  const Source source = read_source(question["source"]);
  const Letters text = about("text", [&] { return read_text_over(question["text"], source.symbols, true); });
  Interval interval(source, text.size());
  Notes steps;
  for (const int letter : text) {
    interval.narrow(letter);
    steps.push_back(
        {"step-interval"_code,
         {{"symbol", source.symbols[letter]}, {"low", interval.low()}, {"high", interval.high()}}});
  }
  return {Value::object({{"low", interval.low()}, {"high", interval.high()}}), std::move(steps)};
}

Message echo_end(const Options& question, const Value& typed) {
  return echo_number(question, typed, Scale::end);
}

Notes interval_rules(const Options& question) {
  if (!question.has("tolerance")) return {"rule-exact-ends"_code};
  return {{"rule-share-of-width"_code, {{"percent", read_amount(question["tolerance"], "tolerance") * 100}}}};
}

// A share of the width, since the interval may be far narrower than any fixed tolerance. Where ends must be
// exact, a calculator's display of one that does not terminate still is.
Rational slack_on_ends(const Options& question, const Interval& last) {
  if (question.has("tolerance")) return last.width() * read_amount(question["tolerance"], "tolerance");
  return last.width() / (format_of(question) == Format::two ? 10'000 : 100);
}

Judgement check_interval(const Options& question, const Value& answer) {
  const Source source = read_source(question["source"]);
  const Letters text = about("text", [&] { return read_text_over(question["text"], source.symbols, true); });
  const Interval last = interval_of(source, text);
  const Rational slack = slack_on_ends(question, last);
  const std::vector<Expression> lows = read_stated_number(answer_field(answer, "low"));
  const std::vector<Expression> highs = read_stated_number(answer_field(answer, "high"));
  const auto is_right = [&slack](const std::vector<Expression>& readings, const Rational& end) {
    return std::any_of(readings.begin(), readings.end(),
                       [&](const Expression& each) { return is_within(each.amount, end, slack); });
  };
  if (is_right(lows, last.low()) && is_right(highs, last.high())) return correct();
  const auto is_rounded = [&](const std::vector<Expression>& readings, const Rational& end) {
    const int place = readings[0].last_place.value_or(0);
    return is_right(readings, end) ||
           (place <= -2 && is_within(readings[0].amount, end, power_of_ten(place) / 2));
  };
  if (is_rounded(lows, last.low()) && is_rounded(highs, last.high())) return unreadable("more-digits"_code);

  const Amount& low = lows[0].amount;
  const Amount& high = highs[0].amount;
  if (low.sign() < 0 || high.value > 1 || low.is_infinite()) return plainly_wrong("ends-out-of-range"_code);
  if ((high - low).sign() <= 0) return plainly_wrong("ends-out-of-order"_code);
  // The first symbol whose interval the answer leaves is where the work went wrong.
  Interval interval(source, text.size());
  for (std::size_t index = 0; index < text.size(); ++index) {
    interval.narrow(text[index]);
    if ((low + slack - interval.low()).sign() < 0 || (high - slack - interval.high()).sign() > 0)
      return wrong(
          {{"outside-interval"_code, {{"position", index + 1}, {"symbol", source.symbols[text[index]]}}}});
  }
  return wrong({"interval-too-narrow"_code});
}

AnswerKey interval_key(const Options& question) {
  constexpr int most_decimals = 12;
  const Source source = read_source(question["source"]);
  const Interval last = interval_of(source, read_text_over(question["text"], source.symbols, true));
  const Rational allowed = slack_on_ends(question, last);
  const Rational slack = allowed.sign() > 0 ? allowed : last.width() / 10'000;
  const int decimals = std::max(1, -leading_place(slack));
  if (decimals > most_decimals) return {.obstacle = "key-too-fine"_code};
  const auto end_key = [&slack](std::string_view field, const Rational& end) {
    return FieldKey{
        field, {{end.to_double(), end.to_double()}, {(end - slack).to_double(), (end + slack).to_double()}}};
  };
  const bool has_tolerance = question.has("tolerance") && allowed.sign() > 0;
  return {{end_key("low", last.low()), end_key("high", last.high())},
          {has_tolerance ? interval_rules(question)[0] : Message("key-decimals"_code, {{"count", decimals}}),
           "key-decimal-number"_code, "rule-right-parts"_code},
          false};
}

}  // namespace

Tasks arithmetic_tasks() {
  using namespace parameters;
  return {{.name = "arithmetic",
           .parameters = {interval_source, message, tolerance},
           .answer = {{"low", "number", echo_end, interval_rules}, {"high", "number", echo_end}},
           .fill = fill_interval,
           .solve = solve_interval,
           .check = check_interval,
           .key = interval_key}};
}

}  // namespace codetree
