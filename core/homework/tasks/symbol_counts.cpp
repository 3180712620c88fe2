#include "homework/tasks/symbol_counts.hpp"

#include <map>

#include "homework/answers/count_reading.hpp"
#include "homework/answers/credit.hpp"
#include "homework/answers/typing.hpp"
#include "homework/draws/counted_data.hpp"
#include "homework/kinds/parameters.hpp"
#include "homework/subjects/counted_text.hpp"

namespace codetree {
namespace {

void fill_text_and_counts(Draft& draft) {
  fill_text_to_count(draft);
  count_text(draft);
}

Solution solve_counts(const Options& question) {
  const Source counted = count_symbols(cut_text(question));
  Value counts = Value::object();
  for (const std::string& symbol : counted.symbols)
    counts.append(symbol, Rational(counted.weights[counts.size()]).to_double());
  return {Value::object({{"counts", std::move(counts)}}),
          {{"step-counted"_code, {{"total", counted.total}, {"count", counted.size()}}}}};
}

Message echo_counts(const Options& question, const Value& typed) {
  const Symbols alphabet = cut_text(question).alphabet;
  const TypedCounts read = read_typed_counts(typed, alphabet);
  // Sorted, so that a block which is not in the text does not stand out.
  std::map<std::string, int> rows(read.strays.begin(), read.strays.end());
  for (std::size_t symbol = 0; symbol < alphabet.size(); ++symbol) {
    if (read.counts[symbol] > 0) rows[alphabet[symbol]] = read.counts[symbol];
  }
  return {"read-as"_code, {{"text", Value::list(rows, [](const auto& row) {
                              return replaced(row.first, " ", "␣") + "→" + BigInt(row.second).to_string();
                            })}}};
}

bool credits_each_count(const Options& question) {
  return !question.has("partialCredit") || parameters::claim_credit.choice<Credit>(question) == Credit::parts;
}

Notes counting_credit(const Options& question) {
  return {credits_each_count(question) ? "rule-right-parts"_code : "rule-all-or-nothing"_code};
}

Judgement check_counts(const Options& question, const Value& answer) {
  const Source counted = count_symbols(cut_text(question));
  const TypedCounts read = read_typed_counts(answer_field(answer, "counts"), counted.symbols);
  Symbols miscounted;
  bool lacks_space = false;
  for (std::size_t symbol = 0; symbol < counted.size(); ++symbol) {
    if (counted.weights[symbol] == read.counts[symbol]) continue;
    miscounted.push_back(counted.symbols[symbol]);
    lacks_space = lacks_space || (counted.symbols[symbol] == " " && read.counts[symbol] == 0);
  }
  const Rational share(counted.size() - miscounted.size(), counted.size() + read.strays.size());
  if (share == 1) return correct();
  for (const auto& stray : read.strays) miscounted.push_back(stray.first);
  const Rational score = credits_each_count(question) ? share : Rational();
  const Notes kind = lacks_space && miscounted.size() == 1 ? Notes{"slip-spaces"_code} : Notes();
  return {score, score.sign() > 0 ? "partly-correct"_code : "wrong"_code,
          kind.empty() ? Notes{{"miscounted"_code, {{"symbols", miscounted}}}} : kind, kind};
}

}  // namespace

Task symbol_count_task() {
  using namespace parameters;
  return {.name = "count-symbols",
          .parameters = {text, block_length, source.with_role(Role::derived), claim_credit},
          .answer = {{"counts", "counts", echo_counts, counting_credit}},
          .fill = fill_text_and_counts,
          .solve = solve_counts,
          .check = check_counts,
          .gives = [](const Options&) -> std::string_view { return "counts"; }};
}

}  // namespace codetree
