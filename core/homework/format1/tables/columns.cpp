#include "homework/format1/tables/columns.hpp"

#include <algorithm>
#include <cmath>

#include "base/number.hpp"
#include "base/unicode.hpp"
#include "homework/format1/tables/headings.hpp"

namespace codetree::format1 {
namespace {

// In doubles: these sums only pick a reading, and rounded tables should pick the same one.
double column_sum(const std::vector<Row>& rows, std::size_t column) {
  double sum = 0;
  for (const Row& row : rows) sum += parse_number(row[column].text).value.to_double();
  return sum;
}

bool is_near(double value, double target) { return std::abs(value - target) <= 0.011 * target; }

std::size_t count_numbers(const std::vector<Row>& rows, std::size_t column) {
  return std::count_if(rows.begin(), rows.end(), [column](const Row& row) { return is_number(row[column]); });
}

bool all_digits_in(const std::vector<Row>& rows, std::size_t column) {
  return std::all_of(rows.begin(), rows.end(), [column](const Row& row) {
    return row[column].text.find_first_not_of("0123456789") == std::string::npos;
  });
}

// 1, 2, 3 and so on, or the same from 0.
bool numbers_the_rows(const std::vector<Row>& rows, std::size_t column) {
  const std::size_t first = rows[0][column].text == "0" ? 0 : 1;
  for (std::size_t index = 0; index < rows.size(); ++index) {
    if (rows[index][column].text != std::to_string(first + index)) return false;
  }
  return true;
}

// `A,0,5` in a comma-separated table: a decimal comma has cut the weight in two.
void refuse_cut_decimals(const std::vector<Row>& rows, std::size_t column, std::size_t named_columns) {
  if (column + 1 < named_columns || !all_digits_in(rows, column)) return;
  for (const Row& row : rows) {
    const std::string& next = row[column + 1].text;
    if (is_number(row[column + 1]) && is_digit(next[0]) && next.find_first_of("./,") == std::string::npos) {
      fail_two_readings(row.line, row[column].text + ',' + next, row[column].text + " ; " + next);
    }
  }
}

std::size_t weight_column(const std::vector<Row>& rows, std::vector<std::size_t> numeric, bool has_text) {
  if (numeric.size() > 1 && numeric[0] == 0) {
    // Whole numbers in the first column are the symbols, or number the rows.
    if (has_text ? numbers_the_rows(rows, 0) : all_digits_in(rows, 0)) numeric.erase(numeric.begin());
  }
  if (numeric.size() == 1) return numeric[0];
  std::vector<std::size_t> whole_laws;
  for (const std::size_t column : numeric) {
    if (sums_to_one(rows, column) && !all_digits_in(rows, column)) whole_laws.push_back(column);
  }
  if (whole_laws.size() == 1) return whole_laws[0];
  refuse_cut_decimals(rows, numeric[0], 0);
  const Row& row =
      *std::find_if(rows.begin(), rows.end(), [&](const Row& each) { return is_number(each[numeric[1]]); });
  fail("two-weight-columns"_code, {{"row", row.line}, {"first", numeric[0] + 1}, {"second", numeric[1] + 1}});
}

std::optional<std::size_t> named_weight_column(const Row& header) {
  const auto column = find_heading(header, Heading::weight);
  return column ? column : find_heading(header, Heading::count);
}

}  // namespace

bool is_number(const Cell& cell) { return parse_number(cell.text).is_numeric(); }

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

Columns choose_columns(Grid& grid, const std::optional<Row>& header) {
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
  std::optional<std::size_t> weight = aligned ? named_weight_column(*header) : std::nullopt;
  if (weight) {
    refuse_cut_decimals(rows, *weight, header->cells.size());
  } else if ((grid.named && width <= 2) || numeric.empty()) {
    weight = 1;
  } else {
    weight = weight_column(rows, numeric, !textual.empty());
  }

  Columns columns{aligned ? find_heading(*header, Heading::symbol) : std::nullopt, *weight};
  std::erase(textual, *weight);
  if (!columns.symbol && (width > 1 || *weight > 0)) {
    const bool first_is_symbol = *weight > 0 && (textual.empty() || (textual[0] > *weight) || grid.named);
    columns.symbol = first_is_symbol ? 0 : textual.empty() ? 1 : textual[0];
  }
  for (std::size_t column = 0; column < width; ++column) {
    if (column != columns.weight && column != columns.symbol)
      grid.notes.push_back({"skipped-column"_code, {{"column", column + 1}}});
  }
  return columns;
}

std::optional<Row> take_totals(Grid& grid) {
  const Row last = grid.rows.back();
  const bool labelled = std::any_of(last.cells.begin(), last.cells.end(), [](const Cell& cell) {
    return heading_of(cell) == Heading::total || cell.text == "Σ";
  });
  if (grid.rows.size() < 3 || (!labelled && !last[0].empty())) return std::nullopt;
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

void check_thousands(const std::vector<Row>& rows, std::size_t column) {
  for (const char mark : {',', '.'}) {
    const Row* doubtful = nullptr;
    bool has_other_scale = false;
    bool is_decimal_mark = false;
    for (const Row& row : rows) {
      const std::string& text = row[column].text;
      const std::size_t at = text.find(mark);
      const bool once = at != std::string::npos && at == text.rfind(mark) &&
                        text.find_first_of(".,", at + 1) == std::string::npos;
      if (once && at >= 1 && at <= 3 && text.size() == at + 4 && text[0] != '0' && is_digit(text.back())) {
        doubtful = doubtful ? doubtful : &row;
      } else {
        is_decimal_mark = is_decimal_mark || once;
        has_other_scale = has_other_scale || text != "0";
      }
    }
    if (doubtful && has_other_scale && !is_decimal_mark && !sums_to_one(rows, column)) {
      std::string whole = (*doubtful)[column].text;
      std::erase(whole, mark);
      fail_two_readings(doubtful->line, (*doubtful)[column].text + '0', whole);
    }
  }
}

}  // namespace codetree::format1
