#include "homework/draws/laws.hpp"

#include <algorithm>
#include <numeric>

#include "base/unicode.hpp"
#include "source/source.hpp"

namespace codetree {

std::vector<int> random_parts(Random& random, int count, int total) {
  std::vector<int> ends{total};
  while (std::ssize(ends) < count) {
    const int end = random.between(1, total - 1);
    if (std::find(ends.begin(), ends.end(), end) == ends.end()) ends.push_back(end);
  }
  std::sort(ends.begin(), ends.end());
  std::adjacent_difference(ends.begin(), ends.end(), ends.begin());
  return ends;
}

std::vector<int> skewed_parts(Random& random, int count, int total, int least, int most) {
  most = std::min(most, total - 2 * (count - 1));
  const int largest = random.between(std::min(least, most), most);
  std::vector<int> parts = random_parts(random, count - 1, total - largest);
  parts.push_back(largest);
  random.shuffle(parts);
  return parts;
}

std::string hundredths(int count) {
  std::string spelling{digit_char(count / 100), '.', digit_char(count / 10 % 10)};
  if (count % 10 != 0) spelling += digit_char(count % 10);
  return spelling;
}

Value law_of_parts(const std::vector<int>& parts, Lettering lettering) {
  const int unit = 100 / std::accumulate(parts.begin(), parts.end(), 0);
  std::size_t place = 0;
  return Value::list(parts, [&](int part) {
    const std::string symbol = generated_symbol(place++);
    return Value::array()
        .push(lettering == Lettering::small ? to_lower(symbol) : symbol)
        .push(hundredths(part * unit));
  });
}

Value small_counts(Random& random, int count, int total) {
  std::vector<int> parts;
  while (std::is_sorted(parts.rbegin(), parts.rend())) parts = random_parts(random, count, total);
  char name = 'a';
  return Value::list(parts, [&name](int part) {
    return std::vector{std::string(1, name++), std::to_string(part)};
  });
}

}  // namespace codetree
