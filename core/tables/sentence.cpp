#include "tables/sentence.hpp"

#include <algorithm>

#include "base/unicode.hpp"
#include "tables/one_line.hpp"

namespace codetree {
namespace {

using Run = std::vector<Cell>;

// Words that commas, semicolons or "and" join make one run. Any other word is a run alone.
std::vector<Run> runs_of(std::string_view text) {
  std::vector<Run> runs;
  bool is_joined = false;
  for (Cell& word : split_cells(text, spaces, DigitGroups::none)) {
    if (!word.quoted && lists(" and et , ; ", word.text)) {
      is_joined = true;
      continue;
    }
    const bool has_mark = !word.quoted && (word.text.ends_with(',') || word.text.ends_with(';'));
    if (!word.quoted) word = make_cell(without_final_mark(word.text));
    if (!is_joined || runs.empty() || is_number(word) != is_number(runs.back().back()) ||
        (!word.quoted && lists(" with avec de of dont whose ", word.text)))
      runs.emplace_back();
    runs.back().push_back(std::move(word));
    is_joined = has_mark;
  }
  return runs;
}

}  // namespace

std::optional<Grid> sentence_grid(const std::vector<Line>& lines, const ReadOptions& options) {
  constexpr std::size_t most_lines = 3, fewest_words = 3;
  // Without its full stop, a sentence of several lines could be a table with a title.
  if (lines.size() > most_lines || options.is_matrix ||
      (lines.size() > 1 && !trim(lines.back().text).ends_with('.')))
    return std::nullopt;
  std::string text;
  for (const Line& line : lines) (text += line.text) += ' ';
  // In `a source S = {a, b} with probabilities…`, the set is a list like any other.
  if (const std::size_t set = text.find("= {"), end = text.find("} ", set); end != std::string::npos)
    text.erase(end, 1).erase(set, 3);
  if (text.find_first_of("\t|=") != std::string::npos) return std::nullopt;
  const std::vector<Run> runs = runs_of(text);
  const auto is_list = [](const Run& run) { return run.size() > 1; };
  const auto is_word = [](const Run& run) { return run.size() == 1 && !is_number(run[0]); };
  const auto values = std::find_if(runs.rbegin(), runs.rend(), is_list);
  const auto lists_found = std::count_if(runs.begin(), runs.end(), is_list);
  const auto words = static_cast<std::size_t>(std::count_if(runs.begin(), runs.end(), is_word));
  if (values == runs.rend() || !is_number(values->front()) || lists_found > 2 || words < fewest_words)
    return std::nullopt;
  const auto names = std::find_if(values + 1, runs.rend(), is_list);
  // A lone number may be the count of the symbols. Otherwise this is some other table.
  const auto is_stray = [&values](const Run& run) {
    return run.size() == 1 && is_number(run[0]) && run[0].text != std::to_string(values->size());
  };
  if (std::any_of(runs.begin(), runs.end(), is_stray) || (names == runs.rend() && lines.size() > 1))
    return std::nullopt;
  if (names != runs.rend() && names->size() != values->size()) {
    if (lines.size() > 1) return std::nullopt;
    fail("unequal-lists"_code, {{"first", names->size()}, {"second", values->size()}});
  }
  Grid grid{.named = names != runs.rend(), .notation = "list"};
  for (std::size_t index = 0; index < values->size(); ++index) {
    grid.rows.push_back({lines[0].number, {(*values)[index]}});
    if (grid.named) grid.rows.back().cells.insert(grid.rows.back().cells.begin(), (*names)[index]);
  }
  std::string prose;
  for (const Run& run : runs) prose += is_list(run) ? "… " : is_word(run) ? run[0].text + ' ' : "";
  grid.skip_text(prose);
  return grid;
}

}  // namespace codetree
