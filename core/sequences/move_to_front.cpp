#include "sequences/move_to_front.hpp"

#include <algorithm>
#include <numeric>

#include "base/limits.hpp"

namespace codetree {

FrontList::FrontList(std::size_t letters) : letters_(letters) {
  limits::adaptive_symbols.check(letters);
  std::iota(letters_.begin(), letters_.end(), 0);
}

int FrontList::place_of(int letter) {
  const auto place = static_cast<int>(std::find(letters_.begin(), letters_.end(), letter) - letters_.begin());
  letter_at(place);
  return place;
}

int FrontList::letter_at(int place) {
  const int letter = letters_[place];
  std::copy_backward(letters_.begin(), letters_.begin() + place, letters_.begin() + place + 1);
  return letters_[0] = letter;
}

std::vector<int> move_to_front(const Text& text, int first_index) {
  limits::coder_letters.check(text.letters.size());
  FrontList list(text.alphabet.size());
  std::vector<int> places;
  places.reserve(text.letters.size());
  for (const int letter : text.letters) places.push_back(first_index + list.place_of(letter));
  return places;
}

Letters move_to_front_decode(const std::vector<int>& places, std::size_t letters, int first_index) {
  limits::coder_letters.check(places.size());
  FrontList list(letters);
  const int last_index = first_index + static_cast<int>(letters) - 1;
  Letters text;
  for (const int place : places) {
    if (place < first_index || place > last_index)
      fail("undefined-index"_code, {{"token", text.size() + 1},
                                    {"position", text.size() + 1},
                                    {"index", place},
                                    {"minimum", first_index},
                                    {"maximum", last_index}});
    text.push_back(list.letter_at(place - first_index));
  }
  return text;
}

}  // namespace codetree
