#include "homework/answers/text_reading.hpp"

#include <algorithm>
#include <set>

#include "base/normal_forms.hpp"
#include "base/options.hpp"
#include "base/unicode.hpp"
#include "homework/answers/typing.hpp"
#include "homework/kinds/lists.hpp"
#include "sequences/token_printer.hpp"

namespace codetree {
namespace {

constexpr auto no_sign = std::u32string::npos;

std::vector<std::u32string> split_words(const std::u32string& text, std::u32string_view separators) {
  std::vector<std::u32string> words(1);
  for (const char32_t sign : text) {
    if (separators.find(plain_sign(is_space(sign) ? ' ' : sign)) == no_sign) {
      words.back() += sign;
    } else if (!words.back().empty()) {
      words.emplace_back();
    }
  }
  return words;
}

}  // namespace

TextReader::TextReader(const Symbols& alphabet) : alphabet_(alphabet) {
  std::set<std::string> folded;
  for (const std::string& symbol : alphabet) {
    own_signs_ += to_code_points(normal_form(symbol, NormalForm::decomposed));
    ignores_case_ = folded.insert(to_lower(symbol)).second && ignores_case_;
  }
  std::sort(own_signs_.begin(), own_signs_.end());
  own_signs_.erase(std::unique(own_signs_.begin(), own_signs_.end()), own_signs_.end());
  for (int letter = 0; letter < std::ssize(alphabet); ++letter)
    longest_ = std::max(longest_, letters_.emplace(loosened(alphabet[letter]), letter).first->first.size());
}

bool TextReader::uses(char32_t sign) const {
  return std::any_of(own_signs_.begin(), own_signs_.end(),
                     [sign](char32_t own) { return plain_sign(own) == plain_sign(sign); });
}

std::u32string TextReader::loosened(std::string_view text) const {
  std::u32string signs = to_code_points(normal_form(text, NormalForm::decomposed));
  for (char32_t& sign : signs) {
    if (own_signs_.find(sign) != no_sign) continue;
    const std::size_t shown = shown_signs.find(sign == '_' ? U'␣' : sign);
    sign = shown != no_sign ? hidden_signs[shown] : plain_sign(sign);
    if (own_signs_.find(sign) != no_sign) continue;
    // The alphabet may have the curly quote, and the keyboard the straight one.
    const auto own = std::find_if(own_signs_.begin(), own_signs_.end(),
                                  [sign](char32_t each) { return plain_sign(each) == sign; });
    if (own != own_signs_.end()) sign = *own;
  }
  return ignores_case_ ? to_code_points(to_lower(to_utf8(signs))) : signs;
}

std::optional<int> TextReader::find(std::string_view typed) const {
  if (const auto same = std::find(alphabet_.begin(), alphabet_.end(), typed); same != alphabet_.end())
    return static_cast<int>(same - alphabet_.begin());
  const auto found = letters_.find(loosened(typed));
  return found == letters_.end() ? std::nullopt : std::optional(found->second);
}

// From the end backwards, so that the longest symbol is taken only where the rest can still be read.
Letters TextReader::cut(std::string_view typed) const {
  struct Step {
    std::size_t size = 0;  // 0 where nothing can be read
    int letter = -1;
  };
  const std::u32string signs = loosened(typed);
  std::vector<Step> steps(signs.size() + 1, Step());
  steps.back().size = 1;
  for (std::size_t at = signs.size(); at-- > 0;) {
    if (is_cut_mark(signs[at]) && steps[at + 1].size > 0) steps[at] = {1};
    for (std::size_t size = 1; size <= std::min(longest_, signs.size() - at); ++size) {
      const auto found = steps[at + size].size > 0 ? letters_.find(signs.substr(at, size)) : letters_.end();
      if (found != letters_.end()) steps[at] = {size, found->second};
    }
  }
  if (steps[0].size == 0) {
    const std::u32string whole = to_code_points(normal_form(trim(typed), NormalForm::composed));
    const auto stray = std::find_if(whole.begin(), whole.end(), [this](char32_t sign) {
      return !is_cut_mark(sign) && !find(to_utf8(sign));
    });
    const std::string part = longest_ > 2 || stray == whole.end() ? to_utf8(whole) : to_utf8(*stray);
    fail("foreign-symbol"_code,
         {{"symbol", excerpt(part)},
          {"symbols", Symbols(alphabet_.begin(),
                              alphabet_.begin() + std::min<std::ptrdiff_t>(std::ssize(alphabet_), 40))}});
  }
  Letters letters;
  for (std::size_t at = 0; at < signs.size(); at += steps[at].size) {
    if (steps[at].letter >= 0) letters.push_back(steps[at].letter);
  }
  return letters;
}

Letters TextReader::read(std::string_view typed) const {
  return read_restated(typed, [this](std::string_view side) {
    try {
      return cut(side);
    } catch (const Error&) {
      // A symbol that is a word may have been spelled out.
      if (uses(' ') || without_spaces(side) == side) throw;
      return cut(without_spaces(side));
    }
  });
}

Letters TextReader::read_field(const Value& typed) const {
  return read(typed.is_array() ? read_items(std::vector{typed}, "text")[0] : read_spelling(typed, "text"));
}

std::vector<Letters> read_typed_words(const Value& typed, const Symbols& alphabet) {
  const TextReader reader(alphabet);
  std::vector<Letters> words;
  const auto read_all = [&](const Symbols& items) {
    words.clear();
    for (const std::string& item : items) {
      try {
        if (Letters word = reader.read(item); !word.empty()) words.push_back(std::move(word));
      } catch (const Error& error) {
        throw Error(error.message, {{"word", words.size() + 1}});
      }
    }
  };
  if (!typed.is_string()) {
    read_all(read_items(typed, "words"));
    return words;
  }
  // Spaces part the words, unless that gives one twice: then they part symbols. Hyphens are the last resort.
  const bool spells_conjunction = (reader.find("e") && reader.find("t")) ||
                                  (reader.find("a") && reader.find("n") && reader.find("d")) ||
                                  reader.find("et") || reader.find("and");
  const std::u32string text =
      to_code_points(spells_conjunction ? typed.text() : without_conjunction(typed.text()));
  for (const std::u32string_view marks : {U" ,;|/{}[]()", U",;|/", U" ,;|/{}[]()"}) {
    std::u32string separators(marks);
    if (text.find_first_of(U" ,;|/\n") == no_sign) separators += '-';
    std::erase_if(separators,
                  [&reader](char32_t mark) { return (mark == '/' || mark == '-') && reader.uses(mark); });
    Symbols items;
    for (const std::u32string& word : split_words(text, separators)) items.push_back(to_utf8(word));
    read_all(items);
    if (words.size() > 1 && std::set(words.begin(), words.end()).size() == words.size()) break;
  }
  return words;
}

std::string spelled_out(const Symbols& alphabet, const Letters& letters) {
  std::string text;
  const bool has_words = std::any_of(alphabet.begin(), alphabet.end(),
                                     [](const std::string& symbol) { return count_code_points(symbol) > 1; });
  for (const int letter : letters) text += (has_words && !text.empty() ? "·" : "") + alphabet[letter];
  return text;
}

}  // namespace codetree
