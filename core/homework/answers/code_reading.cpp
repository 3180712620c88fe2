#include "homework/answers/code_reading.hpp"

#include <algorithm>
#include <set>

#include "base/normal_forms.hpp"
#include "base/options.hpp"
#include "base/unicode.hpp"
#include "homework/answers/typing.hpp"
#include "homework/kinds/lists.hpp"
#include "tables/code_table.hpp"

namespace codetree {
namespace {

std::string bare_digits(std::string_view typed, const Signs& signs) {
  const std::u32string own = to_code_points(
      signs.write(std::string_view("0123456789abcdefghijklmnopqrstuvwxyz").substr(0, signs.radix())));
  std::u32string kept;
  for (const char32_t sign : to_code_points(typed)) {
    const auto is_same = [sign](char32_t each) {
      return to_lower(to_utf8(plain_sign(each))) == to_lower(to_utf8(plain_sign(sign)));
    };
    auto found = std::find(own.begin(), own.end(), sign);
    if (found == own.end()) found = std::find_if(own.begin(), own.end(), is_same);
    if (found != own.end() || !is_cut_mark(sign)) kept += found == own.end() ? sign : *found;
  }
  return signs.read(to_utf8(kept));
}

// `A: 0, B: 10` names its symbols; `0, 10` does not.
Value by_symbol(const Value& typed, const Symbols& symbols) {
  Value words = typed;
  if (typed.is_string()) {
    if (typed.text().find_first_of(":=") == std::string::npos)
      return read_items(without_conjunction(plain_signs(typed.text())), "codewords");
    const CodeTable table = read_code_table(typed.text());
    if (table.symbols.empty()) return table.codewords;
    words = Value::object();
    for (std::size_t row = 0; row < table.symbols.size(); ++row)
      words.set(table.symbols[row], table.codewords[row]);
  }
  if (!words.is_object()) return words;
  return Value::list(symbols, [&words](const std::string& symbol) { return words[symbol]; });
}

// The usual digits if the words keep to them, and else the signs that they use, if there are not too many.
Signs signs_used(const Symbols& written, int radix) {
  std::set<char32_t> marks;
  std::set<char32_t> others;
  for (const std::string& word : written) {
    for (const char32_t sign : to_code_points(to_lower(plain_signs(word)))) {
      if (!is_space(sign)) (is_cut_mark(sign) ? marks : others).insert(sign);
    }
  }
  const std::set<char32_t>& used = others.empty() ? marks : others;
  const bool is_usual =
      std::all_of(used.begin(), used.end(), [radix](char32_t sign) { return digit_value(sign) < radix; });
  // With one sign, or a stray one beside 0, it is more likely a slip of the finger.
  if (is_usual || std::ssize(used) > radix || used.size() < 2 ||
      (used.contains('0') && std::ssize(used) < radix))
    return Signs(radix);
  std::u32string signs(used.begin(), used.end());
  for (char32_t spare = signs.back() + 1; std::ssize(signs) < radix; ++spare) signs += spare;
  return Signs(signs);
}

}  // namespace

std::string read_typed_digits(const Value& typed, const Signs& signs) {
  std::string written =
      typed.is_array() ? read_items(std::vector{typed}, "digits")[0] : read_spelling(typed, "digits");
  if (signs.is_plain() && std::all_of(written.begin(), written.end(),
                                      [&signs](char sign) { return digit_value(sign) < signs.radix(); }))
    return written;
  const std::vector<int> digits =
      read_restated(signs.is_plain() ? without_item_labels(written) : written, [&](std::string_view side) {
        const std::string read = bare_digits(side, signs);
        return std::vector<int>(read.begin(), read.end());
      });
  return {digits.begin(), digits.end()};
}

TypedCode read_typed_codewords(const Value& typed, const Symbols& symbols, int radix,
                               const std::vector<bool>& optional) {
  TypedCode code{Codewords(symbols.size()), Signs(radix)};
  Symbols written;
  try {
    if (is_blank(typed)) fail("no-answer"_code);
    const Value words = by_symbol(typed, symbols);
    if (read_list(words, "codewords").size() != symbols.size())
      fail("codeword-count"_code, {{"symbols", symbols.size()}, {"codewords", words.size()}});
    for (const Value& word : words.items())
      written.push_back(word.is_null() ? "" : read_spelling(word, "codewords"));
  } catch (const Error& error) {
    code.fault = error.message;
    return code;
  }
  code.signs = signs_used(written, radix);
  for (std::size_t index = 0; index < symbols.size(); ++index) {
    try {
      code.codewords[index] = read_typed_digits(written[index], code.signs);
    } catch (const Error& error) {
      if (!code.fault) code.fault = Error(error.message, {{"row", index + 1}}).message;
    }
    if (!code.fault && code.codewords[index].empty() && (optional.empty() || !optional[index]))
      code.fault = {"blank-codeword"_code, {{"symbol", symbols[index]}}};
  }
  return code;
}

TypedCode read_whole_code(const Value& typed, const Symbols& symbols, int radix,
                          const std::vector<bool>& optional) {
  TypedCode code = read_typed_codewords(typed, symbols, radix, optional);
  if (code.fault) throw Error(*code.fault);
  return code;
}

Message echo_code(const Symbols& symbols, const TypedCode& code) {
  Symbols pairs;
  for (std::size_t index = 0; index < symbols.size(); ++index) {
    if (!code.codewords[index].empty())
      pairs.push_back(with_visible_blanks(symbols[index]) + "→" + code.signs.write(code.codewords[index]));
  }
  return {"read-as"_code, {{"text", pairs}}};
}

}  // namespace codetree
