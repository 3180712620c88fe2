#include "homework/format1/tables/headings.hpp"

#include <algorithm>

#include "base/number.hpp"
#include "base/unicode.hpp"

namespace codetree::format1 {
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

bool lists(std::string_view names, std::string_view word) {
  return names.find(' ' + std::string(word) + ' ') != std::string_view::npos;
}

bool has_number(const Row& row, std::size_t from = 0) {
  for (std::size_t column = from; column < row.cells.size(); ++column) {
    if (parse_number(row[column].text).is_numeric()) return true;
  }
  return false;
}

constexpr std::size_t most_rows_above = 12;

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

std::optional<Row> take_header(Grid& grid) {
  if (grid.named) return std::nullopt;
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
  if (!last) return std::nullopt;
  for (std::size_t index = 0; index < *last; ++index) grid.skip(0, "skipped-title"_code);
  Row header = grid.rows[0];
  grid.skip(0, "skipped-header"_code);
  return header;
}

void turn_if_across(Grid& grid) {
  if (grid.named || grid.rows.size() > most_rows_above) return;
  for (std::size_t top = 0; top + 1 < grid.rows.size(); ++top) {
    const Row& symbols = grid.rows[top];
    const Row& values = grid.rows[top + 1];
    const Heading heading = heading_of(values[0], true);
    if (heading != Heading::weight && heading != Heading::count && heading != Heading::codeword) continue;
    // In `c 0.5 01`, c is a symbol: a one-letter heading needs a heading above it, and rows as long as each
    // other.
    const bool spelled_out = count_code_points(values[0].text) > 1;
    const bool headed = heading_of(symbols[0], true) == Heading::symbol || symbols[0].empty();
    const bool names_columns =
        heading_of(symbols[1]) != Heading::none || heading_of(symbols[2]) != Heading::none;
    if (values.filled() < 3 || names_columns || (!has_number(values, 1) && heading != Heading::codeword))
      continue;
    const bool corner_missing =
        symbols.cells.size() + 1 == values.cells.size() && !headed && !has_number(symbols);
    if (!(headed && (spelled_out || top == 0 || grid.rows[top - 1].filled() == 1)) &&
        !(spelled_out && !has_number(symbols)) && !corner_missing)
      continue;
    if (!spelled_out && grid.rows.size() > top + 2 && heading_of(grid.rows[top + 2][0]) == Heading::none)
      continue;
    if (!spelled_out && parse_number(symbols[1].text).value.denominator() != 1) continue;
    for (std::size_t index = 0; index < top; ++index) grid.skip(0, "skipped-title"_code);
    std::vector<Cell>& first = grid.rows[0].cells;
    if (corner_missing) first.insert(first.begin(), Cell());
    if (first[0].empty()) first[0].text = "symbol";
    grid.transpose();
    return;
  }
}

std::string symbol_of(const Cell& cell) {
  const std::string& text = cell.text;
  const std::size_t open = text.find('(');
  if (cell.quoted || open == std::string::npos || !text.ends_with(')') || text.size() < open + 3) return text;
  if (!lists(" p pr c ", to_lower(text.substr(0, open)))) return text;
  const std::string inner = make_cell(text.substr(open + 1, text.size() - open - 2)).text;
  return inner.empty() ? " " : inner;
}

}  // namespace codetree::format1
