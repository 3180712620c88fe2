#include "homework/answers/entry_reading.hpp"

#include <algorithm>
#include <map>

#include "base/json.hpp"
#include "base/normal_forms.hpp"
#include "base/unicode.hpp"
#include "homework/answers/text_reading.hpp"
#include "homework/answers/typing.hpp"
#include "sequences/token_parser.hpp"

namespace codetree {
namespace {

constexpr std::string_view entry_headings =
    "index indice indices number numéro numero num n° nº no # code codes entry entries entrée entrées phrase "
    "phrases mot mots word words string chaîne dictionary dictionnaire";
constexpr std::string_view empty_phrases = "ε ϵ λ ∅ ø empty vide null";

bool is_listed(const std::string& word, std::string_view list) {
  const auto words = split_at(list, " ");
  return std::find(words.begin(), words.end(), to_lower(trim(word))) != words.end();
}

// A number, a phrase, or in a text of digits perhaps either.
struct EntryCell {
  std::string text;
  std::optional<int> number;
  std::optional<Letters> phrase;
};

class EntryReader {
 public:
  EntryReader(const Symbols& alphabet, int radix) : reader_(alphabet), radix_(radix) {}

  // With `keeps_spaces`, spaces belong to the phrases and only marks part them.
  void add_text(const std::string& typed, bool keeps_spaces) {
    const std::u32string signs =
        to_code_points(keeps_spaces ? without_padding(typed) : without_joints(typed));
    std::u32string cell;
    for (std::size_t at = 0; at < signs.size(); ++at) {
      const char32_t sign = plain_sign(signs[at]);
      const auto closes = [sign](char32_t other) { return plain_sign(other) == sign; };
      const bool is_quote = (sign == '"' || sign == '\'') && cell.empty() && !reader_.uses(sign);
      const auto start = signs.begin() + static_cast<std::ptrdiff_t>(at) + 1;
      if (const auto end = is_quote ? std::find_if(start, signs.end(), closes) : signs.end();
          end != signs.end()) {
        add_cell(to_utf8(std::u32string(start, end)), true);
        at = end - signs.begin();
      } else if (is_mark(sign) || (is_space(sign) && !(keeps_spaces && sign == ' '))) {
        pairs_cells_ = pairs_cells_ || sign == ':' || sign == '=' || sign == '\t' || sign == U'→';
        if (!cell.empty()) add_cell(to_utf8(cell));
        cell.clear();
      } else {
        cell += signs[at];
      }
    }
    if (!cell.empty()) add_cell(to_utf8(cell));
  }

  void add_items(const Value& typed, bool keeps_spaces) {
    for (std::size_t index = 0; index < typed.size(); ++index) {
      const Value& item = typed.at(index);
      pairs_cells_ = pairs_cells_ || typed.is_object() || item.is_array();
      if (typed.is_object()) add_cell(typed.keys()[index]);
      if (item.is_number()) add_cell(to_json(item));
      if (item.is_string()) add_text(item.text(), keeps_spaces);
      add_items(item, keeps_spaces);
    }
  }

  TypedEntries entries() const {
    const std::vector<bool> is_number = find_numbers();
    std::vector<int> numbers;
    std::vector<Letters> phrases;
    for (std::size_t index = 0; index < cells_.size(); ++index) {
      const EntryCell& cell = cells_[index];
      if (is_number[index]) {
        numbers.push_back(cell.number.value_or(0));
      } else {
        phrases.push_back(cell.phrase ? *cell.phrase : reader_.read(cell.text));
      }
    }
    // The empty phrase's cell may be blank, and so may that of the number typed last.
    if (numbers.size() == phrases.size() + 1)
      numbers.erase(is_number.back() ? numbers.end() - 1 : numbers.begin());
    if (!numbers.empty() && numbers.size() != phrases.size()) fail("unpaired-entries"_code);
    std::multimap<int, std::size_t> order;
    for (std::size_t index = 0; index < phrases.size(); ++index)
      order.emplace(numbers.empty() ? 0 : numbers[index], index);
    TypedEntries result{.is_numbered = !numbers.empty()};
    for (const auto& [number, index] : order) {
      if (!phrases[index].empty()) result.phrases.push_back(phrases[index]);
    }
    if (result.phrases.empty()) fail("no-answer"_code);
    return result;
  }

