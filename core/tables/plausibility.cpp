#include "tables/plausibility.hpp"

#include <algorithm>
#include <set>

#include "base/big_int.hpp"
#include "base/expression_signs.hpp"
#include "base/number.hpp"
#include "base/unicode.hpp"
#include "tables/headings.hpp"
#include "tables/symbol_names.hpp"

namespace codetree {
namespace {

[[noreturn]] void doubt(const ReadOptions& options, MessageCode cause, Fields details) {
  options.offer("as-written"_code, "asWritten", true);
  fail(cause, details);
}

bool has_any(std::string_view text, std::string_view signs) {
  return text.find_first_of(signs) != std::string_view::npos;
}

bool has_letter_or_digit(std::string_view text) {
  return std::any_of(text.begin(), text.end(),
                     [](char sign) { return is_ascii_letter(sign) || is_digit(sign); });
}

bool is_unbalanced(std::string_view text) {
  const auto count = [text](char sign) { return std::count(text.begin(), text.end(), sign); };
  return count('(') != count(')') || count('[') != count(']') || count('{') != count('}');
}

enum class Oddness { none, slight, certain };

// A block such as `a)` is only slightly odd: a text has those, though not in most of its blocks.
Oddness oddness_of(const Cell& cell) {
  const std::string_view name = cell.text;
  if (cell.quoted || name.size() < 2 || !has_letter_or_digit(name) || is_event(name)) return Oddness::none;
  const std::vector<Cell> words = has_any(name, " ") ? split_cells(name, spaces) : std::vector<Cell>();
  for (const Cell& word : words) {
    const bool is_fraction = is_number(word) && !is_digits(word.text, "0123456789,") && words.size() > 1;
    if (is_fraction || (words.size() > 1 && is_event(word.text))) return Oddness::certain;
  }
  if (name.size() > 2 && is_unbalanced(name) &&
      (has_any(name, "'\"=") || to_lower(name.substr(0, 2)) == "p("))
    return Oddness::certain;
  for (const std::string_view link : {"->", "=>", "→", "↦", "=", ":", " -", " &"}) {
    if (name.ends_with(link) || name.starts_with(link)) return Oddness::slight;
  }
  return is_unbalanced(name) || name.find(" = ") != std::string_view::npos ? Oddness::slight : Oddness::none;
}

void require_plausible_codewords(const std::vector<Row>& rows, std::size_t column,
                                 const ReadOptions& options) {
  const auto in_digits = static_cast<std::size_t>(std::count_if(
      rows.begin(), rows.end(), [column](const Row& row) { return is_digits(row[column].text); }));
  for (const Row& row : rows) {
    const std::string& word = row[column].text;
    if (row[column].quoted || word.empty() || is_digits(word) ||
        (&row == rows.data() && options.header == false))
      continue;
    const bool has_syntax = has_letter_or_digit(word) &&
                            (has_any(word, " \t()[]{}=:;,'\"\\&") || word.find("->") != std::string::npos ||
                             word.find("→") != std::string::npos);
    // One letter among digits may be a digit of a larger radix.
    const std::set<char> letters(word.begin(), word.end());
    const bool is_alone =
        in_digits >= 2 && 2 * in_digits >= rows.size() &&
        (!has_letter_or_digit(word) || std::count_if(letters.begin(), letters.end(), [](char sign) {
                                         return !is_digit(sign) && digit_value(sign | 0x20) >= 16;
                                       }) >= 2);
    if (has_syntax || (is_alone && !lists(" ε λ ", word)))
      doubt(options, "odd-codeword"_code, {{"row", row.line}, {"value", excerpt(word)}});
  }
}

// With a law beside them, words that have as many signs as there are words are a source's symbols.
void require_some_code(const std::vector<Row>& rows, const Columns& columns, const ReadOptions& options) {
  std::set<char32_t> signs;
  for (const Row& row : rows) {
    if (is_digits(row[*columns.codeword].text)) return;
    for (const char32_t sign : to_code_points(row[*columns.codeword].text)) signs.insert(sign);
  }
  if (columns.weight && !columns.symbol && rows.size() > 2 && signs.size() >= rows.size())
    doubt(options, "no-codewords"_code, {});
}

// `a: 0, b: 1` cut at its colons, or `a, b c` at its spaces.
bool hides_a_list(const Row& row, char delimiter) {
  return std::any_of(row.cells.begin(), row.cells.end(), [delimiter](const Cell& cell) {
    return !cell.quoted && (cell.text.find(", ") != std::string::npos ||
                            (cell.text.ends_with(',') && delimiter != ':' && delimiter != '='));
  });
}

void require_little_unread(const Grid& grid, const std::optional<Row>& header, const Columns& columns,
                           const ReadOptions& options) {
  const std::vector<Row>& rows = grid.rows;
  // A whole law speaks for itself.
  if (columns.weight && (rows.size() > 1 || (!grid.named && !is_digits(rows[0][*columns.weight].text))) &&
      sums_to_one(rows, *columns.weight))
    return;
  std::size_t used = 0, unused = 0;
  for (std::size_t column = 0, width = grid.width(); column < width; ++column) {
    // A number after a word, as in "see note 2", is part of a remark.
    const auto has_value = [&](const Row& row) {
      return is_number(row[column]) &&
             (column == 0 || columns.uses(column - 1) || row[column - 1].text.size() < 3);
    };
    const auto filled = static_cast<std::size_t>(
        std::count_if(rows.begin(), rows.end(), [column](const Row& row) { return !row[column].empty(); }));
    if (columns.uses(column)) used += filled;
    if (columns.uses(column) || (header && column < header->cells.size())) continue;
    unused += rows.size() == 1 ? filled
                               : static_cast<std::size_t>(std::count_if(rows.begin(), rows.end(), has_value));
    if (const auto row = std::find_if(rows.begin(), rows.end(), has_value);
        row != rows.end() && 2 * filled <= rows.size())
      doubt(options, "uneven-row"_code, {{"row", row->line}, {"value", excerpt((*row)[column].text)}});
  }
  const auto holds_a_number = [](const Message& note) {
    const std::string& text = note.details["text"].text();
    return (note.code == "skipped-title"_code || note.code == "skipped-text"_code) &&
           std::any_of(text.begin(), text.end(), is_digit) && heading_of({text}) != Heading::title &&
           to_lower(text).find("exerci") == std::string::npos;
  };
  const auto lost_rows =
      header ? 0
             : static_cast<std::size_t>(std::count_if(grid.notes.begin(), grid.notes.end(), holds_a_number));
  if ((2 * unused > used && unused > 2 && rows.size() < 3) ||
      (rows.size() == 1 && unused + lost_rows > 0 && !header &&
       (lost_rows > 0 || unused > 1 || hides_a_list(rows[0], grid.delimiter))) ||
      lost_rows > rows.size())
    doubt(options, "mostly-unread"_code, {{"used", used}, {"count", used + unused + 2 * lost_rows}});
}

}  // namespace

void require_plausible_names(const std::vector<Row>& rows, std::size_t column, const ReadOptions& options) {
  if (options.as_written) return;
  const auto refuse = [&](const Row& row) {
    doubt(options, "odd-symbol"_code, {{"row", row.line}, {"symbol", excerpt(row[column].text)}});
  };
  std::size_t odd = 0;
  bool are_blocks = true;
  const Row* first_odd = nullptr;
  for (const Row& row : rows) {
    const Oddness oddness = oddness_of(row[column]);
    if (oddness == Oddness::certain) refuse(row);
    if (oddness == Oddness::slight && odd++ == 0) first_odd = &row;
    are_blocks = are_blocks && row[column].text.size() == 2;
  }
  // A list whose opening bracket went into its first name.
  const std::string& first = rows[0][column].text;
  const bool opens_a_list = first_odd == rows.data() && odd == 1 && has_any(first, "([{") &&
                            std::all_of(rows.begin() + 1, rows.end(), [&](const Row& row) {
                              return row[column].text.size() < first.size();
                            });
  if (first_odd != nullptr && !(are_blocks && odd < std::max<std::size_t>(3, rows.size())) &&
      (2 * odd > rows.size() || opens_a_list))
    refuse(*first_odd);
}

// Each has a value as an expression, but is more likely a flattened power, a date or a list.
void require_plausible_weights(const std::vector<Row>& rows, std::size_t column, const ReadOptions& options) {
  for (const Row& row : rows) {
    const std::string& written = row[column].text;
    const std::string weight = written.find("−") == std::string::npos ? written : plain_number_signs(written);
    const std::size_t minus = weight.find('-');
    const std::string_view base = std::string_view(weight).substr(0, minus);
    if (minus != std::string::npos && is_digits(weight.substr(minus + 1)) &&
        (base == "2" || base == "10" || base.ends_with(".10")))
      doubt(options, "flattened-power"_code,
            {{"row", row.line},
             {"value", excerpt(weight)},
             {"power", excerpt(std::string(base) + '^' + weight.substr(minus))}});
    if ((is_digits(weight, "0123456789/") && std::count(weight.begin(), weight.end(), '/') == 2))
      doubt(options, "date-for-weight"_code, {{"row", row.line}, {"value", excerpt(weight)}});
    if (has_any(weight, "[")) fail("unreadable-weight"_code, {{"row", row.line}, {"value", excerpt(weight)}});
  }
}

void require_plausible(const Grid& grid, const std::optional<Row>& header, const Columns& columns,
                       const ReadOptions& options) {
  if (options.as_written) return;
  // A header vouches for its columns.
  if (columns.symbol && !header) require_plausible_names(grid.rows, *columns.symbol, options);
  if (columns.codeword) require_plausible_codewords(grid.rows, *columns.codeword, options);
  if (columns.codeword && !header) require_some_code(grid.rows, columns, options);
  if (columns.weight) require_plausible_weights(grid.rows, *columns.weight, options);
  if (options.column.is_null()) require_little_unread(grid, header, columns, options);
}

}  // namespace codetree
