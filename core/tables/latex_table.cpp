#include "tables/latex_table.hpp"

#include <algorithm>

#include "base/expression_signs.hpp"
#include "base/limits.hpp"
#include "base/unicode.hpp"
#include "tables/latex_text.hpp"
#include "tables/one_line.hpp"

namespace codetree {
namespace {

constexpr auto absent = std::string_view::npos;

// A % after a number is a percentage whose backslash was forgotten.
std::string without_comments(std::string_view text) {
  std::string kept;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const std::string_view before =
        trim(std::string_view(kept).substr(kept.size() - std::min<std::size_t>(kept.size(), 2)));
    if (text[at] == '%' && !kept.ends_with("\\verb|") && (before.empty() || !is_digit(before.back())))
      at = std::min(text.find('\n', at), text.size());
    if (at < text.size()) kept += text[at];
    if (at + 1 < text.size() && text[at] == '\\') kept += text[++at];
  }
  return kept;
}

Cell latex_cell(std::string_view latex) {
  const bool is_hard_space = trim(latex) == "\\" || trim(latex) == "$\\ $";
  latex = trim(latex);
  const std::string plain = latex_to_plain(latex);
  if (is_hard_space) return {" ", true};
  // Braces keep a cell as it is, but those of {-} and {[} only shield a sign.
  for (const std::string_view rule : {"\\hline", "\\midrule", "\\toprule"}) {
    if (latex.starts_with(rule)) latex = trim(latex.substr(rule.size()));
  }
  if (latex.starts_with('{') && end_of_group(latex, 0) == latex.size() && !latex.starts_with("{\\bf"))
    return {std::string(trim(plain)), true};
  return make_cell(plain);
}

void read_rows(Grid& grid, std::string_view body, std::size_t& line) {
  Row row;
  const auto end_cell = [&](std::string_view latex) {
    row.cells.push_back(latex_cell(latex));
    if (row.line == 0 && !row.cells.back().empty())
      row.line = line + std::count(latex.begin(),
                                   latex.begin() +
                                       static_cast<std::ptrdiff_t>(latex.find_last_not_of(" \t\r\n") + 1),
                                   '\n');
    line += std::count(latex.begin(), latex.end(), '\n');
    const std::size_t span = latex.find("\\multicolumn{");
    if (span != absent && span + 14 < latex.size() && is_digit(latex[span + 13]) && latex[span + 13] > '0')
      row.cells.resize(row.cells.size() + latex[span + 13] - '1');
  };
  const auto end_row = [&] {
    limits::symbols.check(grid.rows.size());
    if (row.filled() > 0) grid.rows.push_back(std::move(row));
    row = {};
  };
  std::size_t start = 0;
  for (std::size_t at = 0; at < body.size();) {
    const std::string_view rest = body.substr(at);
    const std::size_t row_end = rest.starts_with("\\\\") ? 2 : rest.starts_with("\\tabularnewline") ? 15 : 0;
    if (rest[0] == '&' || row_end > 0) {
      end_cell(body.substr(start, at - start));
      if (row_end > 0) end_row();
      at += std::max<std::size_t>(row_end, 1);
      if (row_end > 0 && body.substr(at).starts_with('['))
        at = std::min(body.find(']', at), body.size() - 1) + 1;
      start = at;
    } else if (rest.starts_with("\\verb") && rest.size() > 7 && rest[7] == rest[5]) {
      at += 8;
    } else {
      at = rest[0] == '{' ? end_of_group(body, at) : at + (rest[0] == '\\' ? 2 : 1);
    }
  }
  end_cell(body.substr(std::min(start, body.size())));
  end_row();
}

// Past the options and the layout of the columns.
std::size_t start_of_body(std::string_view text, std::size_t at, std::string_view environment) {
  int layouts = environment.ends_with("matrix") || environment.ends_with("cases") ? 0
                : environment == "tabularx" || environment == "tabular*"          ? 2
                                                                                  : 1;
  for (; layouts > 0; --layouts) {
    if (text.substr(at).starts_with('[')) at = std::min(text.find(']', at), text.size() - 1) + 1;
    const std::size_t open = text.find_first_not_of(" \n", at);
    if (open != absent && text[open] == '{') at = end_of_group(text, open);
  }
  return at;
}

// The symbols that `if x = a or x = b` or `pour x ∈ {a, b}` names. None if it says anything else.
std::vector<Cell> symbols_of_condition(std::string condition) {
  for (const std::string_view joint : {" ou ", " or ", " et ", " and "}) {
    for (std::size_t at = 0; (at = condition.find(joint, at)) != absent;)
      condition.replace(at, joint.size(), ",");
  }
  std::replace(condition.begin(), condition.end(), ';', ',');
  if (condition.size() > 1 && condition.ends_with('.') && condition.end()[-2] != ' ') condition.pop_back();
  std::vector<Cell> symbols;
  for (const Cell& part : split_cells(without_final_mark(condition), ',')) {
    std::string_view name = part.text;
    const std::size_t member = name.find("∈"), equals = name.find('=');
    if (symbols.empty() && member == absent && equals == absent) return {};
    if (member != absent && name.find('{') == absent) return {};
    name = trim(name.substr(member != absent ? name.find('{') + 1 : equals + 1));
    if (name.size() > 1 && name.ends_with('}')) name = trim(name.substr(0, name.size() - 1));
    const Cell symbol = make_cell(name);
    if (symbol.empty() || lists(" ... … ", symbol.text) || part.text.find_first_of("<>") < equals ||
        (!symbol.quoted && symbol.text.find(' ') != absent))
      return {};
    symbols.push_back(symbol);
  }
  return symbols;
}

// Each row of `cases` is a value and its condition. One that is 0 otherwise adds nothing.
void unfold_cases(Grid& grid) {
  std::vector<Row> rows;
  for (const Row& row : grid.rows) {
    const Cell value = make_cell(without_final_mark(row[0].text));
    const std::vector<Cell> symbols = symbols_of_condition(row[1].text);
    if (symbols.empty() && value.text == "0" && &row == &grid.rows.back() &&
        lists(" sinon otherwise else ailleurs elsewhere ",
              trim(row[1].text.substr(0, row[1].text.find('.'))))) {
      grid.skip_text(row.summary());
    } else if (symbols.empty()) {
      fail("unnamed-symbols"_code, {{"row", row.line}, {"text", excerpt(row[1].text)}});
    }
    for (const Cell& symbol : symbols) rows.push_back({row.line, {symbol, value}});
  }
  grid.rows = std::move(rows);
  grid.named = true;
}

void skip_surroundings(Grid& grid, std::string_view latex) {
  const std::string plain = latex_to_plain(latex);
  if (without_spaces(plain).size() > 4 || std::any_of(plain.begin(), plain.end(), is_digit))
    grid.skip_text(plain);
}

bool has_bare_rows(std::string_view text) {
  const std::size_t end = text.find("\\\\");
  const std::size_t bar = text.find('&');
  if (end == absent || bar > end || bar == 0 || text.find("&=") != absent || text.find("& =") != absent)
    return false;
  // Not the symbols & and \\ of another notation.
  const std::string_view after = trim(text.substr(end + 2, text.find('\n', end) - end - 2));
  return text.find('&', end) != absent &&
         (after.empty() || after.starts_with("\\hline") ||
          (after.find('&') != absent && text[end + 2] == ' ')) &&
         text.find_first_of("|'\"") == absent;
}

// The closing sign of the formula that opens at `at`, as Pandoc tells them from prices.
std::size_t end_of_formula(std::string_view masked, std::size_t at) {
  const auto is_apart = [masked](std::size_t place) {
    return place >= masked.size() ||
           !(is_ascii_letter(masked[place]) || is_digit(masked[place]) || masked[place] == '\\');
  };
  if (masked[at] != '$' || !is_apart(at - 1) || at + 1 == masked.size() ||
      std::string_view(" \t,;:=|$").find(masked[at + 1]) != absent)
    return absent;
  const std::size_t end = masked.find('$', at + 1);
  if (end == absent || !is_apart(end + 1) || masked[end - 1] == ' ' || masked[end - 1] == '\\') return absent;
  // `$a;a$` is two symbols.
  const std::string_view inside = masked.substr(at, end - at);
  return inside.find_first_of(";\t|:") == absent || inside.find_first_of("\\^_{") != absent ? end : absent;
}

bool is_all_latex(std::string_view masked) {
  if (is_between_bars(masked)) return false;
  for (const std::string_view command : {"frac", "\\left", "\\to ", "\\mapsto", "\\rightarrow", "\\mathbb",
                                         "\\quad", "\\Pr", "\\begin{", "\\end{", "{,}"}) {
    if (masked.find(command) != absent && (command[0] != 'f' || masked.find('\\') != absent)) return true;
  }
  const std::string_view line = trim(masked);
  return line.starts_with("$$") && line.size() > 2
             ? line.ends_with("$$")
             : (line.find("\\{") != absent && line.find("\\}") != absent) ||
                   (line.find("\\(") != absent && line.find("\\)") != absent) ||
                   line.find(" &= ") != absent || (line.starts_with("\\[") && line.ends_with("\\]"));
}

std::string with_formulas_printed(std::string_view line) {
  const std::string masked = mask_quoted(line);
  if (is_all_latex(masked)) {
    std::string plain = latex_to_plain(line);
    if (const std::size_t tab = plain.find("&="); tab != absent) plain.erase(tab, 1);
    return plain;
  }
  std::string plain;
  for (std::size_t at = 0; at < line.size(); ++at) {
    const std::size_t end = end_of_formula(masked, at);
    plain += end == absent ? std::string(1, line[at]) : latex_to_plain(line.substr(at, end + 1 - at));
    if (end != absent) at = end;
  }
  return plain;
}

}  // namespace

