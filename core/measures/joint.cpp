#include "measures/joint.hpp"

#include <algorithm>

#include "measures/entropy.hpp"

namespace codetree {

JointLaw joint_law(const Source& pairs, std::size_t width) {
  const std::size_t height = pairs.size() / width;
  JointLaw law{.total = pairs.total, .notes = pairs.notes};
  law.rows.resize(height);
  law.row_sums.resize(height);
  law.columns.resize(width);
  law.column_sums.resize(width);
  for (std::size_t cell = 0; cell < pairs.size(); ++cell) {
    const BigInt& weight = pairs.weights[cell];
    law.rows[cell / width].push_back(weight);
    law.columns[cell % width].push_back(weight);
    law.row_sums[cell / width] += weight;
    law.column_sums[cell % width] += weight;
  }
  return law;
}

JointMeasures joint_measures(const JointLaw& law) {
  JointMeasures measures{entropy(law.row_sums), entropy(law.column_sums)};
  for (std::size_t column = 0; column < law.columns.size(); ++column) {
    measures.hx_given_y += ratio(law.column_sums[column], law.total) * entropy(law.columns[column]);
  }
  for (std::size_t row = 0; row < law.rows.size(); ++row) {
    measures.hy_given_x += ratio(law.row_sums[row], law.total) * entropy(law.rows[row]);
    for (std::size_t column = 0; column < law.columns.size(); ++column) {
      const BigInt& weight = law.rows[row][column];
      const BigInt product = law.row_sums[row] * law.column_sums[column];
      // p(x, y) = p(x) p(y), cleared of its denominators. Such a cell adds exactly nothing to I(X; Y).
      if (weight * law.total == product) continue;
      if (!measures.dependent_cell) measures.dependent_cell = {row, column};
      if (!weight.is_zero())
        measures.mutual_information += ratio(weight, law.total) * log2_ratio(weight * law.total, product);
    }
  }
  // The chain rule.
  measures.hxy = measures.hx + measures.hy_given_x;
  measures.mutual_information = std::max(0.0, measures.mutual_information);
  return measures;
}

Rational product_of_margins(const JointLaw& law, std::size_t row, std::size_t column) {
  return {law.row_sums[row] * law.column_sums[column], law.total * law.total};
}

std::optional<double> entropy_given(const std::vector<BigInt>& line) {
  const bool occurs =
      std::any_of(line.begin(), line.end(), [](const BigInt& weight) { return !weight.is_zero(); });
  return occurs ? std::optional(entropy(line)) : std::nullopt;
}

}  // namespace codetree
