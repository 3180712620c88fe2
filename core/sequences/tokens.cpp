#include "sequences/tokens.hpp"

#include <algorithm>

#include "base/json.hpp"
#include "base/limits.hpp"
#include "base/options.hpp"
#include "base/text_buffer.hpp"
#include "base/unicode.hpp"

namespace codetree {
namespace {

constexpr std::u32string_view shown_signs = U"␣↵⇥";
constexpr std::u32string_view hidden_signs = U" \n\t";
constexpr std::u32string_view openers = U"(<[{⟨";
constexpr std::u32string_view closers = U")>]}⟩";
constexpr auto absent = std::u32string_view::npos;

class TokenScanner {
 public:
  explicit TokenScanner(std::string_view typed) : text_(to_code_points(typed)) {
    // Brackets around the whole list, as in [(0,a), (0,b)].
    const std::size_t first = text_.find_first_not_of(U" \t\r\n");
    const std::size_t last = text_.find_last_not_of(U" \t\r\n");
    const std::size_t second = first == absent ? absent : text_.find_first_not_of(U" \t\r\n", first + 1);
    if (second != absent && openers.find(text_[first]) != absent && openers.find(text_[second]) != absent)
      text_[first] = text_[last] = ' ';
  }

  // Moves to the next token, past whatever separates them.
  bool next(std::u32string_view separators) {
    while (at_ < text_.size() && (is_space(peek()) || separators.find(peek()) != absent)) ++at_;
    start_ = at_;
    ++count_;
    return at_ < text_.size();
  }

  int number() {
    skip_spaces();
    if (!is_digit(peek())) fail_here();
    double value = 0;
    for (; is_digit(peek()); ++at_) value = std::min(value * 10 + digit_value(peek()), 2e9);
    return static_cast<int>(value);
  }

  Value tuple(std::size_t numbers) {
    const std::size_t kind = openers.find(peek());
    const char32_t closer = kind == absent ? 0 : closers[kind];
    at_ += kind == absent ? 0 : 1;
    Value fields = Value::array();
    for (std::size_t index = 0; index < numbers; ++index) {
      fields.push(number());
      if (closer != 0) skip_spaces();
      if (peek() == ',' || peek() == ';') ++at_;
    }
    fields.push(closer == 0 ? bare_symbol() : enclosed_symbol(closer));
    return fields;
  }

 private:
  char32_t peek(std::size_t ahead = 0) const { return at_ + ahead < text_.size() ? text_[at_ + ahead] : 0; }
  void skip_spaces() {
    while (is_space(peek())) ++at_;
  }

  [[noreturn]] void fail_here() const {
    fail("unreadable-token"_code, {{"token", count_},
                                   {"position", start_ + 1},
                                   {"text", to_utf8(std::u32string_view(text_).substr(start_, 12))}});
  }

  static Value sign(char32_t typed) {
    if (typed == U'∅') return {};
    const std::size_t shown = shown_signs.find(typed);
    return to_utf8(shown == absent ? typed : hidden_signs[shown]);
  }

  Value bare_symbol() { return at_ == text_.size() || is_space(peek()) ? Value() : sign(text_[at_++]); }

  Value enclosed_symbol(char32_t closer) {
    const std::size_t before_spaces = at_;
    skip_spaces();
    const bool quoted = (peek() == '\'' || peek() == '"') && peek(2) == peek();
    // The symbol may itself be the closing bracket.
    const std::size_t end = text_.find(closer, at_ + (quoted ? 3 : peek(1) == closer ? 1 : 0));
    if (end == absent) fail_here();
    const std::u32string inside =
        to_code_points(trim(to_utf8(std::u32string_view(text_).substr(at_, end - at_))));
    const bool spaced = at_ > before_spaces;
    at_ = end + 1;
    if (quoted && inside.size() == 3) return to_utf8(inside[1]);
    if (inside.size() == 1) return sign(inside[0]);
    // `(3, )` is a space, except at the end, where it is an unfinished phrase.
    if (inside.empty())
      return spaced && text_.find_first_of(U"0123456789", at_) != absent ? Value(" ") : Value();
    const std::string word = to_lower(to_utf8(inside));
    for (const std::string_view nothing : {"none", "null", "eof", "rien", "fin", "''", "\"\""}) {
      if (word == nothing) return {};
    }
    fail_here();
  }

