#include "source/source.hpp"

#include <algorithm>
#include <unordered_map>

#include "base/limits.hpp"
#include "base/number.hpp"

namespace codetree {
namespace {

double decimal_digits(const BigInt& number) { return 0.30103 * static_cast<double>(number.bit_length()); }

}  // namespace

std::vector<int> Source::support() const {
  std::vector<int> indices;
  for (std::size_t index = 0; index < size(); ++index) {
    if (!weights[index].is_zero()) indices.push_back(static_cast<int>(index));
  }
  return indices;
}

std::vector<BigInt> Source::weights_of(const std::vector<int>& indices) const {
  std::vector<BigInt> picked;
  picked.reserve(indices.size());
  for (const int index : indices) picked.push_back(weights[index]);
  return picked;
}

std::vector<int> Source::by_falling_weight() const {
  std::vector<int> indices = support();
  std::stable_sort(indices.begin(), indices.end(), [this](int a, int b) { return weights[a] > weights[b]; });
  return indices;
}

Source make_source(const std::vector<SourceRow>& rows) {
  if (rows.empty()) fail("no-rows"_code);
  limits::symbols.check(rows.size());

  Source source;
  std::vector<std::size_t> row_numbers;
  source.symbols.reserve(rows.size());
  source.weights.reserve(rows.size());
  row_numbers.reserve(rows.size());
  for (const SourceRow& row : rows) {
    source.symbols.push_back(row.symbol);
    row_numbers.push_back(row.row);
  }
  check_symbols(source.symbols, row_numbers);

  std::vector<Rational> weights;
  weights.reserve(rows.size());
  BigInt denominator = 1;
  bool counts = true;
  for (const SourceRow& row : rows) {
    // The place of a fault costs more to write down than a plain weight does to read.
    ParsedNumber plain = parse_number(row.weight);
    weights.push_back(plain.ok() && plain.value.sign() >= 0
                          ? std::move(plain.value)
                          : parse_weight(row.weight, {{"row", row.row}, {"symbol", excerpt(row.symbol)}}));
    counts = counts && weights.back().is_whole() && row.weight.find('%') == std::string::npos;
    denominator *= weights.back().denominator() / gcd(denominator, weights.back().denominator());
    limits::denominator_digits.check(decimal_digits(denominator));
    limits::source_digits.check(decimal_digits(denominator) * static_cast<double>(rows.size()));
  }
  for (const Rational& weight : weights) {
    source.weights.push_back(weight.numerator() * (denominator / weight.denominator()));
    source.total += source.weights.back();
  }
  if (source.total.is_zero()) fail("all-weights-zero"_code);
  if (!counts && source.total != denominator) {
    source.notes.push_back({"normalized"_code, {{"sum", Rational(source.total, denominator)}}});
  }
  return source;
}

Source make_source(std::vector<BigInt> weights) {
  Source source{.weights = std::move(weights)};
  for (const BigInt& weight : source.weights) {
    source.symbols.push_back(generated_symbol(source.symbols.size()));
    source.total += weight;
  }
  return source;
}

std::string generated_symbol(std::size_t index) {
  std::string name;
  for (++index; index > 0; index = (index - 1) / 26)
    name.insert(name.begin(), static_cast<char>('A' + (index - 1) % 26));
  return name;
}

Symbols generated_symbols(std::size_t count) {
  Symbols symbols;
  while (symbols.size() < count) symbols.push_back(generated_symbol(symbols.size()));
  return symbols;
}

void check_symbols(const Symbols& symbols, const std::vector<std::size_t>& rows) {
  std::unordered_map<std::string_view, std::size_t> first_row;
  for (std::size_t index = 0; index < symbols.size(); ++index) {
    const std::size_t row = rows.empty() ? index + 1 : rows[index];
    if (symbols[index].empty()) fail("missing-symbol"_code, {{"row", row}});
    if (const auto [seen, is_new] = first_row.emplace(symbols[index], row); !is_new) {
      fail("duplicate-symbol"_code,
           {{"row", row}, {"firstRow", seen->second}, {"symbol", excerpt(symbols[index])}});
    }
  }
}

Source aligned_with(const Source& p, const Source& q) {
  std::unordered_map<std::string_view, int> unmatched;
  for (int index = 0; index < std::ssize(q.symbols); ++index) unmatched.emplace(q.symbols[index], index);
  Source aligned{p.symbols, {}, q.total, q.notes};
  for (const std::string& symbol : p.symbols) {
    const auto found = unmatched.find(symbol);
    if (found == unmatched.end()) fail("different-symbols"_code, {{"symbol", excerpt(symbol)}});
    aligned.weights.push_back(q.weights[found->second]);
    unmatched.erase(found);
  }
  for (const std::string& symbol : q.symbols) {
    if (unmatched.contains(symbol)) fail("different-symbols"_code, {{"symbol", excerpt(symbol)}});
  }
  return aligned;
}

}  // namespace codetree
