#include "tables/literals.hpp"

#include <algorithm>

#include "base/expression_signs.hpp"
#include "base/unicode.hpp"
#include "tables/headings.hpp"
#include "tables/literal_syntax.hpp"
#include "tables/one_line.hpp"
#include "tables/symbol_names.hpp"

namespace codetree {
namespace {

constexpr auto not_found = std::string_view::npos;

// Comments, prompts and imports become spaces, so that rows keep their numbers.
std::string without_program_lines(std::string_view text, Grid& grid) {
  std::string kept(text);
  for (std::size_t start = 0; start < text.size();) {
    const std::size_t end = std::min(text.find('\n', start), text.size());
    const std::string_view line = text.substr(start, end - start);
    std::size_t cut = line.starts_with("import ") || line.starts_with("from ") ? 0 : not_found;
    if (line.starts_with(">>"))
      std::fill_n(&kept[start], std::min(line.find_first_not_of('>'), line.size()), ' ');
    const std::string masked = line.find_first_of("#%/") == not_found ? "" : mask_quoted(line);
    for (const std::string_view mark : {"# ", "% ", "// "}) {
      const std::size_t at = masked.find(mark);
      if (at == not_found || at + mark.size() >= line.size() || !is_ascii_letter(line[at + mark.size()]))
        continue;
      const std::string_view code = trim(line.substr(0, at));
      if (code.empty() || mark[0] != '%' || code.ends_with(';') || code.ends_with(']'))
        cut = std::min(cut, at);
    }
    if (cut != not_found) {
      grid.skip_text(line.substr(cut));
      std::fill_n(&kept[start + cut], line.size() - cut, ' ');
    }
    start = end + 1;
  }
  return kept;
}

// A bracket at the top level, with the call around it, and the words that lead up to it.
struct Group {
  std::string_view lead;
  std::size_t start, open, end;

