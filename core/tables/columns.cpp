#include "tables/columns.hpp"

#include <algorithm>
#include <cmath>
#include <set>

#include "base/number.hpp"
#include "base/unicode.hpp"
#include "tables/headings.hpp"

namespace codetree {
namespace {

// In doubles: these sums only pick a reading, and rounded tables should pick the same one.
double column_sum(const std::vector<Row>& rows, std::size_t column) {
  double sum = 0;
  for (const Row& row : rows) sum += approximate_value(row[column]);
  return sum;
}

// These make a total only of a row that is the sum of the others.
constexpr std::string_view foreign_totals =
    " summe gesamt insgesamt ensemble totale totaal suma soma razem toplam celkem итого всего сумма 合计 "
    "总计 合計 ";

bool is_near(double value, double target) { return std::abs(value - target) <= 0.011 * target; }

bool all_digits_in(const std::vector<Row>& rows, std::size_t column) {
  return std::all_of(rows.begin(), rows.end(), [column](const Row& row) {
    return row[column].text.find_first_not_of("0123456789") == std::string::npos;
  });
}

// `A,0,5` between commas, or `A 12 345` between spaces: the delimiter may have cut the weight in two.
void refuse_cut_numbers(const Grid& grid, std::size_t column, std::size_t named_columns,
                        const ReadOptions& options) {
  if (options.mark != NumberMark::unknown || column + 1 < named_columns || !all_digits_in(grid.rows, column))
    return;
  for (const Row& row : grid.rows) {
    const std::string& whole = row[column].text;
    const std::string& next = row[column + 1].text;
    if (!is_number(row[column + 1]) || !is_digit(next[0]) || next.find_first_of("./,") != std::string::npos)
      continue;
    const auto joined = [&](std::string_view mark) { return (std::string(whole) += mark) += next; };
    const MarkReading apart{NumberMark::separator, joined(" ; ")}, grouped{NumberMark::thousands, joined("")};
    const bool may_group = next.size() == 3 && whole.size() <= 3 && whole != "0";
    if (grid.delimiter == spaces && may_group) fail_two_readings(options, row.line, grouped, apart);
    if (grid.delimiter != ',') continue;
    if (may_group) options.offer_mark(grouped.mark, grouped.text);
    fail_two_readings(options, row.line, {NumberMark::decimal, joined(",")}, apart);
  }
}

bool are_distinct(const std::vector<Row>& rows, std::size_t column) {
  std::set<std::string_view> seen;
  return std::all_of(rows.begin(), rows.end(), [&](const Row& row) {
    return !row[column].empty() && seen.insert(row[column].text).second;
  });
}

// Those of `numeric` that nothing rules out.
std::vector<std::size_t> likely_weights(const std::vector<Row>& rows, std::vector<std::size_t> numeric,
                                        bool has_text, const Row& header) {
  // Whole numbers in the first column are the symbols, or number the rows.
  if (numeric.size() > 1 && numeric[0] == 0 &&
      (has_text ? numbers_the_rows(rows, 0) : all_digits_in(rows, 0)))
    numeric.erase(numeric.begin());
  std::vector<std::size_t> unnamed = numeric;
  std::erase_if(unnamed, [&header](std::size_t column) {
    const Heading heading = heading_of(header[column]);
    return heading == Heading::other || heading == Heading::codeword || heading == Heading::symbol;
  });
  return unnamed.empty() ? numeric : unnamed;
}

std::size_t weight_column(const Grid& grid, const std::vector<std::size_t>& likely, std::size_t named_columns,
                          const ReadOptions& options) {
  const std::vector<Row>& rows = grid.rows;
  if (likely.size() == 1) return likely[0];
  std::vector<std::size_t> whole_laws;
  for (const std::size_t column : likely) {
    if (sums_to_one(rows, column) && !all_digits_in(rows, column)) whole_laws.push_back(column);
  }
  const auto has_gaps = [&rows](std::size_t column) { return count_numbers(rows, column) < rows.size(); };
  if (!std::all_of(whole_laws.begin(), whole_laws.end(), has_gaps)) std::erase_if(whole_laws, has_gaps);
  if (whole_laws.size() == 1) return whole_laws[0];
  refuse_cut_numbers(grid, likely[0], named_columns, options);
  const Row& row =
      *std::find_if(rows.begin(), rows.end(), [&](const Row& each) { return is_number(each[likely[1]]); });
  fail("two-weight-columns"_code, {{"row", row.line}, {"first", likely[0] + 1}, {"second", likely[1] + 1}});
}

// A heap's `[(5, '0'), (3, '1')]` has its weights first.
bool counts_strings(const Grid& grid) {
  const auto is_pair = [](const Row& row) {
    return row.cells.size() == 2 && !row[0].quoted && is_number(row[0]) && row[1].exact &&
           is_digits(row[1].text);
  };
  return !grid.named && std::all_of(grid.rows.begin(), grid.rows.end(), is_pair) &&
         !numbers_the_rows(grid.rows, 0);
}

std::optional<std::size_t> named_weight_column(const Row& header) {
  const auto column = find_heading(header, Heading::weight);
  return column ? column : find_heading(header, Heading::count);
}

}  // namespace

Column chosen_column(const Value& option, const Grid& grid, const std::optional<Row>& header) {
  if (option.is_null()) return std::nullopt;
  const std::string name = to_lower(trim(option.text()));
  for (std::size_t column = 0; header && option.is_string() && column < header->cells.size(); ++column) {
    if (to_lower((*header)[column].text) == name) return column;
  }
  const double number =
      option.is_string() ? (is_digits(name) ? approximate_value({name}) : 0) : option.number();
  if (number < 1 || number > static_cast<double>(grid.width()))
    fail("unknown-column"_code, {{"name", excerpt(option.text())}, {"count", grid.width()}});
  return static_cast<std::size_t>(number) - 1;
}

void offer_column(const Grid& grid, const std::optional<Row>& header, std::size_t column, bool for_symbols,
                  const ReadOptions& options) {
  std::string name = header && header->cells.size() <= grid.width() ? (*header)[column].text : "";
  if (name.empty())
    name = grid.rows[0][column].text + (grid.rows.size() > 1 ? " ; " + grid.rows[1][column].text : "") +
           (grid.rows.size() > 2 ? "…" : "");
  options.offer({for_symbols ? "symbols-from-column"_code : "from-column"_code,
                 {{"number", column + 1}, {"name", excerpt(name)}}},
                for_symbols ? "symbolColumn" : "column", column + 1);
}

void note_unused(Grid& grid, const std::optional<Row>& header, const Columns& columns,
                 const ReadOptions& options) {
  for (std::size_t column = 0, width = grid.width(); column < width; ++column) {
    if (columns.uses(column)) continue;
    grid.notes.push_back({"skipped-column"_code, {{"column", column + 1}}});
    if (options.alternatives != nullptr &&
        (column == 0 || count_numbers(grid.rows, column) < grid.rows.size()) &&
        are_distinct(grid.rows, column))
      offer_column(grid, header, column, true, options);
  }
}

bool sums_to_one(const std::vector<Row>& rows, std::size_t column) {
  const double sum = column_sum(rows, column);
  return is_near(sum, 1) || is_near(sum, 100);
}

bool any_column_sums_to_one(const std::vector<Row>& rows) {
  for (std::size_t column = 0; column < rows[0].cells.size(); ++column) {
    if (sums_to_one(rows, column)) return true;
  }
  return false;
}

Columns choose_columns(const Grid& grid, const std::optional<Row>& header, const ReadOptions& options) {
  const std::vector<Row>& rows = grid.rows;
  const std::size_t width = grid.width();
  std::vector<std::size_t> numeric;
  std::vector<std::size_t> textual;
  for (std::size_t column = 0; column < width; ++column) {
    const std::size_t numbers = count_numbers(rows, column);
    // A few digits among the symbols do not make a column of weights; a few numbers further right may.
    const bool is_first_text = textual.empty() && column + 1 < width && numbers < rows.size() &&
                               (numeric.empty() || numeric == std::vector<std::size_t>{0}) &&
                               (2 * numbers <= rows.size() || count_numbers(rows, column + 1) > numbers);
    (numbers == 0 || is_first_text ? textual : numeric).push_back(column);
  }

  // Headings cut at their spaces no longer stand above their columns.
  const bool aligned = header && (header->cells.size() <= width || numeric.empty());
  const Column symbol = chosen_column(options.symbol_column, grid, header);
  if (symbol && numeric.size() > 1) std::erase(numeric, *symbol);
  const std::vector<std::size_t> likely =
      likely_weights(rows, numeric, !textual.empty(), aligned ? *header : Row());
  const bool has_choice = numeric.size() > 1 && !(grid.named && width <= 2);
  for (const std::size_t column : has_choice ? likely : std::vector<std::size_t>())
    offer_column(grid, header, column, false, options);

  Column weight = chosen_column(options.column, grid, header);
  if (!weight && !symbol && !header && counts_strings(grid)) {
    offer_column(grid, header, 1, false, options);
    weight = 0;
  }
  if (!weight && aligned) {
    weight = named_weight_column(*header);
    if (weight && count_numbers(rows, *weight) == 0 && !likely.empty() &&
        heading_of((*header)[*weight]) == Heading::none)
      weight.reset();
    if (weight) refuse_cut_numbers(grid, *weight, header->cells.size(), options);
  }
  if (!weight)
    weight = (grid.named && width <= 2) || numeric.empty()
                 ? 1
                 : weight_column(grid, likely, aligned ? header->cells.size() : 0, options);

  Columns columns{symbol ? symbol : aligned ? find_heading(*header, Heading::symbol) : std::nullopt, weight};
  if (columns.symbol == weight) columns.symbol.reset();
  std::erase(textual, *weight);
  if (!columns.symbol && (width > 1 || *weight > 0)) {
    const bool first_is_symbol = *weight > 0 && (textual.empty() || (textual[0] > *weight) || grid.named);
    columns.symbol = first_is_symbol ? 0 : textual.empty() ? 1 : textual[0];
    // Two laws side by side have no symbols.
    if (textual.empty() && !grid.named && width > 1 && sums_to_one(rows, *columns.symbol) &&
        !all_digits_in(rows, *columns.symbol))
      columns.symbol.reset();
  }
  return columns;
}

std::optional<Row> take_totals(Grid& grid, const std::optional<Row>& header) {
  const Row last = grid.rows.back();
  // Quotes that the header does without make a symbol of any word.
  const bool quotes_count = grid.named || (header && !(*header)[0].quoted);
  const bool labelled = std::any_of(last.cells.begin(), last.cells.end(), [&](const Cell& cell) {
    return !(cell.quoted && quotes_count) &&
           (heading_of(cell) == Heading::total ||
            (!grid.named && (cell.text == "Σ" || lists(foreign_totals, to_lower(excerpt(cell.text))))));
  });
  // Under a single row, a total can only repeat its value.
  const bool has_enough_rows =
      grid.rows.size() > 2 ||
      (grid.rows.size() == 2 && labelled && is_number(last[1]) && is_number(grid.rows[0][1]) &&
       is_near(approximate_value(last[1]), approximate_value(grid.rows[0][1])));
  if (!has_enough_rows || (!labelled && (grid.named || !last[0].empty()))) return std::nullopt;
  grid.rows.pop_back();
  return last;
}

void settle_totals(Grid& grid, const Row& totals, std::size_t column) {
  const double sum = column_sum(grid.rows, column);
  const double stated = column_sum({totals}, column);
  const bool in_words = find_heading(totals, Heading::total).has_value();
  grid.rows.push_back(totals);
  const bool matches = is_near(stated, sum) || (in_words && is_near(stated, 100 * sum));
  if ((matches && (in_words || !is_near(sum + stated, 1))) || (in_words && !is_number(totals[column]))) {
    grid.skip(grid.rows.size() - 1, "skipped-total"_code);
  } else if (in_words && !is_near(sum + stated, 1)) {
    fail("total-mismatch"_code,
         {{"row", totals.line}, {"value", excerpt(totals[column].text)}, {"sum", sum}});
  }
}

void settle_thousands(std::vector<Row>& rows, std::size_t column, const ReadOptions& options) {
  if (options.mark == NumberMark::decimal) return;
  for (const char mark : {',', '.'}) {
    const Row* doubtful = nullptr;
    bool has_other_scale = false;
    bool is_decimal_mark = false;
    for (Row& row : rows) {
      const std::string& text = row[column].text;
      const std::size_t at = text.find(mark);
      const bool once = at != std::string::npos && at == text.rfind(mark) &&
                        text.find_first_of(".,", at + 1) == std::string::npos;
      if (once && at >= 1 && at <= 3 && text.size() == at + 4 && text[0] != '0' && is_digit(text.back())) {
        if (options.mark == NumberMark::thousands)
          std::erase(row.cells[column].text, mark);
        else if (doubtful == nullptr)
          doubtful = &row;
      } else {
        is_decimal_mark = is_decimal_mark || once;
        has_other_scale = has_other_scale || text != "0";
      }
    }
    if (doubtful && has_other_scale && !is_decimal_mark && !sums_to_one(rows, column)) {
      std::string whole = (*doubtful)[column].text, decimal = whole;
      std::erase(whole, mark);
      decimal.erase(decimal.find_last_not_of('0') + 1);
      if (decimal.back() == mark) decimal.pop_back();
      fail_two_readings(options, doubtful->line, {NumberMark::decimal, decimal},
                        {NumberMark::thousands, whole});
    }
  }
}

}  // namespace codetree
