#include "tables/symbol_names.hpp"

#include <algorithm>

#include "base/big_int.hpp"
#include "base/expression_signs.hpp"
#include "base/unicode.hpp"

namespace codetree {
namespace {

constexpr std::string_view upper_hex = "0123456789ABCDEF";

std::optional<char32_t> hex_at(std::string_view text, std::size_t at, std::size_t size) {
  if (at + size > text.size() || !is_digits(text.substr(at, size), "0123456789abcdefABCDEF"))
    return std::nullopt;
  return static_cast<char32_t>(BigInt::parse(ascii_lower(std::string(text.substr(at, size))), 16).to_int64());
}

bool is_character(char32_t code) { return code <= 0x10FFFF && (code < 0xD800 || code > 0xDFFF); }

// What the backslash at `at` starts, which `at` then moves past.
std::optional<char32_t> take_escape(std::string_view text, std::size_t& at) {
  constexpr std::string_view letters = "ntrbfv0\\'\"/";
  constexpr std::u32string_view meanings(U"\n\t\r\b\f\v\0\\'\"/", letters.size());
  if (text[at] != '\\' || at + 1 == text.size()) return std::nullopt;
  const char kind = text[at + 1];
  if (const std::size_t known = letters.find(kind); known != std::string_view::npos)
    return at += 2, meanings[known];
  std::size_t size = kind == 'x' ? 2 : kind == 'u' ? 4 : kind == 'U' ? 8 : 0;
  std::optional<char32_t> code = hex_at(text, at + 2, size);
  if (!code) return std::nullopt;
  if (*code >> 10 == 0xD800 >> 10 && text.substr(at + 2 + size).starts_with("\\u")) {
    const char32_t low = hex_at(text, at + 4 + size, 4).value_or(0);
    if (low >> 10 == 0xDC00 >> 10) code = 0x10000 + ((*code & 0x3FF) << 10) + (low & 0x3FF), size += 6;
  }
  if (!is_character(*code)) return std::nullopt;
  return at += 2 + size, code;
}

std::optional<char32_t> take_code_point(std::string_view text, std::size_t& at) {
  if (!text.substr(at).starts_with("U+")) return std::nullopt;
  const std::string_view digits = text.substr(at + 2, 6);
  const std::size_t size = std::min(digits.find_first_not_of(upper_hex), digits.size());
  const auto code = size < 4 ? std::nullopt : hex_at(digits, 0, size);
  // A table of characters may well have "U+0041" for a name, and no export writes A so.
  const bool is_a_name =
      code && size + 2 == text.size() && *code > ' ' && *code < 0x100 && (*code < 0x7F || *code > 0xAD);
  if (!code || !is_character(*code) || is_a_name) return std::nullopt;
  return at += 2 + size, code;
}

std::string from_visible(std::string_view text) {
  constexpr std::u32string_view shown = U"␣↵⇥⍽␡", hidden = U" \n\t\u00a0\x7f";
  std::string symbol;
  for (std::size_t at = 0; at < text.size();) {
    std::optional<char32_t> sign = take_code_point(text, at);
    if (!sign) {
      sign = next_code_point(text, at);
      if (const std::size_t place = shown.find(*sign); place != std::u32string_view::npos)
        sign = hidden[place];
      if (*sign >= 0x2400 && *sign < 0x2420) *sign -= 0x2400;
    }
    symbol += to_utf8(*sign);
  }
  return symbol;
}

bool is_guarded_formula(std::string_view text) {
  std::size_t at = text.find_first_not_of('\'');
  if (at == 0 || at == std::string_view::npos) return false;
  return std::u32string_view(U"=+-@＝＋－＠").find(next_code_point(text, at)) != std::u32string_view::npos;
}

}  // namespace

std::size_t event_size(std::string_view text) {
  constexpr std::size_t longest = 80;
  text = text.substr(0, longest);
  if (text.empty() || std::string_view("pPcCfn\xE2").find(text[0]) == std::string_view::npos) return 0;
  const std::size_t open = text.find_first_of("([{ \t,;:=|");
  const std::size_t kind = open == std::string_view::npos ? open : std::string_view("([{").find(text[open]);
  if (kind == std::string_view::npos) return 0;
  const std::string name = to_lower(text.substr(0, std::min(open, text.find('_'))));
  if (!lists(" p pr prob proba px ps ℙ c f n ", name) || (kind > 0 && name[0] != 'p')) return 0;
  // What is in quotes, or stands first inside, may be the closing bracket itself.
  std::size_t close = text.find(")]}"[kind], open + 2);
  if (const std::size_t quote = text.find_first_of("'\"", open);
      quote < close && !is_ascii_letter(text[quote - 1])) {
    const std::size_t after = text.find(std::string{text[quote], ")]}"[kind]}, quote + 2);
    if (after != std::string_view::npos && after - quote < 12) close = after + 1;
  }
  return close == std::string_view::npos || text.find('\t') < close ? 0 : close + 1;
}

std::string_view inside_event(std::string_view text) {
  if (!is_event(text)) return text;
  const std::size_t open = text.find_first_of("([{");
  return text.substr(open + 1, text.size() - open - 2);
}

std::string without_variable(std::string_view outcome) {
  const std::size_t sign = outcome.find('=');
  const std::string_view variable = trim(outcome.substr(0, sign));
  const bool is_equation =
      sign != std::string_view::npos && !variable.empty() && is_ascii_letter(variable[0]) &&
      variable.find_first_of("<>!") == std::string_view::npos && !trim(outcome.substr(sign + 1)).empty() &&
      (outcome.rfind('=') == sign || make_cell(outcome.substr(sign + 1)).quoted ||
       trim(outcome.substr(sign + 1)) == "=");
  return make_cell(is_equation ? outcome.substr(sign + 1) : outcome).text;
}

std::string unescaped(std::string_view text) {
  std::string plain;
  for (std::size_t at = 0; at < text.size();) {
    const auto escaped = take_escape(text, at);
    plain += escaped ? to_utf8(*escaped) : std::string(1, text[at++]);
  }
  return plain;
}

bool is_one_escape(std::string_view text) {
  std::size_t at = 0;
  return !text.empty() && take_escape(text, at) && at == text.size();
}

std::string symbol_of(const Cell& cell, bool as_written) {
  std::string symbol = cell.text;
  if (const std::string_view inner = inside_event(cell.text);
      !cell.quoted && inner.size() < cell.text.size()) {
    symbol = as_written ? make_cell(inner).text : without_variable(inner);
    if (symbol.empty()) symbol = " ";
  }
  if (as_written || cell.exact) return symbol;
  return from_visible(unguarded({symbol, false, false, cell.in_csv}));
}

std::string unguarded(const Cell& cell) {
  return cell.text.substr(cell.in_csv && is_guarded_formula(cell.text) ? 1 : 0);
}

}  // namespace codetree
