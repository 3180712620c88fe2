// Random texts to encode and decode.
#pragma once

#include <functional>

#include "base/random.hpp"
#include "source/text.hpp"

namespace codetree {

// Every letter comes at least once, if the length allows.
Letters varied_letters(Random& random, std::size_t letters, int length);

// With runs and repeats, for a dictionary to learn. Drawn again until it suits, if any does.
Letters repetitive_letters(Random& random, std::size_t letters, int length,
                           const std::function<bool(const Letters&)>& suits);

// With spaces between symbols that are words, unless the space is a symbol too.
std::string as_message(const Symbols& alphabet, const Letters& letters);

}  // namespace codetree
