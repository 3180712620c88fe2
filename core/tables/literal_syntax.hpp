// The syntax that the literals of JSON, Python, numpy, MATLAB, R and OCaml share: strings, nested brackets,
// keys, and calls such as `Counter(…)` around them.
#pragma once

#include "tables/grid.hpp"

namespace codetree {

struct Literal {
  Cell cell;  // a string or a bare word; for a list, what it was written as
  bool is_list = false;
  std::vector<Literal> items;
  std::vector<Cell> keys;  // one for each item of a dictionary
};

class LiteralText {
 public:
  // Refers to both. Throws "limit" if it is nested too deep.
  LiteralText(std::string_view text, const ReadOptions& options);

  bool is_balanced() const { return is_balanced_; }
  bool opens_bracket(std::size_t at) const { return ends_[at] != 0 && !is_quote(text_[at]); }
  // The place after the character, string or bracket that starts here.
  std::size_t next(std::size_t at) const { return ends_[at] != 0 ? ends_[at] : at + 1; }
  // Whether a stretch has no string and no list in it.
  bool is_flat(std::size_t from, std::size_t to) const;

  Literal read(std::size_t from, std::size_t to) const;

 private:
  static bool is_quote(char sign) { return sign == '\'' || sign == '"'; }
  std::size_t end_of_string(std::size_t at) const;
  std::vector<std::size_t> separators(std::size_t from, std::size_t to) const;
  Literal read_list(std::size_t from, std::size_t to) const;
  static Literal read_call(std::string_view name, Literal arguments);

  std::string_view text_;
  const ReadOptions& options_;
  std::vector<std::uint32_t> ends_;
  bool is_balanced_ = true;
};

// Whether a name before a bracket calls a function that only wraps its data, unlike P or log2.
bool wraps_data(std::string_view name);
bool is_name_sign(char sign);

}  // namespace codetree