  std::u32string text_;
  std::size_t at_ = 0;
  std::size_t start_ = 0;
  std::size_t count_ = 0;
};

int token_number(const Value& field, const Value& token, std::size_t index) {
  const double number = field.number();
  if (field.is_number() && number >= 0 && number <= 2e9 && number == static_cast<int>(number))
    return static_cast<int>(number);
  fail("unreadable-token"_code,
       {{"token", index + 1}, {"position", index + 1}, {"text", excerpt(to_json(token))}});
}

}  // namespace

TokenList read_tokens(const Value& tokens, std::initializer_list<std::string_view> names) {
  TokenList list;
  Value symbols = Value::array();
  const auto add = [&](const Value& item) {
    const std::size_t index = list.tokens.size();
    const auto field = [&item](std::size_t place, std::string_view name) -> const Value& {
      return item.is_object() ? item[name] : item.at(place);
    };
    const Value& symbol = field(names.size(), "symbol");
    const bool has_symbol = !symbol.is_null() && !read_spelling(symbol, "symbol").empty();
    if (has_symbol) symbols.push(symbol);
    list.tokens.push_back({token_number(field(0, *names.begin()), item, index),
                           names.size() > 1 ? token_number(field(1, names.begin()[1]), item, index) : 0,
                           has_symbol ? 0 : no_letter});
  };
  if (tokens.is_string()) {
    for (TokenScanner scanner(tokens.text()); scanner.next(U",;|.");) add(scanner.tuple(names.size()));
  } else {
    for (const Value& item : read_list(tokens, "tokens")) add(item);
  }

  Text spelled = with_sorted_alphabet(read_text(symbols));
  auto letter = spelled.letters.begin();
  for (std::size_t index = 0; index < list.tokens.size(); ++index) {
    if (list.tokens[index].letter != no_letter) {
      list.tokens[index].letter = *letter++;
    } else if (index + 1 < list.tokens.size()) {
      fail("token-without-symbol"_code, {{"token", index + 1}, {"position", index + 1}});
    }
  }
  list.alphabet = std::move(spelled.alphabet);
  return list;
}

Tokens tokens_over(const TokenList& list, const Symbols& alphabet) {
  Text text{list.alphabet};
  for (const Token& token : list.tokens) {
    if (token.letter != no_letter) text.letters.push_back(token.letter);
  }
  text = with_alphabet(std::move(text), alphabet);
  Tokens tokens = list.tokens;
  for (std::size_t index = 0; index < text.letters.size(); ++index)
    tokens[index].letter = text.letters[index];
  return tokens;
}

std::vector<int> read_indices(const Value& indices) {
  std::vector<int> numbers;
  if (indices.is_string()) {
    for (TokenScanner scanner(indices.text()); scanner.next(U",;|()[]{}<>");)
      numbers.push_back(scanner.number());
  } else {
    for (const Value& index : read_list(indices, "indices"))
      numbers.push_back(token_number(index, index, numbers.size()));
  }
  return numbers;
}

std::string write_tokens(const Tokens& tokens, const Symbols& alphabet, int numbers) {
  Symbols shown;
  for (const std::string& symbol : alphabet) {
    const std::u32string signs = to_code_points(symbol);
    const char32_t sign = signs.size() == 1 ? signs[0] : 'x';
    const bool needs_quotes =
        is_space(sign) || sign == U'∅' || sign == '\'' || sign == '"' || shown_signs.find(sign) != absent;
    const std::size_t hidden = hidden_signs.find(sign);
    shown.push_back(hidden != absent ? to_utf8(shown_signs[hidden])
                    : needs_quotes   ? "'" + symbol + "'"
                                     : symbol);
  }
  TextBuffer typed;
  for (const Token& token : tokens) {
    (typed += typed.size() == 0 ? "(" : " (").add_number(token.first);
    if (numbers > 1) (typed += ',').add_number(token.second);
    if (token.letter != no_letter) (typed += ',') += shown[token.letter];
    typed += ')';
  }
  return typed.take();
}

void PhraseEnds::add(int length) {
  if (static_cast<std::uint64_t>(last()) + length > limits::text_length.maximum)
    limits::text_length.refuse({{"token", ends_.size() + 1}});
  ends_.push_back(last() + length);
}

void copy_letters(Letters& text, int from, int length) {
  for (int offset = 0; offset < length; ++offset) {
    const int letter = text[from + offset];
    text.push_back(letter);
  }
}

}  // namespace codetree
