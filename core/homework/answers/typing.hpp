// What the readers of answers share.
#pragma once

#include <functional>

#include "homework/model/task.hpp"
#include "source/source.hpp"

namespace codetree {

// Null, blank text, or a list or object of nothing else.
bool is_blank(const Value& answer);

// Throws "no-answer" if the field is blank.
const Value& answer_field(const Value& answer, std::string_view name);

// Nothing if it is blank. Throws "unreadable-choice".
std::optional<bool> read_yes_or_no(const Value& field);

// The box is ticked, or a field holds a word that says so.
bool says_impossible(const Value& answer);

// What students put between the parts of an answer, or around it. Where one can be data, it is.
bool is_cut_mark(char32_t sign);

std::string replaced(std::string text, std::string_view old_part, std::string_view new_part);
// With ␣, ↵ and ⇥ for what cannot be seen.
std::string with_visible_blanks(std::string text);
std::vector<std::string_view> split_at(std::string_view text, std::string_view separators);
// "3, 1 and 2" as "3, 1 2".
std::string without_conjunction(std::string list);

// `a = 0, b = 10` and `5: 00101 6: 00110` as their values alone. Any other text stays as it is.
std::string without_item_labels(std::string_view typed);
// `n = 3, 4` and `row 3` from their first number on.
std::string_view without_leading_label(std::string_view typed);
// Commas, semicolons and bars between items become spaces, and so does a last full stop, unless `is_symbol`.
std::string with_spaces_between_items(std::string_view typed, const std::function<bool(char32_t)>& is_symbol);

// Calls `read` on the text, or failing that on each side of `ABC = 0|10|11` or `01011 (ABC)`. The sides that
// can be read must agree.
std::vector<int> read_restated(std::string_view typed,
                               const std::function<std::vector<int>(std::string_view)>& read);

}  // namespace codetree
