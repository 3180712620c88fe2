#include "tables/prose_list.hpp"

#include <algorithm>
#include <cmath>

#include "base/unicode.hpp"
#include "tables/headings.hpp"
#include "tables/one_line.hpp"
#include "tables/sentence.hpp"
#include "tables/symbol_names.hpp"
#include "tables/titles.hpp"

namespace codetree {
namespace {

constexpr auto nowhere = std::string_view::npos;

enum class Link { arrow, equals, colon, dash, bracket };

// Where one spelling holds another, the longer comes first.
constexpr std::string_view arrows[] = {"−→", "=⇒", "<->", "<=>", "|->", "-->", "->", "=>", "→",     "↦",
                                       "⇒",  "⟶",  "⟼",   "↔",   "➔",   "➜",   "⇨",  "⟹",  "\uF0E0"};
constexpr std::string_view equals[] = {":=", "=", "≈", "≃"};
constexpr std::string_view colons[] = {":"};
constexpr std::string_view dashes[] = {" - ", " – ", " — "};
constexpr std::string_view brackets[] = {"("};
constexpr std::span<const std::string_view> spellings[] = {arrows, equals, colons, dashes, brackets};

// A stretch of a line, beside the same with its quotes and events blanked out.
struct Stretch {
  std::string_view text;
  std::string_view masked;

  Stretch part(std::size_t from, std::size_t size = nowhere) const {
    return {text.substr(from, size), masked.substr(from, size)};
  }
};

std::vector<Stretch> cut_at_links(Stretch line, Link link) {
  std::vector<Stretch> pieces;
  std::size_t start = 0;
  bool has_plain_equals = false;
  for (std::size_t at = 1; at < line.masked.size(); ++at)
    has_plain_equals = has_plain_equals || (line.masked[at] == '=' && line.masked[at - 1] != ':');
  // The first character is a symbol, whatever it looks like.
  for (std::size_t at = 1; at < line.text.size(); ++at) {
    for (const std::string_view spelling : spellings[static_cast<int>(link)]) {
      if (at < start || line.masked[at] != spelling[0] || !line.masked.substr(at).starts_with(spelling))
        continue;
      // Among plain equalities, the colon of `a:=1` is part of the name.
      if (spelling == ":=" && has_plain_equals &&
          line.masked[at + 2 < line.masked.size() ? at + 2 : at] != ' ')
        continue;
      // A symbol may also stand between a separator and another link, as in `a: 1, :: 2`.
      const std::string_view before = line.masked.substr(start, at - start);
      if (start > 0 && (before.ends_with(", ") || before.ends_with("; ")) &&
          trim(line.masked.substr(at + spelling.size(), 8)).starts_with(spelling))
        continue;
      pieces.push_back(line.part(start, at - start));
      start = at + spelling.size();
    }
  }
  pieces.push_back(line.part(start));
  return pieces;
}

// In the stretch `value, next name`, where the value ends.
std::size_t end_of_value(std::string_view stretch) {
  const std::size_t first = stretch.find_first_not_of(" \t");
  const std::size_t last = stretch.find_last_not_of(" \t");
  if (first == nowhere) return nowhere;
  // The last character belongs to the name, whatever it is.
  const std::string_view inside = stretch.substr(0, last);
  std::size_t end = inside.find_first_of(";|");
  for (std::size_t at = first; at < inside.size() && end == nowhere; ++at) {
    if (inside[at] == ',' && !is_between_digits(stretch, at)) end = at;
  }
  for (const std::string_view word : {" and ", " et "}) end = std::min(end, inside.find(word, first));
  if (end != nowhere) return end;
  const std::size_t space = inside.find_last_of(" \t");
  return space != nowhere && space > first ? space : inside.rfind(',');
}

// A space, or a comma between digits, may as well be inside a cell of a table.
bool is_firm_cut(Stretch piece) {
  const std::size_t end = end_of_value(piece.masked);
  return end != nowhere && piece.text[end] != ' ' && !is_between_digits(piece.text, end);
}

class ProseReader {
 public:
  ProseReader(Link link, const ReadOptions& options) : link_(link), options_(options) {}

  std::optional<Grid> read(const std::vector<Line>& lines) {
    std::size_t lines_read = 0;
    bool starts_with_several = false;
    for (const Line& line : lines) {
      const std::size_t count = read_line(line);
      lines_read += count > 0 ? 1 : 0;
      grid_.named = grid_.named || count > 1;
      starts_with_several = starts_with_several || (count > 1 && &line == lines.data());
      if (count == 0) grid_.rows.push_back({line.number, {make_cell(line.text)}});
    }
    const bool is_delimiter = link_ == Link::equals || link_ == Link::colon;
    const auto values = static_cast<std::size_t>(std::count_if(
        grid_.rows.begin(), grid_.rows.end(), [this](const Row& row) { return is_value(row[1]); }));
    const bool has_values = 2 * values >= grid_.rows.size() - (lines.size() - lines_read) && values > 0;
    const bool fills_the_lines = 2 * lines_read > lines.size() || values > lines_read;
    if (is_delimiter ? !(starts_with_several || (has_prose_ && has_values && fills_the_lines))
                     : !(has_values && fills_the_lines))
      return std::nullopt;
    if (grid_.named) skip_list_remarks(grid_);
    return std::move(grid_);
  }

