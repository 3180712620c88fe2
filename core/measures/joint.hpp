// A joint law of X (rows) and Y (columns), and its measures in bits.
#pragma once

#include "source/source.hpp"

namespace codetree {

struct JointLaw {
  std::vector<std::vector<BigInt>> rows;
  std::vector<std::vector<BigInt>> columns;  // the same weights, transposed
  std::vector<BigInt> row_sums;
  std::vector<BigInt> column_sums;
  BigInt total;
  Notes notes;
};

// From the law of the pairs, row after row.
JointLaw joint_law(const Source& pairs, std::size_t width);

struct JointMeasures {
  double hx = 0;
  double hy = 0;
  double hxy = 0;
  double hx_given_y = 0;
  double hy_given_x = 0;
  double mutual_information = 0;  // exactly 0 for independent variables
  // A cell that is not the product of its margins, found exactly.
  std::optional<std::pair<std::size_t, std::size_t>> dependent_cell;
};

JointMeasures joint_measures(const JointLaw& law);

// p(x) p(y), which is what the cell would hold if X and Y were independent.
Rational product_of_margins(const JointLaw& law, std::size_t row, std::size_t column);

// H(Y | X = x) from a row, or H(X | Y = y) from a column; nothing if that value never occurs.
std::optional<double> entropy_given(const std::vector<BigInt>& line);

}  // namespace codetree
