// Move-to-front (Ryabko, 1980; Bentley and others, 1986): send each letter's place in a list, then move it to
// the front.
//
//   bbaab over a, b gives 1 0 1 0 1
#pragma once

#include "source/text.hpp"

namespace codetree {

class FrontList {
 public:
  // Starts in the alphabet's order. Throws "limit".
  explicit FrontList(std::size_t letters);

  const Letters& letters() const { return letters_; }
  // Each moves the letter to the front.
  int place_of(int letter);
  int letter_at(int place);

 private:
  Letters letters_;
};

std::vector<int> move_to_front(const Text& text, int first_index = 0);
// Throws "undefined-index".
Letters move_to_front_decode(const std::vector<int>& places, std::size_t letters, int first_index = 0);

}  // namespace codetree
