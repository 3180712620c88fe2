// The ways of naming a symbol: as an event, with the escapes of programs, or with visible signs.
#pragma once

#include "tables/cells.hpp"

namespace codetree {

// The size of the `P(X = 0)`, `Pr[a]` or `C(a)` that starts the text, or 0.
std::size_t event_size(std::string_view text);
inline bool is_event(std::string_view text) { return !text.empty() && event_size(text) == text.size(); }
// The `X = 0` of a text that is just `P(X = 0)`; else the text.
std::string_view inside_event(std::string_view text);
// The `0` of `X = 0`.
std::string without_variable(std::string_view outcome);

// With \n, \x41, \u00e9 and the like decoded. Any other backslash stays.
std::string unescaped(std::string_view text);
bool is_one_escape(std::string_view text);

// `P(A)` names A. Unless `as_written`, `␣` is the space, `U+200D` that character, and `'-` the `-` that a
// spreadsheet must not run. web/locales/signs.ts writes these.
std::string symbol_of(const Cell& cell, bool as_written);
// The last of these alone.
std::string unguarded(const Cell& cell);

}  // namespace codetree
