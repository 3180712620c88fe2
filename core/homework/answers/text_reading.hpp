// Texts over a known alphabet, as students type them. A sign that is a symbol is always read as that symbol.
// Any other may be a symbol in another case or form (É for é, ’ for ', ␣ for a space), or a mark between
// symbols.
#pragma once

#include <map>

#include "base/value.hpp"
#include "source/text.hpp"

namespace codetree {

class TextReader {
 public:
  // Refers to the alphabet.
  explicit TextReader(const Symbols& alphabet);

  // One symbol.
  std::optional<int> find(std::string_view typed) const;
  // `A|B|C.` gives A, B, C. Throws "foreign-symbol".
  Letters read(std::string_view typed) const;
  // From a string or a list.
  Letters read_field(const Value& typed) const;
  // Whether some symbol has this sign, in any form.
  bool uses(char32_t sign) const;

 private:
  std::u32string loosened(std::string_view text) const;
  Letters cut(std::string_view typed) const;

  const Symbols& alphabet_;
  std::u32string own_signs_;
  bool ignores_case_ = true;
  std::map<std::u32string, int> letters_;  // by loosened symbol
  std::size_t longest_ = 0;
};

// Words between commas or spaces, or in a list. Throws "foreign-symbol", with the `word`.
std::vector<Letters> read_typed_words(const Value& typed, const Symbols& alphabet);

// With a dot between symbols, if they are not all single signs.
std::string spelled_out(const Symbols& alphabet, const Letters& letters);

}  // namespace codetree
