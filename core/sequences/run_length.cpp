#include "sequences/run_length.hpp"

#include <algorithm>

#include "base/limits.hpp"
#include "base/unicode.hpp"
#include "sequences/sign_reader.hpp"
#include "sequences/token_printer.hpp"

namespace codetree {
namespace {

constexpr std::u32string_view run_punctuation = U"(,;×";

struct TypedRun {
  std::string symbol;
  int count = 1;
};

// `5A`, `5×A`, `A5`, or `A` alone.
TypedRun read_bare_run(SignReader& reader, RunOrder order) {
  TypedRun run;
  if (order == RunOrder::count_symbol && is_digit(reader.peek())) {
    run.count = reader.number();
    reader.skip_spaces();
    if (reader.peek(1) != 0 && reader.take(U"×")) reader.skip_spaces();
  }
  run.symbol = reader.symbol();
  if (order == RunOrder::count_symbol) return run;
  reader.skip_spaces();
  if (reader.take(U"×")) reader.skip_spaces();
  if (is_digit(reader.peek())) run.count = reader.number();
  return run;
}

// `(5,A)` or `(A,5)`. Only the order tells which is the count in `(5,1)`.
TypedRun read_bracketed_run(SignReader& reader, RunOrder order) {
  TypedRun run;
  reader.skip_spaces();
  const bool count_leads =
      is_digit(reader.peek()) && (order == RunOrder::count_symbol || is_digit(reader.peek(1)));
  for (const bool is_count : {count_leads, !count_leads}) {
    if (is_count)
      run.count = reader.number();
    else
      run.symbol = reader.symbol();
    reader.skip_spaces();
    if (!reader.take(is_count == count_leads ? U",;" : U")")) reader.fail_here();
    if (is_count == count_leads) reader.skip_spaces();
  }
  return run;
}

// `A4B3` and `AB3` end in a count, where `4A3B` and `A3B` end in a symbol.
RunOrder likely_order(std::string_view typed) {
  typed = trim(typed);
  return !typed.empty() && !is_digit(typed[0]) && typed[0] != '(' && is_digit(typed.back())
             ? RunOrder::symbol_count
             : RunOrder::count_symbol;
}

}  // namespace

Runs RunFormat::encode(const Text& text) const {
  limits::coder_letters.check(text.letters.size());
  const Text ranked = first_bit ? with_alphabet(text, {"0", "1"}) : text;
  std::vector<LetterRun> runs;
  for (const int letter : ranked.letters) {
    if (!runs.empty() && runs.back().letter == letter && runs.back().count != longest) {
      ++runs.back().count;
      continue;
    }
    if (first_bit && letter != (runs.empty() ? *first_bit : 1 - runs.back().letter))
      runs.push_back({1 - letter, 0});
    runs.push_back({letter, 1});
  }
  return {std::move(runs), ranked.alphabet};
}

bool RunFormat::is_escaped(const Runs& runs, const LetterRun& run) const {
  return !escape.empty() && (run.count >= shortest || runs.alphabet[run.letter] == escape);
}

Symbols RunFormat::write(const Runs& runs) const {
  Symbols items;
  for (const LetterRun& run : runs.runs) {
    const std::string symbol = write_symbol(runs.alphabet[run.letter], run_punctuation),
                      count = std::to_string(run.count);
    const bool count_leads = order != RunOrder::symbol_count;
    // Digits would run into the counts.
    const bool needs_brackets = is_digit(symbol[0]) || count_code_points(runs.alphabet[run.letter]) > 1;
    std::string& item = items.emplace_back();
    if (first_bit) {
      item = count;
    } else if (!escape.empty() && !is_escaped(runs, run)) {
      for (int copy = 0; copy < run.count; ++copy)
        item += !count_leads && needs_brackets ? "'" + symbol + "'" : symbol;
    } else if (run.count == 1 && !writes_ones && escape.empty() && !needs_brackets) {
      item = symbol;
    } else {
      item.append(escape)
          .append(needs_brackets ? "(" : "")
          .append(count_leads ? count : symbol)
          .append(needs_brackets ? "," : "");
      item.append(count_leads ? symbol : count).append(needs_brackets ? ")" : "");
    }
  }
  return items;
}

Runs RunFormat::read(std::string_view typed) const {
  const RunOrder found = order.value_or(escape.empty() ? likely_order(typed) : RunOrder::count_symbol);
  Runs all{.alphabet = first_bit ? Symbols{"0", "1"} : Symbols()};
  for (SignReader reader(typed); reader.next_item();) {
    TypedRun run;
    if (first_bit) {
      run = {all.alphabet[(*first_bit + all.runs.size()) % 2], reader.number()};
    } else if (!escape.empty() && !reader.take(to_code_points(escape))) {
      run.symbol = reader.symbol();
    } else {
      run = reader.take(U"(") ? read_bracketed_run(reader, found) : read_bare_run(reader, found);
    }
    if (escape.empty()) reader.skip_spaces();
    if (first_bit ||
        (escape.empty() && (is_space(reader.peek(1)) || reader.peek(1) == '(' || reader.peek(1) == 0)))
      reader.take(U",;");
    const auto known = std::find(all.alphabet.begin(), all.alphabet.end(), run.symbol);
    all.runs.push_back({static_cast<int>(known - all.alphabet.begin()), run.count});
    if (known == all.alphabet.end()) all.alphabet.push_back(run.symbol);
    limits::adaptive_symbols.check(all.alphabet.size());
  }
  return all;
}

Letters expand_runs(const std::vector<LetterRun>& runs) {
  Letters text;
  for (const LetterRun& run : runs) {
    if (limits::coder_letters.is_exceeded_by(static_cast<double>(text.size()) + run.count))
      limits::coder_letters.refuse({{"token", &run - runs.data() + 1}});
    text.insert(text.end(), run.count, run.letter);
  }
  return text;
}

std::size_t count_runs(const Letters& text) {
  std::size_t runs = 0;
  for (std::size_t at = 0; at < text.size(); ++at) runs += at == 0 || text[at] != text[at - 1] ? 1 : 0;
  return runs;
}

}  // namespace codetree
