#include "tables/console_repairs.hpp"

#include <algorithm>

#include "base/expression_signs.hpp"
#include "base/unicode.hpp"
#include "tables/cells.hpp"

namespace codetree {
namespace {

constexpr auto no_index = std::string::npos;

// MATLAB prints a name, a factor and `Columns 1 through 3` around its values; R prints `[1]` or `[1,]` before
// them.
void drop_console_marks(std::vector<Line>& lines, const ReadOptions& options) {
  bool is_wrapped = false;
  const auto is_mark = [&](const Line& line) {
    const std::string_view text = trim(line.text);
    const bool names_columns = text.size() < 32 && text.starts_with("Column") && is_digit(text.back()) &&
                               line.text.starts_with("  ");
    is_wrapped = is_wrapped || names_columns;
    return names_columns || text.starts_with("[,1]") || (text.starts_with("1.0e") && text.ends_with('*'));
  };
  if (lines.size() > 1 && trim(lines[0].text).ends_with(" =") && lines[0].text.size() < 20 &&
      lines[1].text.starts_with("  "))
    lines.erase(lines.begin());
  std::erase_if(lines, is_mark);
  const auto index_size = [](const Line& line) {
    const std::string_view text = trim(line.text);
    const std::size_t end = text.find("] ");
    return text.starts_with('[') && end != no_index && is_digits(text.substr(1, end - 1), "0123456789,")
               ? end + 2
               : 0;
  };
  const bool is_of_r =
      !lines.empty() && (trim(lines[0].text).starts_with("[1] ") || trim(lines[0].text).starts_with("[1,] "));
  if (is_of_r && std::all_of(lines.begin(), lines.end(), index_size) &&
      (lines.size() == 1 || options.is_matrix || !trim(lines[1].text).starts_with("[2] "))) {
    is_wrapped = trim(lines[0].text).starts_with("[1] ");
    for (Line& line : lines) line.text = std::string(trim(line.text).substr(index_size(line)));
  }
  if (!is_wrapped || options.is_matrix || lines.empty()) return;
  for (std::size_t index = 1; index < lines.size(); ++index) (lines[0].text += ' ') += lines[index].text;
  lines.resize(1);
}

// One of `{[1]}`, `{'a'}`, `[1 0]` or `'a'`, as MATLAB shows the cells of an array.
std::size_t matlab_cell_size(std::string_view text) {
  const std::size_t kind = text.empty() ? no_index : std::string_view("{['").find(text[0]);
  const std::size_t end = kind == no_index ? kind : text.find("}]'"[kind], 2);
  return end == no_index ? 0 : end + 1;
}

std::string_view inside_matlab_cell(std::string_view cell) {
  for (const char bracket : {'{', '['}) {
    if (cell.size() > 2 && cell[0] == bracket) cell = trim(cell.substr(1, cell.size() - 2));
  }
  return cell;
}

// The dictionary of huffmandict: a symbol and a vector of digits to a line.
void flatten_cell_array(std::vector<Line>& lines, const ReadOptions& options) {
  std::vector<Line> flat;
  for (const Line& line : lines) {
    const std::string_view text = trim(line.text);
    if (flat.empty() && (text.ends_with(" cell array") || text.ends_with(" ="))) continue;
    const std::size_t size = matlab_cell_size(text);
    const std::string_view second = trim(text.substr(size));
    if (size == 0 || !text.substr(size).starts_with("  ") || matlab_cell_size(second) != second.size() ||
        second[0] == '\'')
      return;
    const std::string_view value = inside_matlab_cell(second);
    if (value.ends_with(" double"))
      fail("size-for-value"_code, {{"row", line.number}, {"value", excerpt(value)}});
    flat.push_back({line.number, std::string(inside_matlab_cell(text.substr(0, size))) + '\t' +
                                     (options.wants_words() ? without_spaces(value) : std::string(value))});
  }
  if (flat.size() > 1) lines = std::move(flat);
}

// MATLAB's `symbols = 1:4;`, before the list of their weights.
void spell_out_range(std::vector<Line>& lines) {
  if (lines.empty() || lines.size() > 2 || lines.back().text.find('[') == no_index) return;
  std::string& line = lines[0].text;
  const std::size_t start = line.find('=') + 1, size = line.find(';', start) - start;
  std::string range = without_spaces(line.substr(start, size));
  std::erase_if(range, [](char sign) { return sign == '[' || sign == ']'; });
  const std::vector<Cell> ends = split_cells(range, ':');
  const auto is_small = [](const Cell& end) { return is_digits(end.text) && end.text.size() < 5; };
  if (start == 0 || ends.size() != 2 || !is_small(ends[0]) || !is_small(ends[1])) return;
  std::string list = " [";
  for (auto number = static_cast<int>(approximate_value(ends[0])); number <= approximate_value(ends[1]);
       ++number)
    (list += std::to_string(number)) += ' ';
  line.replace(start, size, list + ']');
}

// The command that printed a result, a call that uses the data, and the brackets of `int[] counts`.
void drop_code(std::vector<Line>& lines) {
  if (lines.size() == 2 && lines[0].text.starts_with(">>> ") && !lines[1].text.starts_with(">>>") &&
      !lines[1].text.starts_with("..."))
    lines.erase(lines.begin());
  const auto is_call = [](std::string_view line) {
    const std::size_t open = line.find('(');
    return line.ends_with(");") && open > line.find('=') && open != no_index &&
           is_ascii_letter(line[open - 1]) && line.find_first_of("0123456789'\"[{", open) == no_index;
  };
  if (lines.size() > 1 && is_call(trim(lines.back().text))) lines.pop_back();
  for (Line& line : lines) {
    const std::size_t brackets = line.text.find("[]"), equals = line.text.find('=');
    if (brackets == 0 || brackets > equals || equals == no_index || !is_ascii_letter(line.text[brackets - 1]))
      continue;
    const std::string declared = line.text.substr(0, equals);
    const std::string_view name =
        trim(std::string_view(declared).substr(0, declared.find_last_not_of("[] ") + 1));
    line.text.replace(0, equals, name.substr(name.find_last_of(" ]") + 1));
  }
}

// `counts.put('a', 5);` and `counts['a'] = 5`, a line for each symbol.
void flatten_assignments(std::vector<Line>& lines) {
  std::vector<Line> flat;
  for (const Line& line : lines) {
    std::string_view text = trim(line.text);
    if (text.ends_with(';')) text.remove_suffix(1);
    const std::size_t open = text.find_first_of("([");
    if (open == no_index || open < 2 || !is_ascii_letter(text[0]) || open + 3 > text.size() ||
        (text[open + 1] != '\'' && text[open + 1] != '"'))
      return;
    const bool is_put = text.substr(0, open).ends_with(".put") && text.ends_with(')');
    const std::size_t end = is_put ? text.rfind(',') : text[open] == '[' ? text.rfind("] =") : no_index;
    if (end == no_index || end < open) return;
    const std::string_view value =
        is_put ? text.substr(end + 1, text.size() - end - 2) : text.substr(end + 3);
    flat.push_back(
        {line.number, std::string(text.substr(open + 1, end - open - 1)) + '\t' + std::string(trim(value))});
  }
  if (flat.size() > 1) lines = std::move(flat);
}

// R's `matrix(c(…), nrow = 2)` fills its columns first, unless it is told otherwise.
void lay_out_r_matrix(std::vector<Line>& lines) {
  const std::string text = lines.size() > 16 ? "" : without_spaces(joined_lines(lines));
  const std::size_t call = text.find("matrix(c("), end = text.find("),", call);
  if (end == no_index) return;
  const std::vector<Cell> values = split_cells(text.substr(call + 9, end - call - 9), ',');
  const auto setting = [&](std::string_view name) -> std::size_t {
    const std::size_t at = text.find(name, end);
    const std::string digits =
        at == no_index
            ? ""
            : text.substr(at + name.size(), text.find_first_of(",)", at + name.size()) - at - name.size());
    return is_digits(digits) && digits.size() < 5 ? static_cast<std::size_t>(approximate_value({digits})) : 0;
  };
  const std::size_t width = setting("ncol=");
  const std::size_t height =
      std::max({setting("nrow="), setting("),"), width == 0 ? 0 : values.size() / width});
  if (height == 0 || values.size() % height != 0)
    fail("unequal-lists"_code, {{"first", values.size()}, {"second", height}});
  const bool is_by_row = text.find("byrow=T", end) != no_index;
  lines.assign(height, {lines[0].number, ""});
  for (std::size_t index = 0; index < values.size(); ++index)
    (lines[is_by_row ? index / (values.size() / height) : index % height].text += values[index].text) += '\t';
}

// Java prints the keys of a map without quotes: `{ =1, a=5}`.
void quote_space_key(Line& line) {
  const std::string_view text = trim(line.text);
  if (!text.starts_with('{') || !text.ends_with('}')) return;
  for (const std::string_view before : {"{", ", "}) {
    const std::size_t at = line.text.find(std::string(before) + " =");
    if (at != no_index && is_digit(line.text[at + before.size() + 2]))
      return void(line.text.replace(at + before.size(), 1, "' '"));
  }
}

}  // namespace

void repair_console_output(std::vector<Line>& lines, const ReadOptions& options) {
  if (!options.is_matrix) flatten_cell_array(lines, options);
  drop_console_marks(lines, options);
  drop_code(lines);
  spell_out_range(lines);
  if (options.is_matrix) lay_out_r_matrix(lines);
  if (!options.is_matrix) flatten_assignments(lines);
  if (lines.size() == 1) quote_space_key(lines[0]);
}

}  // namespace codetree
