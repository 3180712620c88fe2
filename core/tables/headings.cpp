#include "tables/headings.hpp"

#include <algorithm>

#include "base/expression_signs.hpp"
#include "base/unicode.hpp"
#include "tables/titles.hpp"

namespace codetree {
namespace {

// A cell has a heading when it starts with one of its words, give or take a plural or what follows a space.
constexpr std::pair<Heading, std::string_view> long_names[] = {
    {Heading::total, " total totaux somme sum ∑ subtotal "},
    {Heading::codeword, " code codeword codage "},
    {Heading::weight,
     " probability probabilitie probabilité probabilite proba prob weight poids frequency frequencie "
     "fréquence frequence freq fréq percent percentage pourcentage "},
    {Heading::count, " count occurrence occurence effectif nombre nb "},
    {Heading::symbol,
     " symbol symbole letter lettre character caractère caractere char message event événement name nom word "
     "mot item sym "},
    {Heading::other, " length longueur comment commentaire note remarque index rank rang id n° "},
    {Heading::title, " exercice exercise table tableau source question td tp example exemple "}};

constexpr std::pair<Heading, std::string_view> short_forms[] = {{Heading::weight, " p pi p_i pk f w % q "},
                                                                {Heading::count, " n "},
                                                                {Heading::symbol, " x s xi si x_i s_i "},
                                                                {Heading::codeword, " c "}};

// A word, and no botched number such as `O.5`.
bool is_wordlike(const Cell& cell) {
  const std::u32string signs = to_code_points(excerpt(cell.text));
  const auto letters = std::count_if(signs.begin(), signs.end(), [](char32_t sign) {
    return sign >= 0xC0 || is_ascii_letter(static_cast<char>(sign));
  });
  const auto digits = std::count_if(signs.begin(), signs.end(), is_digit);
  const bool is_indexed = letters == 1 && digits == 1 && is_ascii_letter(cell.text[0]) &&
                          is_digit(signs.back()) && cell.text.find_first_of(".,") == std::string::npos;
  return is_indexed || (!is_number(cell) && ((letters >= 2 && letters > digits) ||
                                             (letters == 1 && digits == 0 && signs[0] >= 0x370) ||
                                             cell.text == "%" || cell.text == "#"));
}

// Of a code over letters, only the signs in use tell a heading from a codeword.
bool has_foreign_signs(const Cell& cell, std::span<const Row> below, std::size_t column) {
  std::u32string foreign = to_code_points(excerpt(cell.text));
  for (const Row& row : below) {
    for (const char32_t sign : to_code_points(row[column].text)) std::erase(foreign, sign);
  }
  return foreign.size() >= 3;
}

// Whether a cell of the row is not of the kind that the rest of its column is.
bool has_shape_of_header(const Row& row, std::span<const Row> below, const ReadOptions& options) {
  if (below.empty() || row.filled() < std::min<std::size_t>(2, below[0].filled() - (row[0].empty() ? 1 : 0)))
    return false;
  if (heading_of(row[0]) == Heading::title && row[0].text.find(' ') != std::string::npos) return false;
  const auto is_value = [&options](const Cell& cell) {
    return is_number(cell) || (options.wants_words() && is_digits(cell.text, ".-·− "));
  };
  const auto are_all = [&below](auto test) { return std::all_of(below.begin(), below.end(), test); };
  const bool are_letters = are_all(
      [](const Row& each) { return count_code_points(each[0].text) == 1 && !is_digit(each[0].text[0]); });
  if (has_number(row)) {
    // `Letter;2019`, and the `,0` of pandas.
    return below.size() > 1 && row.cells.size() == below[0].cells.size() &&
           ((are_letters && heading_of(row[0]) == Heading::symbol) ||
            (row[0].empty() && row[1].text == "0" && !below[0][0].empty()));
  }
  // In `A unknown`, A is a symbol like the others, and its weight is at fault.
  if (row[0].text.size() == 1 && heading_of(row[0], true) == Heading::none && row[0].text != "#" &&
      !is_number(below[0][0]))
    return false;
  bool is_header_so_far = false;
  for (std::size_t column = 0; column < std::min(row.cells.size(), below[0].cells.size()); ++column) {
    const auto values = static_cast<std::size_t>(
        std::count_if(below.begin(), below.end(), [&](const Row& each) { return is_value(each[column]); }));
    if (2 * values > below.size()) {
      // A word among numbers in the first column is just one of the symbols.
      const bool is_symbols = column == 0 && row.cells.size() > 1;
      if (!is_symbols && is_value(row[column])) return false;
      is_header_so_far =
          is_header_so_far ||
          (!is_symbols && is_wordlike(row[column]) && (below.size() > 1 || row.cells.size() > 1)) ||
          (is_symbols && is_wordlike(row[0]) && is_wordlike(row[1]) && !is_value(below[0][1]));
    } else if (options.wants_words() && column > 0 && below.size() > 1 && are_letters &&
               row[0].text.size() > 2) {
      is_header_so_far = is_header_so_far || has_foreign_signs(row[column], below, column);
    }
  }
  return is_header_so_far;
}

std::optional<std::size_t> header_by_words(const Grid& grid) {
  std::optional<std::size_t> last;
  for (std::size_t index = 0; index < std::min(grid.rows.size(), most_rows_above); ++index) {
    const Row& row = grid.rows[index];
    if (is_header(row)) {
      last = index;
    } else if (last || (row.filled() > 1 && has_number(row) && heading_of(row[0]) != Heading::title &&
                        count_code_points(row[0].text) < 4)) {
      break;  // data, which must not be mistaken for a title
    }
  }
  return last;
}

// pandas and R print no heading above the numbers of the rows.
void head_row_numbers(Grid& grid) {
  std::vector<Row>& rows = grid.rows;
  if (grid.delimiter != spaces || rows.size() < 3 || rows[0].cells.size() < 2 || has_number(rows[0])) return;
  const std::span<const Row> below = std::span(rows).subspan(1);
  const auto is_one_longer = [&rows](const Row& row) { return row.cells.size() == rows[0].cells.size() + 1; };
  if (!std::all_of(below.begin(), below.end(), is_one_longer) || !numbers_the_rows(below, 0)) return;
  rows[0].cells.insert(rows[0].cells.begin(), {"#"});
}

std::optional<std::size_t> find_header(const Grid& grid, const ReadOptions& options) {
  if (grid.headed) return 0;
  if (options.header == false || (grid.named && !options.header)) return std::nullopt;
  if (const auto worded = header_by_words(grid)) return worded;
  const std::size_t first = first_full_row(grid);
  if (options.header) return first;
  const std::span<const Row> below = std::span(grid.rows).subspan(first + 1);
  constexpr std::size_t sample = 200;
  if (has_shape_of_header(grid.rows[first], below.first(std::min(below.size(), sample)), options)) {
    options.offer("without-header"_code, "header", false);
    return first;
  }
  const auto is_long = [](const Row& row) { return count_code_points(row[0].text) > 2; };
  const Row& top = grid.rows[first];
  if (below.size() > 1 && top.filled() > 1 &&
      (has_number(top) || options.wants_words()
           ? is_long(top) && std::none_of(below.begin(), below.end(), is_long)
           : true))
    options.offer("with-header"_code, "header", true);
  return std::nullopt;
}

}  // namespace

Heading heading_of(const Cell& cell, bool short_names) {
  const std::string text = to_lower(excerpt(trim(cell.text)));
  if (text.starts_with("mot de code") || text.starts_with("mots de code") || text.starts_with("mot-code"))
    return Heading::codeword;
  const std::size_t first = std::min(text.find_first_not_of("*$#_ "), text.size());
  const std::string word = text.substr(first, text.find_first_of(" (.:*$[", first) - first);
  if (word.empty()) return Heading::none;
  for (const auto& [heading, names] : long_names) {
    if (lists(names, word) || (word.ends_with('s') && lists(names, word.substr(0, word.size() - 1))))
      return heading;
  }
  if (text.substr(first).starts_with("p(") || text.substr(first).starts_with("pr("))
    return short_names ? Heading::weight : Heading::none;
  for (const auto& [heading, names] : short_forms) {
    if (short_names && lists(names, word)) return heading;
  }
  return Heading::none;
}

std::optional<std::size_t> find_heading(const Row& row, Heading heading) {
  for (const bool short_names : {false, true}) {
    for (std::size_t column = 0; column < row.cells.size(); ++column) {
      if (heading_of(row[column], short_names) == heading) return column;
    }
  }
  return std::nullopt;
}

bool is_header(const Row& row) {
  if (has_number(row)) return false;
  std::size_t named = 0;
  bool names_values = false;
  for (const Cell& cell : row.cells) {
    const Heading heading = heading_of(cell);
    if (heading == Heading::weight || heading == Heading::count || heading == Heading::codeword)
      names_values = true;
    if (heading_of(cell, true) != Heading::none) ++named;
  }
  // One telling word in a sentence makes a title, not a header.
  if (heading_of(row[0]) == Heading::title && row.filled() != 2) return false;
  const bool short_header =
      named >= 2 && (find_heading(row, Heading::weight) || find_heading(row, Heading::count));
  return (names_values || short_header ||
          (named >= 1 && find_heading(row, Heading::weight) > 0 && row.filled() == 2)) &&
         2 * named >= std::min<std::size_t>(row.filled(), 4);
}

std::optional<Row> take_header(Grid& grid, const ReadOptions& options) {
  head_row_numbers(grid);
  const std::optional<std::size_t> place = find_header(grid, options);
  if (!place) return std::nullopt;
  for (std::size_t index = 0; index < *place; ++index) grid.skip(0, "skipped-title"_code);
  Row header = grid.rows[0];
  grid.skip(0, "skipped-header"_code);
  // A heading may span several columns, with their own headings under it.
  if (!options.wants_words() && grid.rows.size() > 1 && grid.rows[0][0].empty() &&
      !has_number(grid.rows[0])) {
    const Cell corner = header[0];
    header = grid.rows[0];
    header.cells[0] = corner;
    grid.skip(0, "skipped-header"_code);
  }
  return header;
}

bool has_number(const Row& row, std::size_t from) {
  return std::any_of(row.cells.begin() + static_cast<std::ptrdiff_t>(std::min(from, row.cells.size())),
                     row.cells.end(), is_number);
}

}  // namespace codetree