 private:
  bool is_value(const Cell& cell) const {
    if (!options_.wants_words()) return is_number(cell);
    return is_digits(cell.text, "0123456789 ") ||
           (!cell.empty() && cell.text.find_first_of(" \t,;") == nowhere);
  }

  static Cell value_cell(std::string_view text) { return make_cell(without_final_mark(text)); }

  // In `1/3 ≈ 0.33, P(b) = …`, whether this piece and the start of the next are one value.
  bool is_restated(Stretch piece, Stretch next, bool next_is_last) const {
    if (link_ != Link::equals || options_.wants_words() || options_.is_matrix ||
        !is_number(make_cell(piece.text)))
      return false;
    const Cell whole = value_cell(next.text);
    const Cell again = next_is_last || (is_number(whole) && whole.text.find(',') == nowhere)
                           ? whole
                           : value_cell(next.text.substr(0, end_of_value(next.masked)));
    const double value = approximate_value(make_cell(piece.text));
    // `1=5,2=5` has no such chain.
    const bool may_be_two = !is_digits(again.text, "0123456789,") || piece.text.find(',') == nowhere;
    return may_be_two && is_number(again) &&
           std::abs(approximate_value(again) - value) <= std::min(0.02 * value, 0.005);
  }

  // What leads up to a name is no part of it: "and", or a sentence before an event.
  Cell name_cell(Stretch piece) {
    std::string_view text = trim(piece.text);
    for (const std::string_view word : {"and ", "et "}) {
      if (text.starts_with(word)) text = trim(text.substr(word.size())), has_prose_ = true;
    }
    const std::size_t last_word = mask_quoted(text).find_last_of(" :");
    if (last_word == nowhere || !is_event(text.substr(last_word + 1))) return make_cell(text);
    skipped_.push_back(text.substr(0, last_word));
    has_prose_ = true;
    return make_cell(text.substr(last_word + 1));
  }

  Cell closed_value(std::string_view text) {
    text = without_final_mark(text);
    if (link_ != Link::bracket) return make_cell(text);
    is_broken_ = is_broken_ || !text.ends_with(')');
    return make_cell(text.substr(0, text.size() - (text.empty() ? 0 : 1)));
  }

  // Adds a row for each name on the line, and says how many. None if it cannot be cut so.
  std::size_t read_line(const Line& line) {
    const std::string_view text = trim(line.text);
    // In `b(3) c(2)`, c is no function.
    const bool has_no_event = link_ == Link::bracket && text.find_first_of("'\"") == nowhere;
    const std::string masked = has_no_event ? std::string(text) : mask_quoted(text);
    std::vector<Stretch> pieces = cut_at_links({text, masked}, link_);
    if (pieces.size() < 2) return 0;
    skipped_.clear();
    is_broken_ = false;
    if (const std::size_t stop = pieces.back().masked.find(". "); stop != nowhere && stop > 0 &&
                                                                  is_digit(pieces.back().masked[stop - 1]) &&
                                                                  !is_number(make_cell(pieces.back().text))) {
      skipped_.push_back(pieces.back().text.substr(stop + 1));
      pieces.back() = pieces.back().part(0, stop);
    }
    std::vector<Row> rows{{line.number, {name_cell(pieces[0])}}};
    bool is_chained = false;
    std::size_t waiting = 0;  // the first row that has no value yet
    const auto give = [&](const Cell& value) {
      for (; waiting < rows.size(); ++waiting) rows[waiting].cells.push_back(value);
    };
    for (std::size_t index = 1; index + 1 < pieces.size(); ++index) {
      const Stretch piece = pieces[index];
      const std::size_t end = end_of_value(piece.masked);
      if (is_restated(piece, pieces[index + 1], index + 2 == pieces.size())) {
        give(make_cell(piece.text));
        has_prose_ = has_prose_ || is_event(rows.back()[0].text) || piece.text.find('/') != nowhere;
      } else if (end != nowhere) {
        has_prose_ = has_prose_ || is_firm_cut(piece) || is_event(trim(piece.text.substr(end + 1)));
        give(closed_value(piece.text.substr(0, end)));
        rows.push_back({line.number, {name_cell(piece.part(end + 1))}});
      } else if (link_ == Link::equals && !options_.wants_words() && !is_number(make_cell(piece.text)) &&
                 !trim(piece.text).empty()) {
        if (lists(" ... … ⋯ ", trim(piece.text))) fail("ellipsis"_code, {{"row", line.number}});
        rows.push_back({line.number, {name_cell(piece)}});
        is_chained = true;
      } else if (index == 1 && pieces.size() > 3 && is_firm_cut(pieces[2]) &&
                 !is_number(make_cell(piece.text))) {
        skipped_.push_back(pieces[0].text);
        rows[0].cells = {name_cell(piece)};
      } else {
        return 0;
      }
    }
    give(closed_value(pieces.back().text));
    // Else it is the header of a table that has = between its columns.
    if (is_chained &&
        !std::all_of(rows.begin(), rows.end(), [](const Row& row) { return is_number(row[1]); }))
      return 0;
    has_prose_ = has_prose_ || is_chained;
    if (is_broken_ || (link_ != Link::equals && link_ != Link::colon &&
                       std::any_of(rows.begin(), rows.end(), ends_in_a_number)))
      return 0;
    skip_lead_in(rows);
    for (const std::string_view words : skipped_) grid_.skip_text(words);
    grid_.rows.insert(grid_.rows.end(), rows.begin(), rows.end());
    return rows.size();
  }

