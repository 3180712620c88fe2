#include "sequences/token_parser.hpp"

#include <algorithm>

#include "base/unicode.hpp"
#include "sequences/token_printer.hpp"

namespace codetree {
namespace {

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
  bool next(std::u32string_view separators, bool after_dash = false) {
    // As in 68-65-68, where it cannot be a minus.
    if (after_dash && peek() == '-') ++at_;
    while (at_ < text_.size() && (is_space(peek()) || separators.find(peek()) != absent)) ++at_;
    start_ = at_;
    ++count_;
    return at_ < text_.size();
  }

  int number(int radix = 10) {
    skip_spaces();
    if (radix == 16 && peek() == '0' && (peek(1) == 'x' || peek(1) == 'X')) at_ += 2;
    if (digit_here() >= radix) fail_here();
    double value = 0;
    for (; digit_here() < radix; ++at_)
      value = std::min(value * radix + digit_here(), double{largest_token_number});
    if (radix == 16 && peek() == 'h') ++at_;
    return static_cast<int>(value);
  }

  TypedToken tuple(TokenForm form) {
    const std::size_t kind = openers.find(peek());
    const char32_t closer = kind == absent ? 0 : closers[kind];
    at_ += kind == absent ? 0 : 1;
    const auto field = [&] {
      const int value = number();
      if (closer != 0) skip_spaces();
      if (peek() == ',' || peek() == ';') ++at_;
      return value;
    };
    TypedToken token{field()};
    if (form == TokenForm::triple) token.length = field();
    token.symbol = closer == 0 ? bare_symbol() : enclosed_symbol(closer);
    return token;
  }

 private:
  char32_t peek(std::size_t ahead = 0) const { return at_ + ahead < text_.size() ? text_[at_ + ahead] : 0; }
  int digit_here() const { return digit_value(peek() >= 'A' && peek() <= 'F' ? peek() - 'A' + 'a' : peek()); }
  void skip_spaces() {
    while (is_space(peek())) ++at_;
  }

  [[noreturn]] void fail_here() const {
    fail("unreadable-token"_code, {{"token", count_},
                                   {"position", start_ + 1},
                                   {"text", to_utf8(std::u32string_view(text_).substr(start_, 12))}});
  }

  static std::string sign(char32_t typed) {
    if (typed == U'∅') return {};
    const std::size_t shown = shown_signs.find(typed);
    return to_utf8(shown == absent ? typed : hidden_signs[shown]);
  }

  std::string bare_symbol() { return at_ == text_.size() || is_space(peek()) ? "" : sign(text_[at_++]); }

  std::string enclosed_symbol(char32_t closer) {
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
    if (inside.empty()) return spaced && text_.find_first_of(U"0123456789", at_) != absent ? " " : "";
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

}  // namespace

std::vector<TypedToken> parse_tokens(std::string_view typed, TokenForm form) {
  std::vector<TypedToken> tokens;
  for (TokenScanner scanner(typed); scanner.next(U",;|.");) tokens.push_back(scanner.tuple(form));
  return tokens;
}

std::vector<int> parse_indices(std::string_view typed, int radix) {
  std::vector<int> indices;
  for (TokenScanner scanner(typed); scanner.next(U",;|()[]{}<>", !indices.empty());)
    indices.push_back(scanner.number(radix));
  return indices;
}

}  // namespace codetree
