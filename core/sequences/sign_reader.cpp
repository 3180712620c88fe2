#include "sequences/sign_reader.hpp"

#include <algorithm>

#include "base/unicode.hpp"
#include "sequences/token_parser.hpp"
#include "sequences/token_printer.hpp"

namespace codetree {

SignReader::SignReader(std::string_view typed) : text_(to_code_points(typed)) {}

bool SignReader::next_item() {
  skip_spaces();
  start_ = at_;
  ++items_;
  return at_ < text_.size();
}

void SignReader::skip_spaces() {
  while (is_space(peek())) ++at_;
}

bool SignReader::take(std::u32string_view signs) {
  const bool is_there = at_ < text_.size() && signs.find(peek()) != std::u32string_view::npos;
  at_ += is_there ? 1 : 0;
  return is_there;
}

int SignReader::number() {
  if (!is_digit(peek())) fail_here();
  double value = 0;
  for (; is_digit(peek()); ++at_) value = std::min(10 * value + (peek() - '0'), double{largest_token_number});
  return static_cast<int>(value);
}

std::string SignReader::symbol() {
  if (at_ == text_.size()) fail_here();
  if ((peek() == '\'' || peek() == '"') && peek(2) == peek()) return to_utf8(text_[(at_ += 3) - 2]);
  const std::size_t shown = shown_signs.find(text_[at_++]);
  return to_utf8(shown == std::u32string_view::npos ? text_[at_ - 1] : hidden_signs[shown]);
}

void SignReader::fail_here() const {
  fail("unreadable-token"_code, {{"token", items_},
                                 {"position", start_ + 1},
                                 {"text", to_utf8(std::u32string_view(text_).substr(start_, 12))}});
}

}  // namespace codetree
