#include "tables/markup_table.hpp"

#include <algorithm>

#include "base/big_int.hpp"
#include "base/expression_signs.hpp"
#include "base/limits.hpp"
#include "base/unicode.hpp"
#include "tables/latex_text.hpp"
#include "tables/lines.hpp"

namespace codetree {
namespace {

constexpr auto unfound = std::string_view::npos;

// Each name, then its sign.
constexpr std::string_view entities =
    " lt < gt > amp & quot \" apos ' nbsp \u00a0 thinsp \u2009 minus − frac12 ½ frac14 ¼ frac34 ¾ eacute é "
    "egrave è "
    "ecirc ê agrave à acirc â ccedil ç icirc î ocirc ô ucirc û ugrave ù Eacute É ";

// Empty if the name is unknown.
std::string entity_sign(std::string_view name) {
  if (name.starts_with('#')) {
    const bool is_hexadecimal = name.starts_with("#x") || name.starts_with("#X");
    const std::string digits = ascii_lower(std::string(name.substr(is_hexadecimal ? 2 : 1)));
    if (digits.size() > 6 || !is_digits(digits, is_hexadecimal ? "0123456789abcdef" : "0123456789"))
      return "";
    const std::string sign =
        to_utf8(static_cast<char32_t>(BigInt::parse(digits, is_hexadecimal ? 16 : 10).to_int64()));
    return is_valid_utf8(sign) ? sign : "";
  }
  const std::size_t at = name.size() < 2 ? unfound : entities.find(' ' + std::string(name) + ' ');
  if (at == unfound) return "";
  const std::string_view rest = entities.substr(at + name.size() + 2);
  return std::string(rest.substr(0, rest.find(' ')));
}

struct Tag {
  std::string name;  // in lower case, with the slash of a closing one; empty if no tag starts here
  std::string_view text;
};

Tag tag_at(std::string_view text, std::size_t at) {
  constexpr std::size_t longest = 2048;  // keeps a text full of lone brackets linear
  const std::string_view rest = text.substr(at, longest);
  if (rest.size() < 3 || rest[0] != '<' || !(is_ascii_letter(rest[1]) || rest[1] == '/' || rest[1] == '!'))
    return {};
  const std::size_t end = rest.find_first_of("<>", 1);
  if (end == unfound || rest[end] == '<') return {};
  return {to_lower(rest.substr(1, rest.find_first_of(" \t\r\n/>", 2) - 1)), rest.substr(0, end + 1)};
}

Cell markup_cell(std::string_view markup) {
  std::string plain;
  for (std::size_t at = 0; at < markup.size();) {
    const Tag tag = tag_at(markup, at);
    const std::size_t end = markup[at] == '&' ? markup.substr(at, 10).find(';') : unfound;
    const std::string sign = end == unfound ? "" : entity_sign(markup.substr(at + 1, end - 1));
    if (!tag.name.empty()) {
      if (tag.name == "sup") plain += '^';
      if (tag.name == "br") plain += ' ';
      at += tag.text.size();
    } else if (!sign.empty()) {
      plain += sign;
      at += end + 1;
    } else {
      plain += markup[at] == '\n' || markup[at] == '\r' ? ' ' : markup[at];
      ++at;
    }
  }
  if (markup.find("&#32;") != unfound && trim(plain).empty()) return {" ", true};
  const Cell cell = make_cell(markup.find("<math") == unfound ? plain : latex_to_plain(plain));
  return cell.empty() ? Cell{std::string(trim(plain))} : cell;
}

void add_spanning_cell(Row& row, Cell cell, std::string_view attributes) {
  row.cells.push_back(std::move(cell));
  const std::size_t name = attributes.find("colspan");
  const std::size_t digit = name == unfound ? name : attributes.find_first_not_of("=\"' ", name + 7);
  if (digit != unfound && attributes[digit] > '1' && attributes[digit] <= '9')
    row.cells.resize(row.cells.size() + attributes[digit] - '1');
}

void start_row(Grid& grid, std::size_t line) {
  limits::symbols.check(grid.rows.size());
  grid.rows.push_back({line});
}

void skip_markup(Grid& grid, std::string_view markup) {
  if (const Cell words = markup_cell(markup); !words.empty()) grid.skip_text(words.text);
}

// Closing tags are optional.
Grid html_grid(std::string_view text) {
  Grid grid;
  Tag open;
  std::size_t start = 0;
  const auto end_stretch = [&](std::size_t end) {
    const std::string_view inside = text.substr(start, end - start);
    if (open.name != "td" && open.name != "th") return skip_markup(grid, inside);
    if (grid.rows.empty()) start_row(grid, 1);
    add_spanning_cell(grid.rows.back(), markup_cell(inside), open.text);
  };
  for (std::size_t at = 0; (at = text.find('<', at)) != unfound; ++at) {
    Tag tag = tag_at(text, at);
    if (!lists(" tr td th /tr /td /th /table ", tag.name)) continue;
    end_stretch(at);
    if (tag.name == "tr") start_row(grid, grid.rows.size() + 1);
    start = at + tag.text.size();
    open = std::move(tag);
  }
  end_stretch(text.size());
  return grid;
}

// Without its bold, its italics and the brackets of its links.
std::string without_wiki_marks(std::string_view text) {
  text = trim(text);
  for (const std::string_view mark : {"'''", "''"}) {
    if (text.size() > 2 * mark.size() && text.starts_with(mark) && text.ends_with(mark))
      text = text.substr(mark.size(), text.size() - 2 * mark.size());
  }
  if (text.size() > 4 && text.starts_with("[[") && text.ends_with("]]")) {
    text = text.substr(2, text.size() - 4);
    text.remove_prefix(text.find('|') + 1);
  }
  std::string plain(text);
  // French articles wrap each number so.
  constexpr std::string_view number_template = "{{formatnum:";
  if (const std::size_t end = plain.find("}}"); plain.starts_with(number_template) && end != unfound)
    plain.erase(end, 2).erase(0, number_template.size());
  return plain;
}

void add_wiki_cells(Row& row, std::string_view line) {
  const bool are_headings = line[0] == '!';
  for (std::size_t start = 1, at = 1; at <= line.size(); ++at) {
    const std::string_view rest = line.substr(at);
    if (!rest.empty() && !rest.starts_with("||") && !(are_headings && rest.starts_with("!!"))) continue;
    const std::string_view cell = line.substr(start, at - start);
    const std::size_t bar = cell.find('|');
    const std::size_t content = bar != unfound && cell.find('=') < bar && cell.find('<') > bar ? bar + 1 : 0;
    add_spanning_cell(row, markup_cell(without_wiki_marks(cell.substr(content))), cell.substr(0, content));
    start = ++at + 1;
  }
}

Grid wiki_grid(std::string_view text) {
  Grid grid;
  for (const Line& each : split_all_lines(text)) {
    const std::string_view line = trim(each.text);
    if (line.starts_with("{|") || line.starts_with("|-")) {
      start_row(grid, 0);
    } else if (grid.rows.empty() || line.starts_with("|+") || (line[0] != '|' && line[0] != '!')) {
      skip_markup(grid, line.substr(line.starts_with("|+") ? 2 : 0));
    } else if (!line.starts_with("|}")) {
      if (grid.rows.back().line == 0) grid.rows.back().line = each.number;
      add_wiki_cells(grid.rows.back(), line);
    }
  }
  return grid;
}

}  // namespace

std::optional<Grid> markup_grid(std::string_view text) {
  if ((trim(text).starts_with("{|") || text.find("\n{|") != unfound) && text.find("\n|-") != unfound)
    return wiki_grid(text);
  if (text.find('<') == unfound) return std::nullopt;
  const std::string lower = ascii_lower(std::string(text));
  const auto has_tag = [&lower](const std::string& start) {
    return lower.find(start + '>') != unfound || lower.find(start + ' ') != unfound;
  };
  return has_tag("<tr") && has_tag("<td") ? std::optional(html_grid(text)) : std::nullopt;
}

}  // namespace codetree