std::optional<Grid> latex_grid(std::string_view written) {
  const bool is_bare = written.find("\\begin{") == absent;
  if (is_bare && !has_bare_rows(written)) return std::nullopt;
  const std::string kept = without_comments(written);
  const std::string_view text = kept;
  Grid grid{.notation = "latex"};
  std::size_t line = 1, after = 0;
  if (is_bare) return read_rows(grid, text, line), grid;
  for (std::size_t at = 0; (at = text.find("\\begin{", at)) != absent;) {
    const std::size_t name_end = end_of_group(text, at + 6);
    const std::string_view environment = text.substr(at + 7, name_end - at - 8);
    if (!environment.starts_with("tabular") && !environment.ends_with("matrix") &&
        !environment.ends_with("cases") && !lists(" array longtable tblr ", environment)) {
      at = name_end;
      continue;
    }
    skip_surroundings(grid, text.substr(after, at - after));
    const std::size_t start = start_of_body(text, name_end, environment);
    const std::size_t end = std::min(text.find("\\end{" + std::string(environment), start), text.size());
    line += std::count(text.begin() + after, text.begin() + start, '\n');
    read_rows(grid, text.substr(start, end - start), line);
    if (environment.ends_with("cases")) unfold_cases(grid);
    at = after = end;
  }
  if (after == 0) return std::nullopt;
  skip_surroundings(grid, text.substr(after));
  return grid;
}

void print_formulas(std::vector<Line>& lines) {
  for (Line& line : lines) {
    if (line.text.find_first_of("$\\&") != absent) line.text = with_formulas_printed(line.text);
  }
  std::erase_if(lines, [&lines](const Line& line) {
    return trim(line.text).empty() || (lines.size() > 2 && lists(" $$ \\[ \\] ", trim(line.text)));
  });
}

}  // namespace codetree
