// Arithmetic coding both ways: the final interval of a text, and the text at a point.
#include <algorithm>

#include "base/limits.hpp"
#include "base/unicode.hpp"
#include "homework/answers/credit.hpp"
#include "homework/answers/keys.hpp"
#include "homework/answers/long_answers.hpp"
#include "homework/answers/number_reading.hpp"
#include "homework/answers/number_task.hpp"
#include "homework/answers/typing.hpp"
#include "homework/draws/laws.hpp"
#include "homework/draws/texts.hpp"
#include "homework/kinds/parameters.hpp"
#include "homework/tasks/families.hpp"
#include "sequences/arithmetic.hpp"
#include "values/coder_options.hpp"
#include "values/sources.hpp"
#include "values/texts.hpp"

namespace codetree {
namespace {

constexpr Parameter interval_source = parameters::source.with_size(2, 8);

constexpr Parameter point_bits{.name = "digits", .kind = &kinds::digits, .role = Role::data};
constexpr Parameter given_point{.name = "point", .kind = &kinds::probability};
constexpr Parameter decoded_count{.name = "count", .kind = &kinds::integer, .minimum = 1, .maximum = 200};

constexpr Parameter is_adaptive{
    .name = "adaptive", .kind = &kinds::flag, .fallback = "false", .since_format_2 = true};
constexpr Parameter context_order{.name = "order",
                                  .kind = &kinds::integer,
                                  .fallback = "0",
                                  .minimum = 0,
                                  .maximum = 8,
                                  .since_format_2 = true};

struct Span {
  Rational low;
  Rational high;