  // As the name does in `a 5 (50%)` or `a;5;x -> y`, which are rows of a table.
  static bool ends_in_a_number(const Row& row) {
    if (row[0].quoted) return false;
    const std::string masked = mask_quoted(row[0].text);
    if (masked.find_first_of(";\t|", 1) != nowhere || masked.find(", ") != nowhere ||
        (masked.ends_with(',') && row[1].text.starts_with(',')))
      return true;
    const std::vector<Cell> words = split_cells(row[0].text, spaces);
    return words.size() > 1 && std::any_of(words.begin() + 1, words.end(), is_number);
  }

  // In `Let a = 1, b = 2` and `Source: rain = 1, sun = 2`, the first name is unlike the others.
  void skip_lead_in(std::vector<Row>& rows) {
    const std::string first = rows[0][0].text;
    const std::size_t cut = mask_quoted(first).find_last_of(" :");
    if (rows.size() < 2 || rows[0][0].quoted || cut == nowhere || cut == 0 || cut + 1 == first.size()) return;
    const auto is_short = [](std::string_view name) { return count_code_points(name) <= 3; };
    const bool are_short =
        is_short(first.substr(cut + 1)) && first.size() > 4 &&
        std::all_of(rows.begin() + 1, rows.end(), [&](const Row& row) { return is_short(row[0].text); });
    const std::size_t colon = first.rfind(": ");
    if (!are_short && colon == nowhere) return;
    const std::size_t end = are_short ? cut : colon;
    grid_.skip_text(first.substr(0, end));
    rows[0].cells[0] = make_cell(first.substr(end + 1));
  }

  Link link_;
  const ReadOptions& options_;
  Grid grid_{.notation = "list"};
  bool has_prose_ = false;
  // Of the line that is being read.
  std::vector<std::string_view> skipped_;
  bool is_broken_ = false;
};

// `Symbols: a, b, c`, and under it `Weights: 5, 3, 2`.
std::optional<Grid> labelled_lists(const std::vector<Line>& lines, const ReadOptions& options) {
  if (lines.size() > 3 || options.is_matrix) return std::nullopt;
  Grid grid{.headed = true, .notation = "list"};
  for (const Line& line : lines) {
    const std::string masked = mask_quoted(line.text);
    const std::size_t mark = masked.find_first_of(":=", 1);
    if (mark == nowhere || masked.find_first_of(":=>", mark + 1) != nowhere ||
        masked.find_first_of(",;\t|") < mark)
      return std::nullopt;
    const Cell label = make_cell(std::string_view(line.text).substr(0, mark));
    const std::string_view list = std::string_view(line.text).substr(mark + 1);
    if (is_number(make_cell(without_final_mark(list)))) return std::nullopt;
    std::vector<Cell> items = split_list(list, line.number, options);
    const bool is_label = heading_of(label) != Heading::none ||
                          (heading_of(label, true) != Heading::none && items.size() > lines.size());
    if (items.size() < 2 || (!is_label && lines.size() > 1)) return std::nullopt;
    if (lines.size() == 1) {
      Grid single{.rows = {{line.number, std::move(items)}}, .notation = "list"};
      if (!is_label) single.skip_text(label.text);
      return single;
    }
    items.insert(items.begin(), label);
    grid.rows.push_back({line.number, std::move(items)});
  }
  grid.turn_lists();
  return grid;
}

}  // namespace

std::optional<Grid> prose_grid(const std::vector<Line>& lines, const ReadOptions& options) {
  if (is_between_bars(lines[0].text) && is_between_bars(lines.back().text)) return std::nullopt;
  for (const Link link : {Link::arrow, Link::equals, Link::colon, Link::dash, Link::bracket}) {
    const auto has_link = [link](const Line& line) {
      const auto spelled = spellings[static_cast<int>(link)];
      return std::any_of(spelled.begin(), spelled.end(),
                         [&line](std::string_view each) { return line.text.find(each) != nowhere; });
    };
    if (std::none_of(lines.begin(), lines.end(), has_link)) continue;
    if (auto grid = ProseReader(link, options).read(lines)) return grid;
  }
  if (lines[0].text.find("= {") != nowhere) {
    if (auto sentence = sentence_grid(lines, options)) return sentence;
  }
  std::optional<Grid> labelled = labelled_lists(lines, options);
  return labelled ? labelled : sentence_grid(lines, options);
}

}  // namespace codetree
