#include "homework/tasks/reading_lists.hpp"

#include <algorithm>

#include "base/normal_forms.hpp"
#include "base/unicode.hpp"
#include "homework/answers/text_reading.hpp"
#include "homework/answers/typing.hpp"

namespace codetree {
namespace {

// Each piece between two marks must be a whole codeword.
std::optional<Letters> read_cut_digits(std::string_view typed, const GivenCode& code) {
  const std::u32string digits = to_code_points(code.signs.write(
      std::string_view("0123456789abcdefghijklmnopqrstuvwxyz").substr(0, code.signs.radix())));
  Letters letters;
  std::string word;
  for (const char32_t sign : to_code_points(plain_signs(typed) + ' ')) {
    if (const std::size_t digit = digits.find(sign); digit != std::u32string::npos) {
      word += digit_char(static_cast<int>(digit));
    } else if (!is_cut_mark(sign)) {
      return std::nullopt;
    } else if (!word.empty()) {
      const auto found = std::find(code.codewords.begin(), code.codewords.end(), word);
      if (found == code.codewords.end()) return std::nullopt;
      letters.push_back(static_cast<int>(found - code.codewords.begin()));
      word.clear();
    }
  }
  return letters;
}

class ReadingList {
 public:
  explicit ReadingList(const GivenCode& code) : code_(code), reader_(code.symbols) {}

  void add(Letters reading) {
    if (!reading.empty() && std::find(readings.begin(), readings.end(), reading) == readings.end())
      readings.push_back(std::move(reading));
  }

  Letters read_one(std::string_view typed) const {
    try {
      return reader_.read(typed);
    } catch (const Error&) {
      if (const auto letters = read_cut_digits(typed, code_)) return *letters;
      throw;
    }
  }

  void add_text(std::string typed) {
    for (const std::string_view word : {"or", "ou", "and", "et"}) {
      const bool is_spelled = reader_.find(word) || std::all_of(word.begin(), word.end(), [this](char sign) {
                                return reader_.uses(sign);
                              });
      if (!is_spelled) typed = replaced(std::move(typed), " " + std::string(word) + " ", "\n");
    }
    for (const std::string_view line : split_at(typed, "\n\r")) add_line(without_number(line));
  }

  std::vector<Letters> readings;

 private:
  // "2) ABC" or "2. ABC".
  std::string_view without_number(std::string_view line) const {
    const std::size_t end = line.find_first_not_of("0123456789");
    const bool is_numbered = end > 0 && end < 3 && end + 1 < line.size() && line[end + 1] == ' ' &&
                             (line[end] == ')' || line[end] == '.' || line[end] == ':');
    return is_numbered ? line.substr(end + 2) : line;
  }

  // A mark parts readings if it leaves more than one symbol somewhere; otherwise it parts symbols.
  void add_line(std::string_view line) {
    for (const std::string_view mark : {")", "]", ";", ",", "/", "\t", " "}) {
      if (reader_.uses(mark[0])) continue;
      std::vector<Letters> pieces;
      try {
        for (const std::string_view piece : split_at(line, mark)) pieces.push_back(read_one(piece));
      } catch (const Error&) {
        continue;
      }
      std::erase(pieces, Letters());
      const auto is_long = [](const Letters& piece) { return piece.size() > 1; };
      if (pieces.size() < 2 || std::none_of(pieces.begin(), pieces.end(), is_long)) continue;
      for (Letters& piece : pieces) add(std::move(piece));
      return;
    }
    add(read_one(line));
  }

  const GivenCode& code_;
  TextReader reader_;
};

}  // namespace

std::vector<Letters> read_typed_readings(const Value& typed, const GivenCode& code) {
  ReadingList list(code);
  if (!typed.is_array()) list.add_text(read_spelling(typed, "texts"));
  for (const Value& item : typed.items())
    list.add(item.is_array() ? TextReader(code.symbols).read_field(item)
                             : list.read_one(read_spelling(item, "texts")));
  if (list.readings.empty()) fail("no-answer"_code);
  return std::move(list.readings);
}

}  // namespace codetree
