#include "homework/format1/tables/one_line.hpp"

#include <algorithm>

#include "base/number.hpp"
#include "base/unicode.hpp"

namespace codetree::format1 {
namespace {

constexpr auto nowhere = std::string_view::npos;

// In the stretch `value, next name`, where the value ends.
std::size_t end_of_value(std::string_view stretch) {
  const std::size_t first = stretch.find_first_not_of(" \t");
  const std::size_t last = stretch.find_last_not_of(" \t");
  if (first == nowhere) return nowhere;
  // The last character belongs to the name, whatever it is.
  const std::string_view inside = stretch.substr(0, last);
  if (const std::size_t at = inside.find_first_of(";|"); at != nowhere) return at;
  for (std::size_t at = first; at < inside.size(); ++at) {
    if (inside[at] == ',' && !is_between_digits(stretch, at)) return at;
  }
  const std::size_t space = inside.find_last_of(" \t");
  return space != nowhere && space > first ? space : inside.rfind(',');
}

std::string_view without_final_mark(std::string_view text) {
  text = trim(text);
  const bool ends_sentence = text.size() > 1 && text.ends_with('.') && is_digit(text[text.size() - 2]);
  if (ends_sentence || text.ends_with(';') || text.ends_with(',')) text.remove_suffix(1);
  return text;
}

// `0,5,0,5` is four whole numbers or two decimals.
void refuse_if_decimals(const std::vector<Cell>& items, std::size_t line_number) {
  if (items.size() % 2 != 0) return;
  std::string wholes;
  std::string decimals;
  Rational sum;
  bool has_zero = false;
  for (std::size_t index = 0; index < items.size(); index += 2) {
    const std::string decimal = items[index].text + ',' + items[index + 1].text;
    const ParsedNumber number = parse_number(decimal);
    if (!number.ok() || decimal.find_first_not_of("0123456789,%") != std::string::npos) return;
    sum = sum + number.value;
    has_zero = has_zero || items[index].text == "0";
    wholes += (index == 0 ? "" : " ; ") + items[index].text + " ; " + items[index + 1].text;
    decimals += (index == 0 ? "" : " ; ") + decimal;
  }
  if (has_zero || sum == 1 || sum == 100) fail_two_readings(line_number, decimals, wholes);
}

}  // namespace

std::vector<Row> split_pairs(std::string_view line, std::size_t line_number) {
  line = without_final_mark(line);
  const std::string masked = mask_quoted(line);
  const char mark = std::count(masked.begin(), masked.end(), '=') >= 2 ? '=' : ':';
  std::vector<Row> rows;
  std::size_t name_start = 0;
  for (std::size_t at = masked.find(mark); at != nowhere;) {
    const std::size_t next = masked.find(mark, at + 1);
    std::size_t length = nowhere;
    if (next != nowhere) {
      length = end_of_value(std::string_view(masked).substr(at + 1, next - at - 1));
      if (length == nowhere) return {};
    }
    rows.push_back(
        {line_number,
         {make_cell(line.substr(name_start, at - name_start)), make_cell(line.substr(at + 1, length))}});
    name_start = at + 2 + length;
    at = next;
  }
  return rows.size() >= 2 ? rows : std::vector<Row>();
}

std::vector<Cell> split_list(std::string_view line, std::size_t line_number, Content content) {
  line = without_final_mark(line);
  std::string masked = mask_quoted(line);
  for (const char delimiter : {'\t', ';', '|'}) {
    if (masked.find(delimiter) != nowhere) return split_cells(line, delimiter);
  }
  if (content == Content::words) return split_cells(line, masked.find(',') == nowhere ? spaces : ',', false);

  // Commas that are not between digits separate; the others are then decimal marks, as in `0,5, 0,5`.
  std::string separated(line);
  for (std::size_t at = 0; at < masked.size(); ++at) {
    if (masked[at] == ',' && !is_between_digits(masked, at)) separated[at] = '\t';
  }
  if (separated != line) return split_cells(separated, '\t');
  std::vector<Cell> items = split_cells(line, spaces);
  if (items.size() > 1) return items;
  items = split_cells(line, ',');
  refuse_if_decimals(items, line_number);
  return items;
}

std::string_view without_brackets(std::string_view text) {
  const std::string_view trimmed = trim(text);
  const std::size_t kind = trimmed.empty() ? nowhere : std::string_view("}])").find(trimmed.back());
  if (kind == nowhere) return text;
  const std::size_t open = trimmed.find("{[("[kind]);
  if (open == nowhere || trimmed.find(trimmed.back()) + 1 != trimmed.size()) return text;
  const std::string_view name = trim(trimmed.substr(0, open));
  const bool is_name = name.size() <= 12 && name.ends_with('=') && name.find('=') + 1 == name.size();
  return name.empty() || is_name ? trimmed.substr(open + 1, trimmed.size() - open - 2) : text;
}

}  // namespace codetree::format1
