#include "homework/answers/count_reading.hpp"

#include <algorithm>

#include "base/expression.hpp"
#include "base/normal_forms.hpp"
#include "base/unicode.hpp"
#include "homework/answers/text_reading.hpp"
#include "homework/answers/typing.hpp"
#include "tables/source_table.hpp"
#include "values/sources.hpp"

namespace codetree {
namespace {

// The sign that a word stands for; or else the word, with a space for each _.
std::string named_sign(const std::string& typed) {
  constexpr std::pair<std::string_view, std::string_view> signs[] = {
      {" ", "sp esp space spaces espace espaces blank blanc"},
      {"'", "apostrophe"},
      {",", "comma virgule"},
      {".", "stop period point"}};
  for (const auto& [sign, words] : signs) {
    const auto names = split_at(words, " ");
    if (std::find(names.begin(), names.end(), to_lower(typed)) != names.end()) return std::string(sign);
  }
  return replaced(typed, "_", " ");
}

// Among marks alone, the one that is neither the separator before it, nor the colon or the quotes around it.
std::string mark_between_counts(std::string marks) {
  std::erase_if(marks, [](char sign) { return is_space(static_cast<unsigned char>(sign)); });
  if (marks.size() > 1 && (marks[0] == ',' || marks[0] == ';')) marks.erase(0, 1);
  if (marks.size() > 1 && marks.back() == ':') marks.pop_back();
  if (marks.size() == 3 && marks[0] == marks[2]) marks = marks.substr(1, 1);
  return marks.size() == 1 ? marks : "";
}

// The symbol among the marks that set it apart from the counts on either side.
std::string symbol_between_counts(std::string_view between) {
  std::string symbol;
  const std::string plain =
      replaced(replaced(replaced(without_conjunction(std::string(between)), "->", ":"), "→", ":"), "=", ":");
  for (const char32_t sign : to_code_points(plain)) {
    if (sign == '_' || !(is_cut_mark(sign) || sign == U'×' || sign == '>')) symbol += to_utf8(sign);
  }
  const bool is_quoted_space =
      plain.find("' '") != std::string::npos || plain.find("\" \"") != std::string::npos;
  return !symbol.empty() ? symbol : is_quoted_space ? " " : mark_between_counts(plain);
}

// Where no symbol has a digit, the digits alone tell symbols from counts, whatever stands between them.
std::vector<SourceRow> alternating_rows(std::string_view typed) {
  std::vector<SourceRow> rows;
  for (std::size_t at = 0; at < typed.size();) {
    const std::size_t start = std::min(typed.find_first_of("0123456789", at), typed.size());
    const std::size_t end = std::min(typed.find_first_not_of("0123456789", start), typed.size());
    rows.push_back(
        {symbol_between_counts(typed.substr(at, start - at)), std::string(typed.substr(start, end - start))});
    at = end;
  }
  if (!rows.empty() && rows.back().weight.empty() &&
      (rows.back().symbol.empty() || is_cut_mark(to_code_points(rows.back().symbol)[0])))
    rows.pop_back();
  return rows;
}

int read_count(const SourceRow& row) {
  constexpr int most = 1 << 24;
  const auto number = read_expression(row.weight);
  if (!number || !number->amount.exact || !number->amount.exact->is_whole() || number->amount.sign() < 0 ||
      number->amount.value > most)
    fail("not-a-count"_code, {{"symbol", excerpt(row.symbol)}, {"value", excerpt(row.weight)}});
  return static_cast<int>(number->amount.value);
}

TypedCounts counts_of_rows(const std::vector<SourceRow>& rows, const Symbols& alphabet) {
  const TextReader reader(alphabet);
  TypedCounts typed{std::vector<int>(alphabet.size())};
  std::vector<bool> is_listed(alphabet.size());
  for (const SourceRow& row : rows) {
    const int count = read_count(row);
    std::optional<int> letter = reader.find(row.symbol);
    if (!letter) letter = reader.find(named_sign(row.symbol));
    if (letter) {
      if (is_listed[*letter]) fail("counted-twice"_code, {{"symbol", alphabet[*letter]}});
      is_listed[*letter] = true;
      typed.counts[*letter] = count;
      continue;
    }
    const std::u32string signs = to_code_points(row.symbol);
    const bool is_block =
        signs.size() == count_code_points(alphabet[0]) &&
        std::all_of(signs.begin(), signs.end(), [&reader](char32_t sign) { return reader.uses(sign); });
    if (row.symbol.empty()) fail("count-without-symbol"_code);
    if (count > 0 && !is_block) fail("not-in-text"_code, {{"symbol", excerpt(row.symbol)}});
    if (count > 0) typed.strays.emplace_back(row.symbol, count);
  }
  return typed;
}

}  // namespace

TypedCounts read_typed_counts(const Value& typed, const Symbols& alphabet) {
  if (!typed.is_string()) return counts_of_rows(source_rows(typed), alphabet);
  const auto has_digit = [](const std::string& symbol) {
    return std::any_of(symbol.begin(), symbol.end(), is_digit);
  };
  const auto from_table = [&] {
    const SourceTable table = read_source_table(typed.text());
    if (table.generated_symbols) fail("count-without-symbol"_code);
    return counts_of_rows(table.rows, alphabet);
  };
  if (std::any_of(alphabet.begin(), alphabet.end(), has_digit)) return from_table();
  try {
    return counts_of_rows(alternating_rows(plain_signs(typed.text())), alphabet);
  } catch (const Error& first) {
    try {
      return from_table();
    } catch (const Error& second) {
      throw second.message.code == "not-a-count"_code ? second : first;
    }
  }
}

}  // namespace codetree