  bool is_assigned() const { return lead.ends_with('=') || lead.ends_with(':') || lead.ends_with("<-"); }
  // The last word of the lead.
  std::string_view name() const {
    const std::string_view words = lead.substr(0, lead.find_last_not_of("=:<- ") + 1);
    return words.substr(words.find_last_of(" \n,;") + 1);
  }
};

bool has_number_word(std::string_view words) {
  for (std::size_t at = 0; at < words.size(); ++at) {
    if (is_digit(words[at]) && (at == 0 || !(is_name_sign(words[at - 1]) || words[at - 1] == '[')))
      return true;
  }
  return false;
}

// The 16 of `P = 1/16 * […]`.
std::string_view factor_before(std::string_view lead) {
  const std::string_view factor = trim(lead.substr(lead.rfind('=') + 1));
  const std::string_view divisor =
      factor.starts_with("1/") ? factor.substr(2, factor.find_last_not_of(" *") - 1) : "";
  return is_digits(divisor) ? divisor : "";
}

std::string_view trim_marks(std::string_view text) {
  return trim(text.substr(std::min(text.find_first_not_of(" \t\n,;.'"), text.size())));
}

// Empty unless the brackets hold all the data. `tail` is what follows the last.
std::vector<Group> find_groups(std::string_view text, const LiteralText& syntax, std::string_view& tail) {
  std::vector<Group> groups;
  std::size_t after = 0;
  for (std::size_t at = 0; at < text.size(); at = syntax.next(at)) {
    if (!syntax.opens_bracket(at)) continue;
    std::size_t start = at;
    while (start > after && is_name_sign(text[start - 1])) --start;
    const std::string_view name = text.substr(start, at - start);
    const std::size_t next = text.find_first_not_of(' ', syntax.next(at));
    // The brackets of `P(X) = […]`, `Out[3]:` and `Map(2) {…}` are part of a name.
    if (!name.empty() && next != not_found && (text[next] == '=' || text[next] == ':' || text[next] == '{'))
      continue;
    if (!name.empty() && !wraps_data(name) && name != "c") return {};
    groups.push_back(
        {trim_marks(text.substr(after, start - after)), name == "c" ? at : start, at, syntax.next(at)});
    after = syntax.next(at);
  }
  tail = trim_marks(text.substr(after));
  const auto has_data = [](const Group& group) {
    // A title may have a number, but not end with it.
    const std::string_view last_line = group.lead.substr(group.lead.rfind('\n') + 1);
    return has_number_word(heading_of({std::string(group.lead)}) == Heading::title && group.is_assigned()
                               ? last_line.substr(last_line.find_last_of(".:", last_line.size() - 2) + 1)
                               : group.lead) &&
           !group.lead.starts_with("Map(");
  };
  if (groups.size() == 1 && !factor_before(groups[0].lead).empty()) return groups;
  return std::any_of(groups.begin(), groups.end(), has_data) ? std::vector<Group>() : groups;
}

void add_cells(Row& row, const Literal& entry) {
  if (!entry.is_list) return row.cells.push_back(entry.cell);
  for (const Literal& item : entry.items) row.cells.push_back(item.cell);
}

// The items of a record, in the order of the first record's keys.
Row record_row(std::size_t number, const Literal& record, const std::vector<Cell>& keys) {
  Row row{number, std::vector<Cell>(keys.size())};
  for (std::size_t index = 0; index < record.keys.size(); ++index) {
    const auto is_same = [&](const Cell& key) { return key.text == record.keys[index].text; };
    const bool is_in_order = index < keys.size() && is_same(keys[index]);
    constexpr std::size_t most_searched = 256;
    const auto key = is_in_order                   ? keys.begin() + static_cast<std::ptrdiff_t>(index)
                     : keys.size() > most_searched ? keys.end()
                                                   : std::find_if(keys.begin(), keys.end(), is_same);
    if (key != keys.end()) row.cells[key - keys.begin()] = record.items[index].cell;
    if (key == keys.end()) row.cells.push_back(record.items[index].cell);
  }
  return row;
}

// {"symbols": […], "probabilities": […]}, as a table's columns.
bool holds_columns(const Literal& dictionary) {
  for (std::size_t index = 0; index < dictionary.keys.size(); ++index) {
    const Literal& item = dictionary.items[index];
    if (item.is_list && item.keys.empty() && heading_of(dictionary.keys[index]) != Heading::none) return true;
  }
  return false;
}

void fill_columns(Grid& grid, const Literal& dictionary) {
  // Our own results have other lists beside these.
  const auto is_own = [](const Cell& key) { return lists(" symbols probabilities codewords ", key.text); };
  const bool is_result = std::count_if(dictionary.keys.begin(), dictionary.keys.end(), is_own) > 1;
  for (std::size_t index = 0; index < dictionary.keys.size(); ++index) {
    const Literal& item = dictionary.items[index];
    if (is_result && !is_own(dictionary.keys[index])) continue;
    if (item.is_list) add_cells(grid.rows.emplace_back(Row{1, {dictionary.keys[index]}}), item);
    if (!item.is_list && !item.cell.empty())
      grid.skip_text(dictionary.keys[index].text + ": " + item.cell.text);
  }
  grid.turn_lists();
  grid.headed = true;
}

void fill_grid(Grid& grid, const Literal& literal, const ReadOptions& options) {
  if (!literal.is_list || literal.items.empty()) return;
  const Literal& first = literal.items[0];
  const bool has_keys = !literal.keys.empty();
  if (literal.items.size() == 1 && first.is_list &&
      (has_keys ? first.keys.size() > 1 || (!first.items.empty() && first.items[0].is_list)
                : !first.items.empty() && first.items[0].is_list))
    return fill_grid(grid, first, options);
  if (has_keys && !options.is_matrix && holds_columns(literal)) return fill_columns(grid, literal);
  const bool has_records = !first.keys.empty() && (!has_keys || options.is_matrix);
  // [{'a': 5}, {'b': 2}] is one dictionary.
  const bool is_scattered = has_records && !has_keys && first.keys.size() == 1 && literal.items.size() > 1 &&
                            !literal.items[1].keys.empty() &&
                            literal.items[1].keys[0].text != first.keys[0].text;
  grid.named = (has_keys && !has_records) || is_scattered;
  grid.headed = has_records && !is_scattered;
  if (grid.headed) {
    grid.rows.push_back({1, first.keys});
    if (has_keys) grid.rows[0].cells.insert(grid.rows[0].cells.begin(), Cell());
  }
  for (const Literal& item : literal.items) {
    const std::size_t index = &item - literal.items.data();
    const bool is_record = grid.headed && !item.keys.empty();
    Row row = is_record ? record_row(index + 1, item, first.keys) : Row{index + 1};
    if (is_scattered) row.cells = item.keys;
    if (!is_record) add_cells(row, item);
    if (has_keys) row.cells.insert(row.cells.begin(), literal.keys[index]);
    grid.rows.push_back(std::move(row));
  }
}

// `[1,2;3,4]` is MATLAB's matrix, and `[0,2;0,8]` more likely two decimals.
bool has_rows_of_whole_numbers(std::string_view inside, const ReadOptions& options) {
  if (!is_digits(inside, "0123456789,;") || inside.find(';') == not_found || inside.find(',') == not_found)
    return false;
  const std::vector<Cell> rows = split_cells(inside, ';');
  const auto is_plain = [](const Cell& row) { return std::count(row.text.begin(), row.text.end(), ',') < 2; };
  if (!std::all_of(rows.begin(), rows.end(), is_plain)) return true;
  if (options.mark != NumberMark::unknown) return options.mark == NumberMark::separator;
  const bool are_shares =
      std::all_of(rows.begin(), rows.end(), [](const Cell& row) { return approximate_value(row) < 1; });
  std::string apart(inside);
  std::replace(apart.begin(), apart.end(), ',', ' ');
  options.offer_mark(are_shares ? NumberMark::separator : NumberMark::decimal, are_shares ? apart : inside);
  return !are_shares;
}

// numpy and people wrap a long list, where MATLAB would start a row.
std::string unwrapped(std::string inside, char bracket, const ReadOptions& options) {
  if (inside.size() > 1 && inside.starts_with('|') && inside.ends_with('|') && bracket == '[')
    inside = inside.substr(1, inside.size() - 2);
  for (std::size_t at = 0; (at = inside.find("...\n", at)) != std::string::npos;)
    inside.replace(at, 4, "    ");
  const std::string_view first_line = trim(trim(inside).substr(0, trim(inside).find('\n')));
  constexpr std::size_t wrapping_width = 50;
  const bool is_wrapped = first_line.ends_with(',') || first_line.size() > wrapping_width;
  if (is_wrapped && !options.is_matrix && inside.find_first_of(":=;\t") == std::string::npos)
    std::replace(inside.begin(), inside.end(), '\n', ' ');
  if (options.is_matrix && bracket == '[' && has_rows_of_whole_numbers(inside, options))
    std::replace(inside.begin(), inside.end(), ',', '\t'),
        std::replace(inside.begin(), inside.end(), ';', '\n');
  return inside;
}

// Brackets around a plain table, some of whose symbols are in quotes.
bool is_no_literal(const Literal& list) {
  const auto is_several = [](const Literal& item) {
    return !item.is_list && !item.cell.quoted && item.cell.text.find_first_of(" \t\n,|:=") != not_found &&
           !is_number(item.cell);
  };
  const auto is_string = [](const Literal& item) { return item.cell.quoted; };
  const auto is_bare = [](const Literal& item) {
    return !item.is_list && !item.cell.quoted && !item.cell.empty();
  };
  const std::vector<Literal>& items = list.items;
  const auto is_no_key = [](const Cell& key) {
    return !key.quoted && !key.exact &&
           (key.empty() || (key.text.find_first_of(" \n") != not_found && !is_event(key.text)));
  };
  // Symbols on one line and weights on the next, with = between them.
  const bool is_across = list.keys.size() == 2 && list.cell.text.find('=') != not_found &&
                         !items[0].is_list && !is_number(items[0].cell) && !is_number(list.keys[0]) &&
                         !list.keys[1].quoted && is_number(list.keys[1]) && is_number(items[1].cell);
  return is_across || std::any_of(items.begin(), items.end(), is_several) ||
         std::any_of(list.keys.begin(), list.keys.end(), is_no_key) ||
         (list.keys.empty() && std::any_of(items.begin(), items.end(), is_string) &&
          std::any_of(items.begin(), items.end(), is_bare));
}

// `p = {a: 1, (: 2}`, where a bracket among the symbols upsets the count.
std::optional<std::string> inside_outer_brackets(std::string_view text) {
  text = trim(text);
  const std::size_t kind = text.empty() ? not_found : std::string_view("}])").find(text.back());
  const std::size_t open = kind == not_found ? not_found : text.find("{[("[kind]);
  if (open == not_found || text.find(text.back()) + 1 != text.size()) return std::nullopt;
  const std::string_view name = trim(text.substr(0, open));
  if (!name.empty() && (name.size() > 12 || name.find('=') + 1 != name.size())) return std::nullopt;
  return std::string(text.substr(open + 1, text.size() - open - 2));
}

std::size_t chosen_list(const std::vector<Group>& groups, const ReadOptions& options) {
  std::optional<std::size_t> chosen;
  for (std::size_t index = 0; index < groups.size(); ++index) {
    const std::string name = excerpt(groups[index].name());
    options.offer({"as-reading"_code, {{"text", name}}}, "list", index + 1);
    if (options.list == static_cast<int>(index) + 1) chosen = index;
  }
  if (!chosen) fail("several-lists"_code, {{"count", groups.size()}});
  return *chosen;
}

bool fill_from_groups(Grid& grid, const std::vector<Group>& groups, const LiteralText& syntax,
                      const ReadOptions& options) {
  Literal all{.is_list = true};
  for (const Group& group : groups) all.items.push_back(syntax.read(group.start, group.end));
  if (!std::all_of(all.items.begin(), all.items.end(), [](const Literal& each) { return each.is_list; }))
    return false;
  const auto is_bare = [](const Group& group) { return group.lead.empty() || lists(" and et ", group.lead); };
  if (std::all_of(groups.begin() + 1, groups.end(), is_bare))
    return fill_grid(grid, groups.size() == 1 ? all.items[0] : all, options), true;

  // Sheets compare codes, as C1 = {…} and C2 = {…}.
  const auto is_code = [](const Literal& list) {
    return list.keys.empty() && !list.items.empty() &&
           std::all_of(list.items.begin(), list.items.end(),
                       [](const Literal& word) { return is_digits(word.cell.text); });
  };
  const auto is_named_alike = [&groups](const Group& group) {
    return group.is_assigned() && group.name().substr(0, 1) == groups[0].name().substr(0, 1);
  };
  if (options.wants_words() && std::all_of(all.items.begin(), all.items.end(), is_code) &&
      std::all_of(groups.begin(), groups.end(), is_named_alike)) {
    return fill_grid(grid, all.items[chosen_list(groups, options)], options), true;
  }

  // Lists with names are columns. In `a (0,5), b (0,5)` they are values.
  const auto is_plain = [](const Literal& list) {
    return list.keys.empty() && list.items.size() > 1 && !list.items[0].is_list;
  };
  if (groups.size() > 3 || options.is_matrix || !std::all_of(all.items.begin(), all.items.end(), is_plain))
    return false;
  const bool names_symbols = !is_number(all.items[0].items[0].cell);
  const auto is_heading = [](const Group& group) {
    return heading_of({std::string(group.name())}, true) != Heading::none;
  };
  if (!names_symbols &&
      !(groups.back().is_assigned() && std::any_of(groups.begin(), groups.end(), is_heading)) &&
      heading_of({std::string(groups.back().name())}) == Heading::none)
    return false;
  for (const Group& group : groups) all.keys.push_back({std::string(group.name())});
  fill_columns(grid, all);
  return true;
}

}  // namespace

std::optional<Bracketed> read_literals(std::string_view written, const ReadOptions& options) {
  if (written.find_first_of(")]}") == not_found) return std::nullopt;
  Bracketed found{{.notation = "literal"}};
  const std::string text = without_program_lines(written, found.grid);
  const LiteralText syntax(text, options);
  std::string_view tail;
  const std::vector<Group> groups =
      syntax.is_balanced() ? find_groups(text, syntax, tail) : std::vector<Group>();
  if (groups.empty()) {
    found.inside = syntax.is_balanced() ? std::nullopt : inside_outer_brackets(text);
    return found.inside ? std::optional(std::move(found)) : std::nullopt;
  }
  const std::string_view divisor = tail.starts_with('/') ? without_final_mark(tail.substr(1))
                                   : tail.empty()        ? factor_before(groups[0].lead)
                                                         : "";
  const bool ends_in_prose = tail.size() > 8 && tail.find(' ') != not_found && !has_number_word(tail) &&
                             tail.find_first_of(";\t|") == not_found;
  if (!tail.empty() && tail != "T" && !is_digits(divisor) && !ends_in_prose) return std::nullopt;

  if (is_digits(divisor)) found.divisor = divisor;
  const Group& first = groups[0];
  if (first.lead.find_first_of(" \n") < first.lead.size() - std::min<std::size_t>(first.lead.size(), 2) ||
      (!first.lead.empty() && !first.is_assigned())) {
    if (factor_before(first.lead).empty()) found.grid.skip_text(first.lead);
  }
  if (ends_in_prose) found.grid.skip_text(tail);
  if (groups.size() == 1 && first.start == first.open &&
      (syntax.is_flat(first.open + 1, first.end - 1) || is_no_literal(syntax.read(first.open, first.end)))) {
    const std::string inside = text.substr(first.open + 1, first.end - first.open - 2);
    // As in `A (1/2)`, or a header's `Length (bits)`.
    const bool is_one_item = is_number(make_cell(inside)) || inside.find_first_of(" ,;\n") == not_found;
    if (is_one_item && !first.lead.empty() && !(first.is_assigned() && text[first.open] != '('))
      return std::nullopt;
    found.inside =
        std::string(std::count(text.begin(), text.begin() + static_cast<std::ptrdiff_t>(first.open), '\n'),
                    '\n') +
        unwrapped(inside, text[first.open], options);
    return found;
  }
  if (!fill_from_groups(found.grid, groups, syntax, options)) return std::nullopt;
  found.grid.delimiter = ',';
  return found;
}

}  // namespace codetree
