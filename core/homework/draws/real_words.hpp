// Texts of real words, with few enough different letters to be coded by hand.
#pragma once

#include <optional>
#include <string>

#include "base/random.hpp"

namespace codetree {

enum class Language { english, french };

// Words in capitals, with single spaces: exactly `length` characters, of which `symbols` are different. Where
// the words cannot make that, as near a number of symbols as was found; or nothing, for want of the length.
// Each word is the richest in some one letter among `leaning` more, which makes the counts uneven.
std::optional<std::string> real_words(Random& random, Language language, int length, int symbols,
                                      int leaning);

}  // namespace codetree
