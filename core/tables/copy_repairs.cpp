#include "tables/copy_repairs.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "base/unicode.hpp"
#include "tables/cells.hpp"
#include "tables/console_repairs.hpp"

namespace codetree {
namespace {

constexpr auto no_place = std::string::npos;

bool is_box_sign(char32_t sign) { return sign >= U'─' && sign <= U'╿'; }

// Box drawing, full-width separators, and the italic letters of Word's equations.
void use_plain_signs(std::string& line) {
  if (std::all_of(line.begin(), line.end(),
                  [](char sign) { return static_cast<unsigned char>(sign) < 0xE2; }))
    return;
  std::u32string signs = to_code_points(line);
  const auto has = [&signs](std::u32string_view part) { return signs.find(part) != no_place; };
  if (signs.size() > 4 &&
      std::all_of(signs.begin(), signs.end(), [](char32_t sign) { return is_box_sign(sign) || sign == ' '; }))
    return line.clear();
  const std::size_t colon = signs.find_first_of(U"：＝", 1);
  const bool is_wide = colon != no_place && is_digit(signs[colon + 1]), is_italic = has(U"𝑃(") || has(U"𝑝(");
  const bool is_boxed = signs.size() > 4 && is_box_sign(signs[0]) && is_box_sign(signs.back());
  for (char32_t& sign : signs) {
    if (is_wide && std::u32string_view(U"：＝，；").find(sign) != no_place) sign -= U'：' - ':';
    if (is_italic && sign >= U'𝐴' && sign <= U'𝑧')
      sign = sign <= U'𝑍' ? sign - U'𝐴' + 'A' : sign - U'𝑎' + 'a';
    if (is_boxed && is_box_sign(sign)) sign = '|';
  }
  line = to_utf8(signs);
}

// A PDF gives TeX's ↦ as `7→`.
void restore_maps_to(std::vector<Line>& lines) {
  std::vector<Line> restored = lines;
  std::size_t count = 0;
  for (Line& line : restored) {
    for (const std::string_view broken : {" 7→", " 7−→"}) {
      for (std::size_t at = 1; (at = line.text.find(broken, at)) != no_place; ++count) {
        if (line.text[at - 1] == ',' || line.text[at - 1] == ';' || count > 4096) return;
        line.text.replace(at, broken.size(), " ↦");
      }
    }
    if (line.text.find("→") != no_place) return;
  }
  if (count > 1) lines = std::move(restored);
}

// `A ....... 40 %`
void drop_leaders(std::vector<Line>& lines) {
  const auto leader = [](const Line& line) {
    const std::size_t start = line.text.find("...", 1);
    const std::size_t end = start == no_place ? start : line.text.find_first_not_of(". ", start);
    return end != no_place && is_number({line.text.substr(end)}) && !is_number({line.text.substr(0, start)})
               ? std::pair(start, end - start)
               : std::pair(no_place, no_place);
  };
  const auto count = static_cast<std::size_t>(std::count_if(
      lines.begin(), lines.end(), [&](const Line& line) { return leader(line).first != no_place; }));
  if (count < 2 || count + 1 < lines.size()) return;
  for (Line& line : lines) {
    if (const auto [start, size] = leader(line); start != no_place) line.text.replace(start, size, "\t");
  }
}

// In `a 5/10 = 0,5`, the fraction is the weight.
void drop_restated_values(std::vector<Line>& lines) {
  std::vector<Line> shortened = lines;
  for (Line& line : shortened) {
    const std::size_t sign = std::min(line.text.find('='), line.text.find("≈"));
    if (sign == no_place) continue;
    const std::string_view before = trim(std::string_view(line.text).substr(0, sign));
    const std::size_t start = before.find_last_of(" \t;") + 1;
    const Cell fraction = make_cell(before.substr(start));
    const Cell again = make_cell(line.text.substr(sign + (line.text[sign] == '=' ? 1 : 3)));
    if (start == 0 || fraction.text.find('/') == no_place || !is_number(fraction) || !is_number(again) ||
        std::abs(approximate_value(fraction) - approximate_value(again)) > 0.01)
      return;
    line.text = std::string(before);
  }
  lines = std::move(shortened);
}

// TeX sets 0,5 with a space after the comma. That is known when all such numbers make a law.
void join_spaced_decimals(std::vector<Line>& lines, const ReadOptions& options) {
  std::vector<Line> joined = lines;
  double sum = 0;
  std::size_t count = 0, listed = 0;
  for (Line& line : joined) {
    const std::string text = std::exchange(line.text, "");
    for (std::size_t at = 0; at < text.size(); ++at) {
      line.text += text[at];
      if (text.compare(at, 3, "0, ") != 0 || !is_digit(text[at + 3]) ||
          (at > 0 && std::string_view(" \t=:([{;").find(text[at - 1]) == no_place))
        continue;
      const std::size_t end = std::min(text.find_first_not_of("0123456789", at + 3), text.size());
      const std::string decimals = text.substr(at + 3, end - at - 3);
      if (text[end] == '.' && is_digit(text[end + 1])) return;
      sum += approximate_value({"0." + decimals});
      ++count;
      listed += text.compare(end, 4, ", 0,") == 0 || text.compare(end, 1, "]") == 0 ||
                        text.compare(end, 3, "), ") == 0
                    ? 1
                    : 0;
      (line.text += ',') += decimals;
      at = end - 1;
    }
  }
  const auto has_list = [](const Line& line) {
    for (std::size_t at = 1; (at = line.text.find(", ", at)) != no_place; ++at) {
      if (is_digit(line.text[at + 2]) && line.text.compare(at + 2, 2, "0,") != 0) return true;
    }
    return false;
  };
  if (count < 2 || std::any_of(joined.begin(), joined.end(), has_list) || std::abs(sum - 1) > 0.011 ||
      options.mark == NumberMark::separator)
    return;
  if (listed + 1 >= count && options.mark != NumberMark::decimal)
    fail_two_readings(options, lines[0].number, {NumberMark::decimal, joined[0].text},
                      {NumberMark::separator, lines[0].text});
  lines = std::move(joined);
}

// `X = 0` and `Y=1`, as labels of a joint table, go in quotes.
void quote_labels(std::vector<Line>& lines) {
  if (lines.size() < 3 || std::count(lines[0].text.begin(), lines[0].text.end(), '=') < 2 ||
      lines[0].text.find_first_of("(\"") != no_place)
    return;
  std::vector<Line> quoted = lines;
  for (Line& line : quoted) {
    const std::string text = std::exchange(line.text, "");
    for (std::size_t at = 0; at < text.size(); ++at) {
      const std::size_t sign = at + (text[at + 1] == ' ' ? 2 : 1);
      const bool is_label = text[at] >= 'A' && text[at] <= 'Z' &&
                            (at == 0 || std::string_view(" \t;,|").find(text[at - 1]) != no_place) &&
                            sign < text.size() && text[sign] == '=';
      const std::size_t value = is_label ? text.find_first_not_of(' ', sign + 1) : no_place;
      if (value == no_place) {
        line.text += text[at];
        continue;
      }
      const std::size_t end = std::min(text.find_first_of(" \t;,|", value), text.size());
      if (text.find('=', value) < end || text.compare(end, 2, " =") == 0) return;
      line.text += '"' + text.substr(at, end - at) + '"';
      at = end - 1;
    }
  }
  if (std::count(quoted[0].text.begin(), quoted[0].text.end(), '"') >= 4) lines = std::move(quoted);
}

}  // namespace

void repair_copy(std::vector<Line>& lines, const ReadOptions& options) {
  for (Line& line : lines) use_plain_signs(line.text);
  std::erase_if(lines, [](const Line& line) { return line.text.empty(); });
  restore_maps_to(lines);
  repair_console_output(lines, options);
  if (options.wants_words()) return;
  drop_leaders(lines);
  if (!options.is_matrix) drop_restated_values(lines);
  join_spaced_decimals(lines, options);
  if (options.is_matrix) quote_labels(lines);
}

}  // namespace codetree
