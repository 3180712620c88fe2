#include "values/coder_options.hpp"

#include <algorithm>
#include <bit>

#include "base/json.hpp"
#include "base/limits.hpp"
#include "base/number.hpp"
#include "base/unicode.hpp"
#include "sequences/lz78.hpp"
#include "values/sources.hpp"
#include "values/texts.hpp"

namespace codetree {
namespace {

std::string read_one_sign(const Options& options, std::string_view name) {
  std::string sign = options.has(name) ? read_string(options[name], name) : "";
  if (count_code_points(sign) > 1) fail_argument(name, "expected-one-sign"_code);
  return sign;
}

bool is_whole_spelling(std::string_view text) {
  return !text.empty() && std::all_of(text.begin(), text.end(), is_digit);
}

}  // namespace

Text read_ranked_text(const Value& typed, const Options& options) {
  Text text = read_text(typed);
  Symbols alphabet =
      options.has("alphabet") ? read_alphabet(options["alphabet"]) : default_alphabet(text.alphabet);
  return with_alphabet(std::move(text), std::move(alphabet));
}

RunFormat read_run_format(const Options& options) {
  RunFormat format{.writes_ones = options.flag("ones", true),
                   .escape = read_one_sign(options, "escape"),
                   .shortest = options.integer("shortest", 4, 1)};
  if (!format.escape.empty() &&
      (trim(format.escape).empty() || is_digit(format.escape[0]) || format.escape.find_first_of("'\"") == 0))
    fail_argument("escape", "expected-escape"_code);
  if (options.has("order"))
    format.order = options.choice<RunOrder>("order", {"count-symbol", "symbol-count"});
  if (options.has("longest")) format.longest = options.integer("longest", 1, 1);
  if (options.flag("lengthsOnly", false))
    format.first_bit = options["first"].is_string() ? options.choice<int>("first", {"0", "1"})
                                                    : options.integer("first", 0, 0, 1);
  return format;
}

Runs read_runs(const Value& runs, const RunFormat& format) {
  if (runs.is_string()) return format.read(runs.text());
  Value symbols = Value::array();
  Runs all;
  for (const Value& run : read_list(runs, "runs")) {
    const std::size_t symbol_place = run.at(0).is_number() ? 1 : 0;
    const Value& count = run.is_object() ? run["count"] : run.is_array() ? run.at(1 - symbol_place) : run;
    const Value bit((format.first_bit.value_or(0) + all.runs.size()) % 2 == 0 ? "0" : "1");
    symbols.push(read_spelling(run.is_object()  ? run["symbol"]
                               : run.is_array() ? run.at(symbol_place)
                                                : bit,
                               "symbol"));
    all.runs.push_back({.count = read_integer(count, "count", 0)});
  }
  Text spelled = read_text(symbols);
  for (std::size_t index = 0; index < all.runs.size(); ++index)
    all.runs[index].letter = spelled.letters[index];
  check_symbols(spelled.alphabet);
  all.alphabet = std::move(spelled.alphabet);
  return all;
}

IntegerCode read_integer_code(const Options& options) {
  IntegerCode code{static_cast<IntegerMethod>(options.choice_index("method", integer_method_names))};
  const bool takes_power = code.method == IntegerMethod::rice || code.method == IntegerMethod::exp_golomb;
  if (takes_power || code.method == IntegerMethod::golomb) {
    if (code.method != IntegerMethod::exp_golomb && !options.has("k")) options.required("m");
    code.m = options.integer("m", 1 << options.integer("k", 0, 0, 30), 1, 1 << 30);
  }
  if (takes_power && !std::has_single_bit(static_cast<unsigned>(code.m)))
    fail_argument("m", "expected-power-of-two"_code);
  const bool is_elias = code.method == IntegerMethod::gamma || code.method == IntegerMethod::delta ||
                        code.method == IntegerMethod::exp_golomb;
  code.repeated = options.has("unary") ? digit_char(options.choice<int>("unary", {"zeros", "ones"}))
                  : is_elias           ? '0'
                                       : '1';
  return code;
}

std::vector<std::int64_t> read_coded_integers(const Value& numbers, const IntegerCode& code) {
  Symbols spelled(numbers.is_string() ? 1 : 0);
  for (const char32_t sign : to_code_points(numbers.is_string() ? numbers.text() : "")) {
    const bool separates =
        is_space(sign) || std::u32string_view(U",;[](){}").find(sign) != std::u32string_view::npos;
    if (!separates) spelled.back() += to_utf8(sign);
    if (separates && !spelled.back().empty()) spelled.emplace_back();
  }
  if (numbers.is_string() && spelled.back().empty()) spelled.pop_back();
  if (!numbers.is_string()) {
    for (const Value& number : read_list(numbers, "numbers"))
      spelled.push_back(number.text().empty() ? to_json(number) : number.text());
  }
  limits::coder_letters.check(spelled.size());
  std::vector<std::int64_t> read;
  for (const std::string& text : spelled) {
    const BigInt number = is_whole_spelling(text) && text.size() < 20 ? BigInt::parse(text) : BigInt(-1);
    if (number < code.first() || number > largest_coded_integer)
      fail("not-in-code"_code,
           {{"position", read.size() + 1}, {"value", excerpt(text)}, {"first", code.first()}});
    read.push_back(number.to_int64());
  }
  return read;
}

AdaptiveModel read_adaptive_model(const Value& source, const Options& options) {
  // A result of parseSource or countSymbols keeps its counts beside its probabilities.
  const Value counted = Value::object({{"symbols", source["symbols"]}, {"probabilities", source["weights"]}});
  const std::vector<SourceRow> rows =
      source_rows(source["symbols"].is_array() && source["weights"].is_array() ? counted : source);
  AdaptiveModel model{make_source(rows), 1, options.integer("order", 0, 0, 8)};
  std::vector<Rational> counts;
  for (const SourceRow& row : rows) {
    const BigInt& below = counts.emplace_back(parse_weight(row.weight, {})).denominator();
    model.unit *= below / gcd(model.unit, below);
  }
  model.first.total = 0;
  for (std::size_t index = 0; index < rows.size(); ++index)
    model.first.total += model.first.weights[index] = (counts[index] * Rational(model.unit)).numerator();
  return model;
}

Source read_whole_counts(const Value& source) {
  const Value none;
  AdaptiveModel model = read_adaptive_model(source, Options(none));
  model.first.notes.clear();
  if (model.unit != 1) model.first.notes.push_back({"scaled-to-counts"_code, {{"factor", model.unit}}});
  return std::move(model.first);
}

BigInt read_rans_state(const Value& state, std::string_view name) {
  if (state.is_null()) return 0;
  const std::string digits = without_spaces(read_spelling(state, name));
  if (!is_whole_spelling(digits)) fail_argument(name, "expected-whole"_code);
  limits::interval_digits.check(digits.size());
  return BigInt::parse(digits);
}

std::string read_end_mark(const Options& options) {
  if (options["endMark"].is_boolean()) return options.flag("endMark", false) ? "$" : "";
  return read_one_sign(options, "endMark");
}

Text text_to_transform(Text text, const std::string& end_mark) {
  const auto same = std::find(text.alphabet.begin(), text.alphabet.end(), end_mark);
  if (!end_mark.empty() && same != text.alphabet.end()) {
    const auto place = std::find(text.letters.begin(), text.letters.end(), same - text.alphabet.begin());
    fail("mark-in-text"_code, {{"symbol", end_mark}, {"position", place - text.letters.begin() + 1}});
  }
  if (!end_mark.empty()) {
    text.letters.push_back(static_cast<int>(text.alphabet.size()));
    text.alphabet.push_back(end_mark);
  }
  return with_sorted_alphabet(std::move(text));
}

int row_of_end_mark(const Text& column, const std::string& end_mark) {
  const auto letter =
      std::find(column.alphabet.begin(), column.alphabet.end(), end_mark) - column.alphabet.begin();
  if (const auto count = std::count(column.letters.begin(), column.letters.end(), letter); count != 1)
    fail("mark-not-once"_code, {{"symbol", end_mark}, {"count", count}});
  return static_cast<int>(std::find(column.letters.begin(), column.letters.end(), letter) -
                          column.letters.begin());
}

}  // namespace codetree
