// Reads symbols and counts that are typed in a row, as in `5A 4B` or `ab(2,2)`. It undoes write_symbol().
#pragma once

#include "source/source.hpp"

namespace codetree {

class SignReader {
 public:
  explicit SignReader(std::string_view typed);

  char32_t peek(std::size_t ahead = 0) const { return at_ + ahead < text_.size() ? text_[at_ + ahead] : 0; }
  // Moves past spaces to the next item, if there is one.
  bool next_item();
  void skip_spaces();
  // Moves past the next sign if it is one of these.
  bool take(std::u32string_view signs);

  // These three throw "unreadable-token" at the item being read.
  int number();
  std::string symbol();
  [[noreturn]] void fail_here() const;

 private:
  std::u32string text_;
  std::size_t at_ = 0;
  std::size_t start_ = 0;
  std::size_t items_ = 0;
};

}  // namespace codetree