  bool has_literal_spaces(const Value& typed) const {
    const std::string& text = typed.text();
    if (!reader_.uses(' ') || !typed.is_string()) return reader_.uses(' ');
    const auto has = [&](char sign) { return text.find(sign) != std::string::npos && !reader_.uses(sign); };
    const bool shows_spaces = text.find("␣") != std::string::npos || has('_') || has('"') || has('\'');
    return !shows_spaces && (has(',') || has(';') || has('|') || has('\n'));
  }

 private:
  bool is_mark(char32_t sign) const {
    return std::u32string_view(U",;|:=→>/-.()[]{}·").find(sign) != std::u32string_view::npos &&
           !reader_.uses(sign);
  }

  // The space that follows a mark every time is only typography, as is the one that comes before.
  std::string without_padding(std::string typed) const {
    for (const char sign : std::string_view(",;|:=")) {
      const std::string mark(1, sign);
      for (const std::string& padded : {mark + ' ', ' ' + mark}) {
        if (is_mark(sign) && replaced(typed, padded, "").find(sign) == std::string::npos)
          typed = replaced(std::move(typed), padded, mark);
      }
    }
    return typed;
  }

  // A comma that is a symbol still parts the phrases if it ends each of them.
  std::string without_joints(const std::string& typed) const {
    const std::string text(trim(typed));
    for (const std::string_view joint : {", ", "; "}) {
      if (replaced(text, joint, "").find(' ') == std::string::npos && text.find(' ') != text.rfind(' '))
        return replaced(text, joint, " ");
    }
    return reader_.uses('e') || reader_.uses('n') ? text : without_conjunction(text);
  }

  void add_cell(const std::string& text, bool is_quoted = false) {
    EntryCell cell{text};
    try {
      cell.phrase = reader_.read(text);
    } catch (const Error&) {
      if (is_listed(text, empty_phrases)) cell.phrase.emplace();
    }
    // A heading may be spelled with the text's own letters, but no first entry is so long.
    const bool may_be_heading = !cell.phrase || (text.size() > 3 && cells_.size() < 2);
    if (may_be_heading && !is_quoted && is_listed(text, entry_headings)) return;
    try {
      if (const std::vector<int> numbers = parse_indices(text, radix_); numbers.size() == 1 && !is_quoted)
        cell.number = numbers[0];
    } catch (const Error&) {
      cell.number.reset();
    }
    cells_.push_back(std::move(cell));
  }

  // Where a cell could be either, the numbers are those that count up: in every other cell, or in a first
  // row.
  std::vector<bool> find_numbers() const {
    const std::size_t half = cells_.size() / 2;
    for (const auto& [start, step] : {std::pair<std::size_t, std::size_t>{0, 2}, {1, 2}, {0, 1}}) {
      std::vector<bool> is_number(cells_.size());
      bool counts_up = half > 0 && cells_.size() % 2 == 0;
      bool is_sure = pairs_cells_;
      for (std::size_t place = 0; counts_up && place < half; ++place) {
        const EntryCell& cell = cells_[start + place * step];
        counts_up = cell.number && *cell.number == cells_[start].number.value_or(0) + static_cast<int>(place);
        is_sure = is_sure || !cell.phrase;
        is_number[start + place * step] = true;
      }
      if (counts_up && is_sure) return is_number;
    }
    std::vector<bool> is_number;
    is_number.reserve(cells_.size());
    for (const EntryCell& cell : cells_)
      is_number.push_back(cell.number && !cell.phrase && is_digit(trim(cell.text)[0]));
    return is_number;
  }

  TextReader reader_;
  int radix_;
  std::vector<EntryCell> cells_;
  bool pairs_cells_ = false;  // a sign says that cells go in pairs
};

}  // namespace

TypedEntries read_typed_entries(const Value& typed, const Symbols& alphabet, int radix) {
  const auto read = [&](bool keeps_spaces) {
    EntryReader reader(alphabet, radix);
    reader.add_text(typed.text(), keeps_spaces);
    reader.add_items(typed, keeps_spaces);
    return reader.entries();
  };
  if (!EntryReader(alphabet, radix).has_literal_spaces(typed)) return read(false);
  try {
    return read(true);
  } catch (const Error&) {
    return read(false);
  }
}

}  // namespace codetree
