#include "tables/one_line.hpp"

#include <algorithm>

#include "base/number.hpp"
#include "base/unicode.hpp"

namespace codetree {
namespace {

// `0,5,0,5` is four whole numbers or two decimals.
std::vector<Cell> settle_commas(std::vector<Cell> items, std::size_t line_number,
                                const ReadOptions& options) {
  if (items.size() % 2 != 0 || options.mark == NumberMark::separator) return items;
  std::vector<Cell> joined;
  std::string wholes;
  std::string decimals;
  Rational sum;
  bool has_zero = false;
  for (std::size_t index = 0; index < items.size(); index += 2) {
    const std::string decimal = items[index].text + ',' + items[index + 1].text;
    const ParsedNumber number = parse_number(decimal);
    if (!number.ok() || !is_digits(decimal, "0123456789,%")) return items;
    sum = sum + number.value;
    has_zero = has_zero || items[index].text == "0";
    wholes += (index == 0 ? "" : " ; ") + items[index].text + " ; " + items[index + 1].text;
    decimals += (index == 0 ? "" : " ; ") + decimal;
    joined.push_back({decimal});
  }
  if (options.mark == NumberMark::decimal) return joined;
  if (has_zero || sum == 1 || sum == 100)
    fail_two_readings(options, line_number, {NumberMark::decimal, decimals}, {NumberMark::separator, wholes});
  return items;
}

// "and" before the last item. It is a symbol unless what follows it has the shape of the first item.
std::vector<Cell> without_conjunction_cell(std::vector<Cell> items) {
  const auto is_conjunction = [](const Cell& cell) { return !cell.quoted && lists(" and et & ", cell.text); };
  if (items.size() < 2 || items.back().quoted) return items;
  if (items.size() > 2 && is_conjunction(items.end()[-2]) && is_number(items[0]) && is_number(items.back()) &&
      (items.size() == 3 || is_number(items[1]))) {
    items.erase(items.end() - 2);
    return items;
  }
  const std::vector<Cell> words = split_cells(items.back().text, spaces);
  const auto joint = std::find_if(words.rbegin(), words.rend(), is_conjunction);
  const std::ptrdiff_t size = items[0].quoted ? 1 : std::ssize(split_cells(items[0].text, spaces));
  if (joint == words.rend() || joint - words.rbegin() != size ||
      (std::ssize(words) != size + 1 && std::ssize(words) != 2 * size + 1))
    return items;
  const std::string last = ' ' + items.back().text;
  const std::size_t at = last.rfind(' ' + joint->text + ' ');
  if (at == std::string::npos) return items;
  items.pop_back();
  if (at > 0) items.push_back(make_cell(last.substr(0, at)));
  items.push_back(make_cell(last.substr(at + 1 + joint->text.size())));
  return items;
}

std::vector<Cell> cut_list(std::string_view line, std::size_t line_number, const ReadOptions& options) {
  const std::string masked = mask_quoted(line);
  for (const char delimiter : {'\t', ';', '|'}) {
    if (masked.find(delimiter) != std::string::npos) return split_cells(line, delimiter);
  }
  if (options.wants_words())
    return split_cells(line, masked.find(',') == std::string::npos ? spaces : ',', DigitGroups::none);

  // Commas that are not between digits separate; the others are then decimal marks, as in `0,5, 0,5`.
  std::string separated(line);
  for (std::size_t at = 0; at < masked.size(); ++at) {
    if (masked[at] == ',' && !is_between_digits(masked, at)) separated[at] = '\t';
  }
  if (separated != line) return split_cells(separated, '\t');
  std::vector<Cell> items = split_cells(line, spaces, grouping_of(options));
  return items.size() > 1 ? items : settle_commas(split_cells(line, ','), line_number, options);
}

}  // namespace

DigitGroups grouping_of(const ReadOptions& options) {
  if (options.wants_words() || options.mark == NumberMark::separator) return DigitGroups::none;
  return options.mark == NumberMark::thousands ? DigitGroups::all : DigitGroups::certain;
}

std::string_view without_final_mark(std::string_view text) {
  text = trim(text);
  const bool ends_sentence =
      text.size() > 1 && text.ends_with('.') &&
      (is_digit(text[text.size() - 2]) || text[text.size() - 2] == '%' || text[text.size() - 2] == ')');
  if (ends_sentence || text.ends_with(';') || text.ends_with(',')) text.remove_suffix(1);
  return text;
}

std::vector<Cell> split_list(std::string_view line, std::size_t line_number, const ReadOptions& options) {
  return without_conjunction_cell(cut_list(without_final_mark(line), line_number, options));
}

std::vector<Row> split_matrix_line(const Line& line, const ReadOptions& options) {
  const std::vector<Cell> items = split_list(line.text, line.number, options);
  if (line.text.find(';') == std::string::npos || std::all_of(items.begin(), items.end(), is_number))
    return {{line.number, items}};
  std::vector<Row> rows;
  rows.reserve(items.size());
  for (const Cell& item : items)
    rows.push_back({rows.size() + 1, split_list(item.text, line.number, options)});
  return rows;
}

}  // namespace codetree
