// What programs and mathematics write in brackets, alone or with a name.
//
//   Counter({'a': 5, '\n': 2})      [('a', '0'), ('b', '10')]      p = [0.1 0.4; 0.2 0.3];
//   S = {a, b}, P = {1/4, 3/4}
#pragma once

#include "tables/grid.hpp"

namespace codetree {

struct Bracketed {
  Grid grid;
  // What is inside one pair of brackets with no structure of its own. The other readers find its rows.
  std::optional<std::string> inside;
  std::string divisor;  // the 4 of `[1 2 1]/4`
};

// Nothing if the text is not made of such.
std::optional<Bracketed> read_literals(std::string_view written, const ReadOptions& options);

}  // namespace codetree