  Rational width() const { return high - low; }
};

template <typename AnyInterval>
std::vector<Span> spans_along(AnyInterval interval, const Letters& text) {
  std::vector<Span> spans{{0, 1}};
  for (const int letter : text) {
    interval.narrow(letter);
    spans.push_back({interval.low(), interval.high()});
  }
  return spans;
}

// [0, 1), and then the interval after each letter.
std::vector<Span> spans_of(const Options& question, const Letters& text) {
  if (!question.flag("adaptive", false))
    return spans_along(Interval(read_source(question["source"]), text.size()), text);
  return spans_along(AdaptiveInterval(read_adaptive_model(question["source"], question), text.size()), text);
}

Notes span_steps(Notes steps, MessageCode step, const Options& question, const Text& text) {
  const std::vector<Span> spans = spans_of(question, text.letters);
  for (std::size_t at = 0; at < text.letters.size(); ++at)
    steps.push_back({step,
                     {{"symbol", text.alphabet[text.letters[at]]},
                      {"low", spans[at + 1].low},
                      {"high", spans[at + 1].high}}});
  return steps;
}

// Sorting the symbols first gives other intervals.
void fill_interval_source(Draft& draft) {
  const bool adapts = draft.options().flag("adaptive", false);
  if (draft["order"].number() > 0 && !adapts) fail("order-needs-adaptive"_code, {{"parameter", "order"}});
  if (!draft.is_open("source")) return;
  const int count = draft.size(interval_source, 3);
  if (adapts)
    return draft.set("source", small_counts(draft.random(), count, count + draft.random().between(1, 3)));
  std::vector<int> parts;
  do {
    parts = random_parts(draft.random(), count, 10);
  } while (std::is_sorted(parts.rbegin(), parts.rend()));
  draft.set("source", law_of_parts(parts, Lettering::small));
}

// So does reading the text backwards.
Letters draw_interval_text(Random& random, std::size_t letters, int length) {
  constexpr int most_draws = 20;
  Letters text;
  for (int draw = 0; draw < most_draws && std::equal(text.begin(), text.end(), text.rbegin()); ++draw)
    text = varied_letters(random, letters, length);
  return text;
}

void fill_interval(Draft& draft) {
  fill_interval_source(draft);
  if (!draft.is_open("text")) return;
  const Source source = read_source(draft["source"]);
  Symbols possible;
  for (const int letter : source.support()) possible.push_back(source.symbols[letter]);
  draft.set("text", as_message(possible, draw_interval_text(draft.random(), possible.size(),
                                                            draft.size(parameters::message, 4))));
}

Solution solve_interval(const Options& question) {
  const Source source = read_source(question["source"]);
  const Letters text = about("text", [&] { return read_text_over(question["text"], source.symbols, true); });
  const Span last = spans_of(question, text).back();
  return {Value::object({{"low", last.low}, {"high", last.high}}),
          span_steps({}, "step-interval"_code, question, {source.symbols, text})};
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
Rational slack_on_ends(const Options& question, const Span& last) {
  if (question.has("tolerance")) return last.width() * read_amount(question["tolerance"], "tolerance");
  return last.width() / (format_of(question) == Format::two ? 10'000 : 100);
}

Judgement check_interval(const Options& question, const Value& answer) {
  const Source source = read_source(question["source"]);
  const Letters text = about("text", [&] { return read_text_over(question["text"], source.symbols, true); });
  const std::vector<Span> spans = spans_of(question, text);
  const Span& last = spans.back();
  const Rational slack = slack_on_ends(question, last);
  const std::vector<Expression> lows = read_stated_number(answer_field(answer, "low"));
  const std::vector<Expression> highs = read_stated_number(answer_field(answer, "high"));
  const auto is_right = [&slack](const std::vector<Expression>& readings, const Rational& end) {
    return std::any_of(readings.begin(), readings.end(),
                       [&](const Expression& each) { return is_within(each.amount, end, slack); });
  };
  if (is_right(lows, last.low) && is_right(highs, last.high)) return correct();
  // Five decimals or more may also be cut short.
  const auto is_rounded = [&](const std::vector<Expression>& readings, const Rational& end) {
    const int place = readings[0].last_place.value_or(0);
    return is_right(readings, end) ||
           (place <= -2 && is_within(readings[0].amount, end, power_of_ten(place) / (place <= -5 ? 1 : 2)));
  };
  if (is_rounded(lows, last.low) && is_rounded(highs, last.high)) return unreadable("more-digits"_code);

  const Amount& low = lows[0].amount;
  const Amount& high = highs[0].amount;
  if (low.sign() < 0 || high.value > 1 || low.is_infinite()) return plainly_wrong("ends-out-of-range"_code);
  if ((high - low).sign() <= 0) return plainly_wrong("ends-out-of-order"_code);
  // The first symbol whose interval the answer leaves is where the work went wrong.
  for (std::size_t index = 0; index < text.size(); ++index) {
    const Span& interval = spans[index + 1];
    if ((low + slack - interval.low).sign() < 0 || (high - slack - interval.high).sign() > 0)
      return wrong(
          {{"outside-interval"_code, {{"position", index + 1}, {"symbol", source.symbols[text[index]]}}}});
  }
  return wrong({"interval-too-narrow"_code});
}

AnswerKey interval_key(const Options& question) {
  constexpr int most_decimals = 12;
  const Source source = read_source(question["source"]);
  const Span last = spans_of(question, read_text_over(question["text"], source.symbols, true)).back();
  const Rational allowed = slack_on_ends(question, last);
  const Rational slack = allowed.sign() > 0 ? allowed : last.width() / 10'000;
  const int decimals = std::max(1, -leading_place(slack));
  if (decimals > most_decimals) return {.obstacle = "key-too-fine"_code};
  const auto end_key = [&slack](std::string_view field, const Rational& end) {
    return FieldKey{
        field, {{end.to_double(), end.to_double()}, {(end - slack).to_double(), (end + slack).to_double()}}};
  };
  const bool has_tolerance = question.has("tolerance") && allowed.sign() > 0;
  return {{end_key("low", last.low), end_key("high", last.high)},
          {has_tolerance ? interval_rules(question)[0] : Message("key-decimals"_code, {{"count", decimals}}),
           "key-decimal-number"_code, "rule-right-parts"_code},
          false};
}

// The fewest digits after the point that fall in the middle half of the interval, so that rounding on the way
// does not change the text.
std::string digits_well_inside(const Span& interval, int radix) {
  const Rational middle = (interval.low + interval.high) / 2;
  BigInt scale = radix;
  for (std::size_t count = 1;; ++count, scale *= radix) {
    const BigInt nearest =
        (middle.numerator() * scale * 2 + middle.denominator()) / (middle.denominator() * 2);
    if (abs(Rational(nearest, scale) - middle) * 4 <= interval.width())
      return nearest.to_string(radix, count);
  }
}

void fill_point(Draft& draft) {
  if (draft.has("point") && draft.has("digits"))
    fail("conflicting-parameters"_code, {{"name", "point"}, {"other", "digits"}, {"parameter", "point"}});
  fill_interval_source(draft);
  const bool in_bits = !draft.has("point");
  if (!draft.is_open(in_bits ? "digits" : "point")) return;
  draft.set_default("count", 5);
  const Source source = read_source(draft["source"]);
  const std::vector<int> possible = source.support();
  Letters text = draw_interval_text(draft.random(), possible.size(), decoded_count.integer(draft.options()));
  for (int& letter : text) letter = possible[letter];
  const std::string digits = digits_well_inside(spans_of(draft.options(), text).back(), in_bits ? 2 : 10);
  draft.set(in_bits ? "digits" : "point", in_bits ? digits : "0." + digits);
}

Rational point_of(const Options& question) {
  if (question.has("point")) {
    Rational point = read_probability(question["point"], "point");
    if (point == 1) fail("point-out-of-range"_code, {{"parameter", "point"}});
    return point;
  }
  std::string_view typed = trim(question.required("digits").text());
  if (typed.starts_with("0.") || typed.starts_with("0,")) typed.remove_prefix(2);
  const std::string bits = about("digits", [&] {
    limits::interval_digits.check(typed.size());
    return Signs(2).read(typed);
  });
  return {BigInt::parse("0" + bits, 2), BigInt(1) << bits.size()};
}

Text text_of_point(const Options& question) {
  const Source source = read_source(question["source"]);
  const int count = about("count", [&] { return decoded_count.integer(question); });
  if (!question.flag("adaptive", false))
    return {source.symbols, text_at_point(source, point_of(question), count)};
  return {source.symbols, adaptive_text_at_point(read_adaptive_model(question["source"], question),
                                                 point_of(question), count)};
}

Solution solve_point(const Options& question) {
  const Source source = read_source(question["source"]);
  const Letters text = text_of_point(question).letters;
  return {Value::object({{"text", join(source.symbols, text)}}),
          span_steps({{"step-point"_code, {{"point", point_of(question)}}}}, "step-point-inside"_code,
                     question, {source.symbols, text})};
}

Message echo_point_text(const Options& question, const Value& typed) {
  return echo_text(read_source(question["source"]).symbols, typed);
}

Judgement check_point(const Options& question, const Value& answer) {
  return judge_text(text_of_point(question), question, answer);
}

}  // namespace

Tasks arithmetic_tasks() {
  using namespace parameters;
  return {{.name = "arithmetic",
           .parameters = {interval_source, message, tolerance, is_adaptive, context_order},
           .answer = {{"low", "number", echo_end, interval_rules}, {"high", "number", echo_end}},
           .fill = fill_interval,
           .solve = solve_interval,
           .check = check_interval,
           .key = interval_key},
          {.name = "arithmetic-decode",
           .parameters = {interval_source, point_bits, given_point, decoded_count, partial_credit,
                          is_adaptive, context_order},
           .answer = {{"text", "text", echo_point_text, long_answer_rules}},
           .fill = fill_point,
           .solve = solve_point,
           .check = check_point,
           .key = [](const Options& question) { return text_key(text_of_point(question)); }}};
}

}  // namespace codetree
